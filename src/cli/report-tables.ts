import type { Compared, Estimate, RehearsalReport } from '../rehearsal/report.js';
import { countOf, percent, table, wrap } from './output.js';

interface Way {
  title: string;
  report: RehearsalReport;
  key: keyof Compared<unknown>;
}

/** Standard errors on each side of a 95% interval. */
const INTERVAL = 1.96;
/** More segments than this go down the page instead of across it. */
const MOST_SEGMENTS_ACROSS = 4;
const NONE = '-';

/** A rehearsal as paragraphs for a terminal: a row for each way of selling, then the verdicts. */
export function describeReports(
  about: { market: string; bidders: string },
  reports: RehearsalReport[],
): string[] {
  const [{ currency, runs, prophetBounded }] = reports;
  const ways = waysOfSelling(reports);
  const means = `Means of ${countOf(runs, 'run')}${currency ? ` in ${currency}` : ''}`;
  const bounded =
    ` In ${percent(prophetBounded)} of the runs it is only an upper bound, ` +
    'so the true shares of it are at least those shown.';
  return [
    `${about.market}\n${wrap(`${means}, ± a 95% interval. Bidders come from ${about.bidders}.`)}`,
    figuresTable(ways, reports[0]),
    winRateTable(ways),
    ...reports.map((report) => verdict(report, nameOf(report, reports))),
    wrap(
      "Welfare is the winners' values less the reserves of what sold. " +
        'A policy run directly is told what each bidder would pay. ' +
        "A flat price is added to every unit's reserve, and is the best for its aim. " +
        `The prophet is the best allocation in hindsight.${prophetBounded > 0 ? bounded : ''}`,
    ),
  ];
}

function waysOfSelling(reports: RehearsalReport[]): Way[] {
  const [first] = reports;
  const prophet = first.prophetBounded > 0 ? 'Prophet (at most)' : 'Prophet';
  return [
    ...reports.flatMap((report): Way[] => [
      { title: `Posted: ${nameOf(report, reports)}`, report, key: 'posted' },
      { title: '  run directly', report, key: 'policy' },
    ]),
    { title: flatTitle(first, 'forWelfare'), report: first, key: 'bestFlatPrice' },
    { title: 'First come', report: first, key: 'firstCome' },
    { title: prophet, report: first, key: 'prophet' },
  ];
}

/** Two settings of one policy are told apart by their place on the command line. */
function nameOf(report: RehearsalReport, reports: RehearsalReport[]): string {
  const { spec, ran } = report.policy;
  const alike = reports.filter(({ policy }) => policy.spec.kind === spec.kind);
  const name = alike.length > 1 ? `${spec.kind} #${alike.indexOf(report) + 1}` : spec.kind;
  return ran === spec.kind ? name : `${name} (${ran})`;
}

function flatTitle(report: RehearsalReport, aim: keyof RehearsalReport['flatPrice']): string {
  const price = report.flatPrice[aim].toFixed(report.decimals);
  return `Flat ${price} for ${aim === 'forWelfare' ? 'welfare' : 'revenue'}`;
}

function figuresTable(ways: Way[], first: RehearsalReport): string {
  const prophet = first.welfare.prophet.mean;
  const rows = ways.flatMap(({ title, report, key }) => {
    const row = [
      title,
      estimate(report.welfare[key], report),
      prophet > 0 ? percent(report.welfare[key].mean / prophet) : NONE,
      key === 'posted' || key === 'firstCome' ? estimate(report.revenue[key], report) : NONE,
      share(report.sellThrough[key]),
    ];
    if (key !== 'bestFlatPrice') return [row];
    const revenue = estimate(report.revenue[key], report);
    return [row, [flatTitle(report, 'forRevenue'), NONE, NONE, revenue, NONE]];
  });
  return table([['Way of selling', 'Welfare', 'Of prophet', 'Revenue', 'Stock sold'], ...rows]);
}

function winRateTable(ways: Way[]): string {
  const { segments } = ways[0].report;
  const isAcross = segments.length <= MOST_SEGMENTS_ACROSS;
  const shown = ways.filter(({ key }) => isAcross || key === 'posted' || key === 'prophet');
  const rows = [
    ['Bidders who win', ...segments.map(({ id }) => id)],
    ...shown.map(({ title, report, key }) => [
      title,
      ...report.segments.map(({ winRate, winRateStderr }) =>
        share({ mean: winRate[key], stderr: winRateStderr[key] }),
      ),
    ]),
  ];
  return table(isAcross ? rows : rows[0].map((_, at) => rows.map((row) => row[at])));
}

function verdict(report: RehearsalReport, name: string): string {
  const { welfareGain, revenueGainOverFlatPrice, oddsError, parallel } = report;
  const gain = ({ mean, stderr }: Estimate): string => {
    const finding = mean > 0 ? 'higher' : 'lower';
    const isClear = Math.abs(mean) > INTERVAL * stderr;
    const size = `${mean > 0 ? '+' : ''}${estimate({ mean, stderr }, report)}`;
    return `${isClear ? finding : 'no clear difference'} (${size})`;
  };
  const lines = [
    `Posted prices for ${name}:`,
    `Welfare against the best flat price: ${gain(welfareGain.bestFlatPrice)}.`,
    `Revenue against the best flat price: ${gain(revenueGainOverFlatPrice)}.`,
    `In a turn, the odds stray from the policy's by ${share(oddsError)}.`,
  ];
  if (parallel) {
    lines.push(
      `${parallel.turns} parallel turns end the sale ${parallel.speedUp.toFixed(1)} times sooner ` +
        `and keep ${percent(parallel.welfareKept)} of the welfare.`,
    );
  }
  return lines.join('\n  ');
}

/** Large amounts need no cents beside an interval, and small ones need more digits. */
function amount(value: number, { welfare, decimals }: RehearsalReport): string {
  const scale = welfare.prophet.mean;
  const digits = scale >= 200 ? 0 : scale >= 10 || decimals <= 2 ? 2 : 4;
  return value.toLocaleString('en', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    signDisplay: 'negative',
  });
}

const estimate = ({ mean, stderr }: Estimate, report: RehearsalReport): string =>
  `${amount(mean, report)} ± ${amount(INTERVAL * stderr, report)}`;

const share = ({ mean, stderr }: Estimate): string =>
  `${percent(mean)} ± ${(100 * INTERVAL * stderr).toFixed(1)}`;
