import type { Bundle } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import { offersOf } from '../../market/valuation.js';
import { favourite, type PriceRule } from '../../demand/demand.js';
import { isSeparable } from '../../planning/inputs/market-links.js';
import { gridSearch } from '../../planning/revenue/grid-search.js';
import { subsample } from '../../planning/inputs/subsample.js';
import { typicalValues } from '../../planning/revenue/virtual-values.js';

/** What a turn's sales are judged by. Both are Infinity for a bundle that cannot be had. */
export interface Terms {
  /** The revenue that later turns lose. */
  cost: PriceRule;
  /** The least price, in whole minor units. */
  floor: PriceRule;
  addsUp: boolean;
}

const ROWS_FOR_SHAPE = 1_000;
/** An item that links bidders' choices gets a markup of its own only on this much evidence. */
const LEAST_BUYERS = 100;

export function withMarkups(floor: PriceRule, markups: readonly number[]): PriceRule {
  return (bundle) => bundle.reduce((price, item) => price + markups[item], floor(bundle));
}

/** Whole markups a unit, over the floor, that give one segment's arrival the most price less cost. */
export function markupsFor(catalogue: Catalogue, samples: Samples): (terms: Terms) => number[] {
  const { valuations } = samples;
  const isSeparate = valuations.map((valuation) => isSeparable(catalogue, valuation));
  const choosers = choosersOf(samples, isSeparate);
  const flat = catalogue.items.map(() => 1);
  if (isSeparate.every(Boolean)) {
    return (terms) => refine(choosers, terms, Array<number>(flat.length).fill(0), 1);
  }
  const few = subsample(samples, ROWS_FOR_SHAPE);
  const shapes = [flat, typicalValues(catalogue, samples)];
  const canRefine = valuations.every(({ clauses }, row) => isSeparate[row] || clauses.length === 0);
  const hasClauses = valuations.some(({ clauses }) => clauses.length > 0);
  return ({ cost, floor, addsUp }) => {
    const keep = hasClauses || addsUp ? (rule: PriceRule) => rule : rememberedByBid;
    const terms = { cost: keep(cost), floor: keep(floor), addsUp };
    const [a, b] = shapes.map((shape) => bestMultiple(few, terms, shape));
    const { markups } = b.profit > a.profit ? b : a;
    return canRefine ? refine(choosers, terms, markups, LEAST_BUYERS) : markups;
  };
}

/** The search asks about the same bids many times. */
function rememberedByBid(rule: PriceRule): PriceRule {
  const known = new Map<Bundle, number>();
  return (bundle) => {
    let price = known.get(bundle);
    if (price === undefined) known.set(bundle, (price = rule(bundle)));
    return price;
  };
}

/** The best markups that are in proportion to `shape`. */
function bestMultiple(
  { valuations, weights }: Samples,
  { cost, floor, addsUp }: Terms,
  shape: readonly number[],
): { markups: number[]; profit: number } {
  const turningPoints = [0];
  const keen = [...valuations.keys()].filter((row) => {
    const points = offersOf(valuations[row])
      .map(({ bundle, value }) => (value - floor(bundle)) / withMarkups(() => 0, shape)(bundle))
      .filter((point) => point >= 0 && point < Infinity);
    if (points.length > 0)
      turningPoints.push(
        points.reduce((a, b) => Math.max(a, b)),
        points[0],
      );
    return points.length > 0;
  });
  const multiples = Float64Array.from(new Set(turningPoints)).sort();
  const tryAt = (index: number): { markups: number[]; profit: number } => {
    const markups = shape.map((size) => Math.floor(size * multiples[index] + 1e-6));
    const price = withMarkups(floor, markups);
    let profit = 0;
    for (const row of keen) {
      const bundle = favourite(valuations[row], price, addsUp);
      if (bundle.length > 0) profit += weights[row] * (price(bundle) - cost(bundle));
    }
    return { markups, profit };
  };
  return tryAt(gridSearch(multiples.length, (index) => tryAt(index).profit, 8));
}

/** Someone who takes at most one of some bids. */
interface Chooser {
  bids: readonly { bundle: Bundle; value: number }[];
  weight: number;
}

/** For each item, those who bid on it. A separable bidder is a chooser for each of their items. */
function choosersOf(
  { valuations, weights }: Samples,
  isSeparate: boolean[],
): Map<number, Chooser[]> {
  const byItem = new Map<number, Chooser[]>();
  valuations.forEach((valuation, row) => {
    const lists = isSeparate[row] ? offersOf(valuation).map((bid) => [bid]) : [valuation.bids];
    for (const bids of lists) {
      const chooser = { bids, weight: weights[row] };
      for (const item of new Set(bids.flatMap(({ bundle }) => bundle))) {
        const list = byItem.get(item) ?? [];
        if (list.push(chooser) === 1) byItem.set(item, list);
      }
    }
  });
  return byItem;
}

/** Sets each item's markup in turn to the best one given the others, by an exact line search. */
function refine(
  choosers: ReadonlyMap<number, Chooser[]>,
  { cost, floor }: Terms,
  markups: number[],
  leastBuyers: number,
): number[] {
  const price = withMarkups(floor, markups);
  for (const [item, list] of choosers) {
    if (floor([item]) === Infinity) continue;
    const before = markups[item];
    markups[item] = 0;
    const buyers = list
      .map((chooser) => switchesOf(chooser, item, price, cost))
      .filter(({ length }) => length > 0);
    markups[item] = before;
    if (buyers.length < leastBuyers) continue;

    const switches = buyers.flat().sort((a, b) => b.upTo - a.upTo);
    let [best, profit, units] = [0, 0, 0];
    markups[item] = switches[0].upTo + 1;
    switches.forEach((entry, at) => {
      profit += entry.profit;
      units += entry.units;
      if (switches[at + 1]?.upTo === entry.upTo || profit + units * entry.upTo <= best) return;
      [best, markups[item]] = [profit + units * entry.upTo, entry.upTo];
    });
  }
  return markups;
}

/** As an item's markup falls to `upTo`, a chooser takes more of it. The gains are at no markup. */
interface Switch {
  upTo: number;
  profit: number;
  units: number;
}

/** Walks up the concave hull of a chooser's surplus against the units of the item that they take. */
function switchesOf(
  { bids, weight }: Chooser,
  item: number,
  price: PriceRule,
  cost: PriceRule,
): Switch[] {
  let held = { surplus: 0, profit: 0, units: 0 };
  const holding: (typeof held)[] = [];
  for (const { bundle, value } of bids) {
    const units = bundle.includes(item) ? bundle.lastIndexOf(item) - bundle.indexOf(item) + 1 : 0;
    const asked = price(bundle);
    if (value === 0 || value < asked) continue;
    const choice = { surplus: value - asked, profit: asked - cost(bundle), units };
    if (units > 0) holding.push(choice);
    else if (choice.surplus > held.surplus) held = choice;
  }
  const switches: Switch[] = [];
  for (;;) {
    let [next, steepest] = [held, -1];
    for (const choice of holding) {
      if (choice.units <= held.units) continue;
      const slope = (choice.surplus - held.surplus) / (choice.units - held.units);
      if (slope > steepest || (slope === steepest && choice.units < next.units)) {
        [next, steepest] = [choice, slope];
      }
    }
    // A tie goes to buying rather than not, and then to the smaller bundle.
    const upTo = held.units === 0 ? Math.floor(steepest) : Math.ceil(steepest) - 1;
    if (upTo < 0) return switches;
    const [profit, units] = [next.profit - held.profit, next.units - held.units];
    switches.push({ upTo, profit: weight * profit, units: weight * units });
    held = next;
  }
}
