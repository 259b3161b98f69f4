import type { Compared, Estimate, RehearsalReport } from '../engine/rehearsal/report.js';
import { countOf, percent, table } from './output.js';

type Way = keyof Compared<unknown>;

/** Standard errors on each side of a 95% interval. */
const INTERVAL = 1.96;

/** A rehearsal as paragraphs for a terminal: a row for each way of selling, then what to note. */
export function describeReports(marketName: string, reports: RehearsalReport[]): string[] {
  const [first] = reports;
  const { welfare, currency, runs, segments, prophetBounded } = first;
  // Large amounts need no cents beside an interval, and small ones need every digit they have.
  const digits = welfare.prophet.mean >= 1_000 ? 0 : Math.max(2, Math.min(first.decimals, 4));
  const amount = (value: number): string =>
    value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
  const estimate = ({ mean, stderr }: Estimate): string =>
    `${amount(mean)} ± ${amount(INTERVAL * stderr)}`;

  const rows = waysOfSelling(reports);
  const figures = rows.map(({ title, report, way }) => [
    title,
    estimate(report.welfare[way]),
    welfare.prophet.mean > 0 ? percent(report.welfare[way].mean / welfare.prophet.mean) : '-',
    way === 'policy' || way === 'prophet' ? '-' : estimate(report.revenue[way]),
    percent(report.sellThrough[way].mean),
  ]);
  const winRates = rows.map(({ title, report, way }) => [
    title,
    ...report.segments.map(
      ({ winRate, winRateStderr }) =>
        `${percent(winRate[way])} ± ${(100 * INTERVAL * winRateStderr[way]).toFixed(1)}`,
    ),
  ]);
  const ids = segments.map(({ id }) => id);
  const byWay = [['Win rate', ...ids], ...winRates];
  const bySegment = byWay[0].map((_, at) => byWay.map((row) => row[at]));

  const notes = reports.flatMap(
    ({ policy, welfareGain, revenueGainOverFlatPrice, oddsError, parallel }) => [
      `${policy.spec.kind}: against the flat price, welfare changes by ${estimate(welfareGain.bestFlatPrice)} ` +
        `and revenue by ${estimate(revenueGainOverFlatPrice)}.`,
      `${policy.spec.kind}: the posted odds stray from the policy's by ${percent(oddsError.mean)} a turn.`,
      ...(parallel
        ? [
            `${policy.spec.kind}: ${parallel.turns} parallel turns end the sale ${parallel.speedUp.toFixed(1)} times sooner and keep ${percent(parallel.welfareKept)} of the welfare.`,
          ]
        : []),
    ],
  );
  if (prophetBounded > 0) {
    notes.push(
      `In ${percent(prophetBounded)} of the runs the prophet's figure is only an upper bound.`,
    );
  }
  return [
    `${marketName}\nMeans of ${countOf(runs, 'run')}${currency ? `, in ${currency}` : ''}, with 95% intervals.`,
    table([['Way of selling', 'Welfare', 'Of prophet', 'Revenue', 'Sold'], ...figures]),
    table(ids.length > rows.length ? bySegment : byWay),
    notes.join('\n'),
  ];
}

function waysOfSelling(
  reports: RehearsalReport[],
): { title: string; report: RehearsalReport; way: Way }[] {
  const [first] = reports;
  const own = reports.flatMap((report) => {
    const { spec, ran } = report.policy;
    const name = ran === spec.kind ? ran : `${spec.kind} (${ran})`;
    return [
      { title: `Posted prices: ${name}`, report, way: 'posted' as const },
      { title: `Run directly: ${spec.kind}`, report, way: 'policy' as const },
    ];
  });
  // A policy that seeks revenue is judged against the flat price that does too.
  const flat = new Map(
    reports.map((report) => {
      const aim = report.policy.spec.kind === 'revenue' ? 'forRevenue' : 'forWelfare';
      const price = report.flatPrice[aim].toFixed(report.decimals);
      return [
        `Flat price of ${price}, for ${aim === 'forRevenue' ? 'revenue' : 'welfare'}`,
        report,
      ];
    }),
  );
  return [
    ...own,
    ...[...flat].map(([title, report]) => ({ title, report, way: 'bestFlatPrice' as const })),
    { title: 'First come', report: first, way: 'firstCome' },
    {
      title: first.prophetBounded > 0 ? 'Prophet (at most)' : 'Prophet',
      report: first,
      way: 'prophet',
    },
  ];
}
