import type { Compared, Days, RehearsalReport } from '../rehearsal/report.js';
import { formatTables } from './format-tables.js';
import { countOf, percent, table, wrap } from './output.js';
import { amount, estimate, gain, share } from './report-figures.js';
import { whatIfTable } from './what-if-tables.js';

interface Way {
  title: string;
  report: RehearsalReport;
  key: keyof Compared<unknown>;
}

/** More segments than this go down the page instead of across it. */
const MOST_SEGMENTS_ACROSS = 4;
const MOST_LISTED_ITEMS = 12;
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
    daysTable(ways),
    priceListTable(reports[0]),
    winRateTable(ways),
    ...reports.map((report) => verdict(report, nameOf(report, reports))),
    ...reports.map((report) => whatIfTable(report, nameOf(report, reports))),
    wrap(
      "Welfare is the winners' values less the reserves of what sold. " +
        'A policy run directly is told what each bidder would pay. ' +
        'The best price list has a fixed price for each item, and a flat price adds one amount to ' +
        "every unit's reserve. Each is fitted to the same samples as the menus, once for welfare " +
        'and once for revenue. One sale in ten does worse than a bad day, and one better than a good day. ' +
        `The prophet is the best allocation in hindsight.${prophetBounded > 0 ? bounded : ''}`,
    ),
    ...reports.flatMap((report) => formatTables(report, nameOf(report, reports))),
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
    { title: 'Best price list', report: first, key: 'bestPriceList' },
    ...(first.welfare.ownPriceList
      ? [{ title: 'Your price list', report: first, key: 'ownPriceList' } as const]
      : []),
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
    const [welfare, revenue] = [report.welfare[key]!, charged(report.revenue, key)];
    const earned = revenue ? estimate(revenue, report) : NONE;
    const row = [
      title,
      estimate(welfare, report),
      prophet > 0 ? percent(welfare.mean / prophet) : NONE,
      key === 'bestFlatPrice' ? NONE : earned,
      share(report.sellThrough[key]!),
    ];
    if (key !== 'bestFlatPrice') return [row];
    return [row, [flatTitle(report, 'forRevenue'), NONE, NONE, earned, NONE]];
  });
  return table([['Way of selling', 'Welfare', 'Of prophet', 'Revenue', 'Stock sold'], ...rows]);
}

const charged = <T>(revenue: Partial<Compared<T>>, key: Way['key']): T | undefined => revenue[key];

function daysTable(ways: Way[]): string {
  const shown = ways.filter(({ key }) => key === 'posted' || key.endsWith('PriceList'));
  const rows = shown.map(({ title, report, key }) => {
    const range = ({ bad, good }: Days): string =>
      `${amount(bad, report)} to ${amount(good, report)}`;
    return [title, range(report.days.welfare[key]!), range(charged(report.days.revenue, key)!)];
  });
  return table([['A bad day to a good day', 'Welfare', 'Revenue'], ...rows]);
}

/** A long list is left to `--json`. */
function priceListTable({ priceList, decimals }: RehearsalReport): string {
  if (priceList.length > MOST_LISTED_ITEMS) return '';
  const rows = priceList.map(({ item, forWelfare, forRevenue }) => [
    item,
    forWelfare.toFixed(decimals),
    forRevenue.toFixed(decimals),
  ]);
  return table([['The best price list', 'For welfare', 'For revenue'], ...rows]);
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
        share({ mean: winRate[key]!, stderr: winRateStderr[key]! }),
      ),
    ]),
  ];
  return table(isAcross ? rows : rows[0].map((_, at) => rows.map((row) => row[at])));
}

function boundLine(report: RehearsalReport): string[] {
  const { welfare: bound, isExact } = report.onlineBound;
  if (bound <= 0) return [];
  const { mean, stderr } = report.welfare.posted;
  const part = share({ mean: mean / bound, stderr: stderr / bound });
  const most = `${isExact ? '' : 'at most '}${amount(bound, report)}`;
  return [`Welfare is ${part} of the best that a live seller can expect (${most}).`];
}

function verdict(report: RehearsalReport, name: string): string {
  const { welfareGain, revenueGain, oddsError, parallel } = report;
  const lines = [
    `Posted prices for ${name}:`,
    `Welfare against the best price list: ${gain(welfareGain.bestPriceList, report)}.`,
    `Revenue against the best price list: ${gain(revenueGain.bestPriceList, report)}.`,
    ...(welfareGain.ownPriceList && revenueGain.ownPriceList
      ? [
          `Welfare against your price list: ${gain(welfareGain.ownPriceList, report)}.`,
          `Revenue against your price list: ${gain(revenueGain.ownPriceList, report)}.`,
        ]
      : []),
    ...boundLine(report),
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
