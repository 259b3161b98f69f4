import { createRandom } from '../random.js';
import { idsOf } from './bundle.js';
import type { Market } from './market.js';
import { decimalsOf } from './money.js';
import type { MarketSpec } from './spec.js';
import { offersOf } from './valuation.js';

/** An amount that was bid or asked for a bundle, in major units. */
export interface PricedBundle {
  items: readonly string[];
  amount: number;
  weight: number;
}

/** Settings for a new market, in major units. An item that nobody values has no reserve. */
export interface Suggestions {
  reserves: { id: string; reserve: number }[];
  step: number;
}

/** Draws for random amounts. More are finer than any guess, and slow a sale that learns. */
export const SUGGESTED_SAMPLES = 1_000;

const RESERVE_SHARE = 0.5;
const LARGEST_STEP_SHARE = 0.02;
/** Fewer bids on an item alone, as a share of all that name it, are too few to go by. */
const LEAST_SHARE_ALONE = 0.05;
/** An item keeps this much of an even split, even where the rest of its bundle costs the whole. */
const LEAST_OF_EVEN_SPLIT = 0.25;
const LOWERING_ROUNDS = 3;
const DRAWS = 5_000;
const MOST_VALUATIONS = 50_000;

/** Suggestions from a market's samples. They do not depend on its stock or its crowd. */
export function suggestionsFor(market: Market): Suggestions {
  const unit = 10 ** market.decimals;
  const groups = market.distributions.map((distribution) => {
    const { valuations, weights } = distribution.samples(DRAWS, createRandom('suggestions'));
    const stride = Math.ceil(valuations.length / MOST_VALUATIONS);
    return valuations.flatMap((valuation, at) =>
      (at % stride === 0 ? offersOf(valuation) : []).map(({ bundle, value }) => ({
        items: idsOf(market, bundle),
        amount: value / unit,
        weight: weights[at],
      })),
    );
  });
  return suggest(groups, Math.min(market.decimals, decimalsOf({ currency: market.currency })));
}

/**
 * A reserve is half of the item's typical amount in the group that pays least, so that it shuts
 * no group out. The step is the largest of 1, 2, 5, 10 and so on within 2% of the cheapest item.
 * Neither has more than `decimals` digits.
 */
export function suggest(groups: readonly PricedBundle[][], decimals: number): Suggestions {
  const unit = 10 ** decimals;
  const typical = new Map<string, number>();
  for (const group of groups) {
    for (const [id, amount] of typicalAmounts(group.filter(({ amount }) => amount > 0))) {
      typical.set(id, Math.min(amount * unit, typical.get(id) ?? Infinity));
    }
  }
  const step = typical.size > 0 ? roundStep(Math.min(...typical.values()) * LARGEST_STEP_SHARE) : 1;
  const reserves = [...typical].map(([id, amount]) => {
    const reserve = amount * RESERVE_SHARE;
    const twoDigits = floorTo(reserve, Math.max(1, powerUnder(reserve) / 10));
    return { id, reserve: floorTo(twoDigits, step) / unit };
  });
  return { reserves: reserves.filter(({ reserve }) => reserve > 0), step: step / unit };
}

/** The market with these reserves and this step wherever it has none, and with learning on. */
export function withSuggestions(spec: MarketSpec, { reserves, step }: Suggestions): MarketSpec {
  const byId = new Map(reserves.map(({ id, reserve }) => [id, reserve]));
  return {
    ...spec,
    items: spec.items?.map((item) => ({ ...item, reserve: item.reserve ?? byId.get(item.id) })),
    pricing: { step, ...spec.pricing },
    learning: spec.learning ?? true,
  };
}

/** The median amount for each item alone, or else its median share of the bundles that it is in. */
function typicalAmounts(bundles: PricedBundle[]): Map<string, number> {
  const byItem = new Map<string, PricedBundle[]>();
  for (const bundle of bundles) {
    for (const id of new Set(bundle.items)) {
      if (!byItem.get(id)?.push(bundle)) byItem.set(id, [bundle]);
    }
  }
  const alone = new Map<string, number>();
  for (const [id, all] of byItem) {
    const singles = all.filter(({ items }) => items.length === 1);
    if (weightOf(singles) < LEAST_SHARE_ALONE * weightOf(all)) continue;
    alone.set(
      id,
      medianOf(singles, ({ amount }) => amount),
    );
  }
  const shareOfRest = remembered(({ items, amount }) => {
    const rest = items.filter((id) => !alone.has(id)).length;
    const least = (LEAST_OF_EVEN_SPLIT * amount) / items.length;
    return Math.max(least, (amount - sumOf(items, alone)) / rest);
  });
  const forEachItem = (amountOf: (id: string, all: PricedBundle[]) => number) =>
    new Map([...byItem].map(([id, all]) => [id, amountOf(id, all)]));

  let typical = forEachItem((id, all) => alone.get(id) ?? medianOf(all, shareOfRest));
  // Where most bundles go for less than their parts, the parts' reserves would add up to too much.
  for (let round = 0; round < LOWERING_ROUNDS; round++) {
    const before = typical;
    const cover = remembered(({ items, amount }) => amount / sumOf(items, before));
    typical = forEachItem((id, all) => before.get(id)! * Math.min(1, medianOf(all, cover)));
  }
  return typical;
}

type Measure = (bundle: PricedBundle) => number;

/** A bundle is measured for each of its items, which would be quadratic in its size. */
function remembered(measure: Measure): Measure {
  const known = new Map<PricedBundle, number>();
  return (bundle) => {
    if (bundle.items.length === 1) return measure(bundle);
    if (!known.has(bundle)) known.set(bundle, measure(bundle));
    return known.get(bundle)!;
  };
}

const weightOf = (bundles: PricedBundle[]): number =>
  bundles.reduce((sum, { weight }) => sum + weight, 0);

const sumOf = (items: readonly string[], amounts: Map<string, number>): number =>
  items.reduce((sum, id) => sum + (amounts.get(id) ?? 0), 0);

/** Of two in the middle, the higher: half of the weight still reaches it. */
function medianOf(bundles: PricedBundle[], measure: Measure): number {
  const points = bundles
    .map((bundle) => ({ value: measure(bundle), weight: bundle.weight }))
    .sort((a, b) => b.value - a.value);
  let left = weightOf(bundles) * (0.5 - NOISE);
  return points.find(({ weight }) => (left -= weight) <= 0)!.value;
}

const NOISE = 1e-12;

const floorTo = (amount: number, step: number): number =>
  Math.floor((amount / step) * (1 + NOISE)) * step;

const powerUnder = (amount: number): number =>
  10 ** Math.floor(Math.log10(Math.max(1, amount * (1 + NOISE))));

/** The largest of 1, 2, 5, 10, 20 and so on that is at most `most`, or else 1. */
function roundStep(most: number): number {
  const power = powerUnder(most);
  return power * ([5, 2].find((digit) => digit * power <= most * (1 + NOISE)) ?? 1);
}
