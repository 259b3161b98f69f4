/** Finds the markups that earn most from one arrival. Each stage needs evidence to improve on the last. */
import { isTariff, ruleOf, type Schedule } from '../../demand/tariff.js';
import { contains, sumOver, type Bundle } from '../../market/bundle.js';
import type { Samples } from '../../market/distribution.js';
import type { Market } from '../../market/market.js';
import { offersOf, type Valuation } from '../../market/valuation.js';
import { NO_BIDS, valued } from '../inputs/valued-samples.js';
import { isSeparable } from '../inputs/market-links.js';
import { Buyers, markupOfSize, type Markups, type Terms } from './buyers.js';
import { bestMove } from './line-search.js';
import { smoothAscent } from './smooth-ascent.js';
import { typicalValues } from './virtual-values.js';

/** The standard errors that a change must gain by. They fade to none as its buyers become so many. */
const CAUTION = {
  level: { errors: 0.5, buyers: 100 },
  onePrice: { errors: 2, buyers: 300 },
  discounts: { errors: 1.5, buyers: 1_000 },
};
const MOST_SIZES = 64;
/** Sizes and bundles that get an exact search of their own. */
const [SEARCHED_SIZES, SEARCHED_BUNDLES] = [4, 12];
/** Buyers on whom the first level of the markups is found. */
const BUYERS_FOR_LEVEL = 3_000;
/** Item prices for bidders with clauses are only a start, so they are found on this many. */
const CLAUSES_FOR_START = 1_500;

export function markupSearch(
  market: Market,
  samples: Samples,
  isCautious: boolean,
): (terms: Terms) => Schedule {
  const whole = valued(market, samples);
  const apart = valued(market, itemsApart(market, samples, whole.isLong));
  const typical = typicalValues(market, samples);
  return (terms) => {
    const byItem = new Search(market, new Buyers(market, apart, terms), isCautious);
    const list = byItem.itemPrices(typical);
    const all =
      apart === whole ? byItem : new Search(market, new Buyers(market, whole, terms), isCautious);
    return all.withBundlePrices(terms.floor, all.withDiscounts(list, typical));
  };
}

/** At a price for each item, a bidder whose values add up is as good as a bidder for each. */
function itemsApart(market: Market, samples: Samples, isLong: Uint8Array): Samples {
  const isSplit = (valuation: Valuation, row: number): boolean =>
    isLong[row] === 1 || (valuation.clauses[0]?.items.length > 1 && isSeparable(market, valuation));
  if (!samples.valuations.some(isSplit)) return samples;
  const valuations: Valuation[] = [];
  const weights: number[] = [];
  const stride = Math.ceil(samples.valuations.filter(isSplit).length / CLAUSES_FOR_START);
  let clauses = 0;
  samples.valuations.forEach((valuation, row) => {
    const stands = isSplit(valuation, row) ? stride : 1;
    if (stands > 1 && clauses++ % stride > 0) return;
    const parts = isSplit(valuation, row)
      ? offersOf(valuation).map((bid) => ({ ...NO_BIDS, bids: [bid] }))
      : [valuation];
    for (const part of parts) weights[valuations.push(part) - 1] = stands * samples.weights[row];
  });
  return { valuations, weights: Float64Array.from(weights) };
}

const sum = (amounts: Float64Array): number => amounts.reduce((total, amount) => total + amount, 0);

class Search {
  private readonly step: number;
  /** For each item, the buyers who may take it. */
  private readonly holders: number[][];

  constructor(
    private readonly market: Market,
    private readonly buyers: Buyers,
    private readonly isCautious: boolean,
  ) {
    this.step = market.pricing.step;
    this.holders = market.items.map(() => []);
    buyers.ask(this.none());
    for (const row of buyers.rows) {
      for (let at = buyers.open(row) - 1; at >= 0; at--) {
        for (const item of buyers.id[at] < 0 ? [buyers.added[at]] : this.bundleAt(at)) {
          const rows = this.holders[item];
          if (rows[rows.length - 1] !== row) rows.push(row);
        }
      }
    }
  }

  /** One markup for all items, or one in proportion to their values, and then each item's own. */
  itemPrices(typical: readonly number[]): Markups {
    const { buyers, step } = this;
    const stride = Math.ceil(buyers.rows.length / BUYERS_FOR_LEVEL);
    const rows = buyers.rows.filter((_, at) => at % stride === 0);
    const caution = this.caution(CAUTION.level, rows.length);
    const shapes = typical.length > 1 ? [typical.map(() => 1), typical] : [[1]];
    const starts = shapes.map((shape) => {
      const markups = this.none();
      buyers.ask(markups);
      const slope = (at: number): number => sumOver(this.bundleAt(at), shape);
      const level = bestMove(buyers, {
        rows,
        slope,
        least: 0,
        step: shape === typical ? 0 : step,
        caution,
      });
      markups.units.set(shape.map((size) => step * Math.floor((size * level) / step + 1e-9)));
      return { markups, profit: shapes.length > 1 ? sum(buyers.profits(markups)) : 0 };
    });
    const { markups } = starts.reduce((a, b) => (b.profit > a.profit ? b : a));
    if (shapes.length > 1 || stride > 1) this.moveItems(markups);
    return markups;
  }

