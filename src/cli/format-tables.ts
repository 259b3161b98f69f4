import type { SaleFormat } from '../protocol/bidder.js';
import type { FormatComparison, RehearsalReport } from '../rehearsal/report.js';
import { countOf, percent, table, wrap } from './output.js';
import { estimate, gain, share } from './report-figures.js';

const TITLES: Record<SaleFormat, string> = { queue: 'Queue', draw: 'Draw', 'walk-in': 'Walk-in' };
const LIST = 'Best price list';

/** The formats side by side: what each earns, what it asks of bidders, and the verdict. */
export function formatTables(report: RehearsalReport, name: string): string[] {
  if (!report.formats) return [];
  const { chosen, played, bestPriceList } = report.formats;
  const ways = [
    ...played.map((figures) => ({ title: TITLES[figures.format], ...figures })),
    { title: LIST, ...bestPriceList },
  ];
  const amounts = ways.map(({ title, welfare, revenue }) => [
    title,
    estimate(welfare, report),
    estimate(revenue, report),
  ]);
  const costs = played.map(({ format, wait, unserved, lostRace }) => [
    TITLES[format],
    ...[wait, unserved, lostRace].map(share),
  ]);
  const verdicts = ways
    .filter(({ title }) => title !== TITLES[chosen])
    .flatMap(({ title, welfareGain, revenueGain }) => [
      `Welfare against the ${title.toLowerCase()}: ${gain(welfareGain, report)}.`,
      `Revenue against the ${title.toLowerCase()}: ${gain(revenueGain, report)}.`,
    ]);
  return [
    wrap(`Formats for ${name}. ${assumptions(report.formats, report.runs)}`),
    table([['Over a selling period', 'Welfare', 'Revenue'], ...amounts]),
    table([['For bidders', 'Wait, of the period', 'Never served', 'Lose a race'], ...costs]),
    [`${TITLES[chosen]}, on the same bidders:`, ...verdicts].join('\n  '),
  ];
}

function assumptions({ runs, thinkTime, crowdSpread }: FormatComparison, all: number): string {
  const crowd =
    crowdSpread > 0
      ? `From ${percent(1 - crowdSpread)} to ${percent(1 + crowdSpread)} of the bidders expected come`
      : 'The bidders expected come';
  const fewer = runs < all ? `, not all ${all.toLocaleString('en')}, to save time` : '';
  return (
    `Means of ${countOf(runs, 'run')}${fewer}. ${crowd}, at random times up to the closing, ` +
    `and each thinks for about ${Number((100 * thinkTime).toPrecision(3))}% of the selling period. ` +
    '"Never served" are still waiting at the closing, with stock left.'
  );
}
