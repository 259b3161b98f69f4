import { expectedBidders, type Catalogue } from '../../market/catalogue.js';
import type { Situation } from '../../market/situation.js';
import { fullStock, type Remaining } from '../../market/stock.js';
import { itemCosts } from '../../planning/item-by-item/item-costs.js';
import type { PriceRule } from '../../demand/demand.js';
import { partsOf } from '../guarantees/market-shape.js';
import { unfit, type Setting, type Strategy } from '../policy.js';
import { calibrate, ruleAt, type Calibration, type Markups } from './calibration.js';
import type { Shared } from './exact-shares.js';

/** Bundles weighed in one simulation, over all its runs. */
const STEPS = 300_000;
const MOST_RUNS = 4_000;
const FEWEST_RUNS = 50;
const MOST_STOCK_ENTRIES = 4e6;
const USUAL_FACTORS = [0.7, 1, 1.4];
/** Keeps nearly everyone who is owed nothing away from the items that the others want. */
const LARGEST_FACTOR = 1e6;
const HALVINGS = 7;

/**
 * For markets too large to plan exactly. Simulated sales give each turn the discount that meets its
 * rate, and the items that those bidders want are made dearer until enough is left for the last.
 */
export function simulatedShares(setting: Setting, rates: readonly number[]): Shared {
  const runs = affordableRuns(setting, rates);
  const markupsAt = markupsByFactor(setting, rates);
  const attempt = (factor: number, share = 1): Calibration | null =>
    calibrate(
      setting,
      markupsAt(factor),
      rates.map((rate) => rate * share),
      runs,
    );

  const found = USUAL_FACTORS.flatMap((factor) => attempt(factor) ?? []);
  if (found.length === 0) {
    const safest = attempt(LARGEST_FACTOR);
    if (!safest) return { met: bisect(0, 1, (share) => attempt(LARGEST_FACTOR, share) !== null) };
    found.push(safest);
    bisect(Math.log(LARGEST_FACTOR), 0, (power) => {
      const calibration = attempt(Math.exp(power));
      return calibration !== null && found.push(calibration) > 0;
    });
  }
  return strategyOf(
    setting.market,
    found.reduce((a, b) => (b.welfare > a.welfare ? b : a)),
  );
}

/** The point nearest to `fails` at which the test was seen to hold. */
function bisect(holds: number, fails: number, test: (point: number) => boolean): number {
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (holds + fails) / 2;
    if (test(middle)) holds = middle;
    else fails = middle;
  }
  return holds;
}

function strategyOf(catalogue: Catalogue, { markups, discounts }: Calibration): Strategy {
  return {
    ruleFor({ segment, turn, remaining, toCome }: Situation) {
      const own = discounts[segment];
      const place = catalogue.order ? own.length - 1 - toCome[segment] : turn;
      const bidders = toCome.reduce((sum, count) => sum + count, 0);
      const discount = own[Math.max(0, Math.min(own.length - 1, place))];
      return ruleAt(catalogue, remaining, markups(remaining, bidders), discount);
    },
  };
}

/** The opening cost of each unit, which rises when its stock goes faster than the bidders do. */
function markupsByFactor(setting: Setting, rates: readonly number[]): (factor: number) => Markups {
  const { market, samples, stream } = setting;
  const toCome = market.segments.map(({ count }) => count);
  const opening = { segment: 0, turn: 0, remaining: fullStock(market), toCome };
  const costs = itemCosts(market, samples)(opening, stream('opening costs'));
  const wanted = contestedItems(setting, rates);
  const everyone = expectedBidders(market);

  return (factor) => {
    const scales = market.items.map(({ reserve, stock }, item) => {
      const markup = costs[item] - reserve;
      return (wanted.has(item) ? factor * (markup + 1) : markup) * Math.sqrt(stock / everyone) || 0;
    });
    return (remaining: Remaining, bidders: number): PriceRule =>
      (bundle) => {
        let markup = 0;
        for (const item of bundle) markup += scales[item] * Math.sqrt(bidders / remaining[item]);
        return Math.round(markup);
      };
  };
}

/** The items that a segment with a rate wants, and those that share a limit with them. */
function contestedItems({ market, samples }: Setting, rates: readonly number[]): Set<number> {
  const wanted = new Set<number>();
  samples.forEach(({ valuations }, segment) => {
    if (rates[segment] === 0) return;
    for (const valuation of valuations)
      for (const item of partsOf(valuation).flat()) wanted.add(item);
  });
  const limits = market.limits.filter(({ items }) => items.some((item) => wanted.has(item)));
  return new Set([...wanted, ...limits.flatMap(({ items }) => items)]);
}

function affordableRuns({ market, samples }: Setting, rates: readonly number[]): number {
  const everyone = expectedBidders(market);
  const steps = samples.reduce((sum, { valuations, weights }, segment) => {
    const size = valuations.reduce((mean, { bids, clauses }, row) => {
      const bundles = clauses.reduce((all, { items }) => all + items.length, bids.length);
      return mean + weights[row] * (1 + bundles / 4);
    }, 0);
    const { count } = market.segments[segment];
    return sum + size * (count + (rates[segment] === 0 ? 0 : market.order ? count : everyone));
  }, 0);
  if (FEWEST_RUNS * steps > 20 * STEPS) {
    throw unfit(
      'fair-share',
      'it has too many bidders and bids to simulate; use "auto" or "lottery"',
    );
  }
  const runs = Math.min(MOST_RUNS, STEPS / steps, MOST_STOCK_ENTRIES / market.items.length);
  return Math.max(FEWEST_RUNS, Math.floor(runs));
}