  /** Markups by a bundle's size, in place of some of those by item. */
  withDiscounts(list: Markups, typical: readonly number[]): Markups {
    const { buyers, market, step, holders } = this;
    if (buyers.largest < 2 && !buyers.table.hasLong) return list;
    const common = Math.min(...list.units.filter((_, item) => holders[item].length > 0));
    if (common === Infinity) return list;
    const climbed = smoothAscent(buyers, {
      from: {
        units: list.units.map((markup) => Math.max(0, markup - common)),
        sizes: new Float64Array(Math.min(MOST_SIZES, buyers.largest)).fill(common),
      },
      typical,
      isFree: holders.map(({ length }) => this.caution(CAUTION.onePrice, length) === 0),
      allowsSurcharges: market.pricing.surcharges,
    });
    const rounded = (amounts: Float64Array): Float64Array =>
      amounts.map((amount) => step * Math.round(amount / step));
    const markups = { units: rounded(climbed.units), sizes: rounded(climbed.sizes) };
    this.moveSizes(markups);

    const before = buyers.profits(list);
    const gains = buyers.profits(markups).map((profit, at) => profit - before[at]);
    const variance =
      sum(gains.map((gain) => gain * gain)) - sum(gains) ** 2 / buyers.table.weights.length;
    const doubt = this.caution(CAUTION.discounts, gains.length) * Math.sqrt(Math.max(0, variance));
    return sum(gains) > doubt ? markups : list;
  }

  /** The prices, with a further markup on the few bundles that have shown that they can bear one. */
  withBundlePrices(floor: Schedule, markups: Markups): Schedule {
    const extras = this.bundleMarkups(markups);
    const { units } = markups;
    if (extras.length === 0 && isTariff(floor)) {
      return {
        units: (item, count) => floor.units(item, count) + count * units[item],
        size: (count) => floor.size(count) + markupOfSize(markups, count),
      };
    }
    const floorOf = ruleOf(floor);
    return (bundle) =>
      extras.reduce(
        (price, extra) => price + (contains(bundle, extra.bundle) ? extra.amount : 0),
        floorOf(bundle) + sumOver(bundle, units) + markupOfSize(markups, bundle.length),
      );
  }

  private bundleMarkups(markups: Markups): { bundle: Bundle; amount: number }[] {
    const { buyers, market, step } = this;
    const { bundles, hasLong } = buyers.table;
    const isFew = buyers.wanted.length <= SEARCHED_BUNDLES;
    if (hasLong || !isFew || !market.pricing.surcharges) return [];
    const amounts = new Float64Array(bundles.length);
    buyers.ask({ ...markups, bundles: amounts });
    return buyers.wanted.flatMap((id) => {
      const bundle = bundles[id];
      if (bundle.length < 2) return [];
      const holds = new Set(buyers.wanted.filter((other) => contains(bundles[other], bundle)));
      const rows = this.holders[bundle[0]];
      const caution = this.caution(CAUTION.onePrice, rows.length);
      const slope = (at: number): number => Number(holds.has(buyers.id[at]));
      const amount = bestMove(buyers, { rows, slope, least: 0, step, caution });
      for (const other of holds) amounts[other] += amount;
      return amount > 0 ? [{ bundle, amount }] : [];
    });
  }

  private moveItems(markups: Markups): void {
    const { buyers, step } = this;
    buyers.ask(markups);
    this.holders.forEach((rows, item) => {
      // So few could never gain by two standard errors.
      if (rows.length < (this.isCautious ? 5 : 1)) return;
      const slope = (at: number): number => {
        let units = 0;
        for (const each of this.bundleAt(at)) if (each === item) units++;
        return units;
      };
      const caution = this.caution(CAUTION.onePrice, rows.length);
      markups.units[item] += bestMove(buyers, {
        rows,
        slope,
        least: -markups.units[item],
        step,
        caution,
      });
    });
  }

  /** Takes blurred prices up to the amounts that many samples bid. */
  private moveSizes(markups: Markups): void {
    const { buyers, step, market } = this;
    const { rows } = buyers;
    const { sizes } = markups;
    const caution = this.caution(CAUTION.onePrice, rows.length);
    for (let at = 0; at < (sizes.length <= SEARCHED_SIZES ? sizes.length : 1); at++) {
      buyers.ask(markups);
      const most = at === sizes.length - 1 ? Infinity : 1;
      const slope = (choice: number): number =>
        Math.max(0, Math.min(most, buyers.size[choice] - at));
      sizes[at] += bestMove(buyers, { rows, slope, least: -sizes[at], step, caution });
      if (!market.pricing.surcharges) sizes.set(sizes.map((markup) => Math.min(markup, sizes[0])));
    }
  }

  private caution({ errors, buyers }: { errors: number; buyers: number }, count: number): number {
    return this.isCautious ? errors * Math.max(0, 1 - count / buyers) : 0;
  }

  private bundleAt(choice: number): Bundle {
    return this.buyers.table.bundles[this.buyers.id[choice]];
  }

  private none(): Markups {
    return { units: new Float64Array(this.market.items.length), sizes: new Float64Array(1) };
  }
}
