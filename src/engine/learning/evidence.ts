/** What a bidder's choice from a menu would say of the level of values. */
import type { Priced, PriceRule } from '../demand/demand.js';
import type { Catalogue } from '../market/catalogue.js';
import { TICK, type Correction } from '../market/correction.js';
import type { Samples } from '../market/distribution.js';
import type { Bid, Valuation } from '../market/valuation.js';
import { normalDensity, normalQuantile, normalShare } from '../normal.js';
import { worthOfItems } from '../planning/inputs/clause-gains.js';

/**
 * A probit for one item: it is taken with the chance that a normal draw is under
 * `base + byLevel * level + byItem * own`. `level` is the log of the factor on all the bidder's
 * values, and `own` that of the further factor on this item's.
 */
export type Response = [item: number, base: number, byLevel: number, byItem: number];

/** It is fixed with the menu, so that a sale can learn from the choice without the samples. */
export interface Evidence {
  responses: Response[];
  /** Items that sell together say the same thing. So many of their answers count as one. */
  overlap: number;
}

export interface PostedTurn {
  segment: number;
  correction: Correction;
  options: readonly (Priced & { odds: number })[];
  /** What any bundle costs, or nearly. */
  price: PriceRule;
}

/** Each sample stands for bidders whose values are spread about it by this much, in logs. */
const BLUR = 0.15;
/** The part of an item's chance that comes from the blurred samples, and keeps it off 0 and 1. */
const BLURRED_SHARE = 0.1;
const LEAST_CHANCE = 1e-6;

/** The menu's odds say how often each item sells, and some of its samples how fast that changes. */
export function evidenceOf(catalogue: Catalogue, samples: Samples, turn: PostedTurn): Evidence {
  const { correction, segment } = turn;
  const { chances, overlap } = salesOf(catalogue, turn.options);
  const level = TICK * (correction.level + (correction.segments[segment] ?? 0));
  const responses: Response[] = [];
  blurredDemand(catalogue, samples, turn.price).forEach((demand, item) => {
    if (demand.chance < LEAST_CHANCE || demand.chance > 1 - LEAST_CHANCE) return;
    const density = normalDensity(normalQuantile(demand.chance));
    const [byLevel, byItem] = [demand.byLevel / density, demand.byItem / density];
    const chance = (1 - BLURRED_SHARE) * chances[item] + BLURRED_SHARE * demand.chance;
    const own = TICK * (correction.items[item] ?? 0);
    const base = normalQuantile(chance) - byLevel * level - byItem * own;
    responses.push([item, short(base), short(byLevel), short(byItem)]);
  });
  return { responses, overlap: short(overlap) };
}

/** Evidence is stored with each offer. */
const short = (value: number): number => Math.round(value * 1e4) / 1e4 + 0;

/** `overlap` is the variance of the number of items taken, over what it would be if each sold alone. */
function salesOf(
  { items }: Catalogue,
  options: PostedTurn['options'],
): { chances: Float64Array; overlap: number } {
  const chances = new Float64Array(items.length);
  let [mean, meanSquare] = [0, 0];
  for (const { bundle, odds } of options) {
    const taken = new Set(bundle);
    for (const item of taken) chances[item] += odds;
    mean += odds * taken.size;
    meanSquare += odds * taken.size ** 2;
  }
  const ifAlone = chances.reduce((sum, chance) => sum + chance * (1 - chance), LEAST_CHANCE);
  return { chances, overlap: Math.max(1, (meanSquare - mean ** 2) / ifAlone) };
}

/** The chance that an item is taken, and its slopes. */
interface Demand {
  chance: number;
  byLevel: number;
  byItem: number;
}

interface Deal {
  value: number;
  price: number;
}

const NO_DEAL: Deal = { value: 0, price: 0 };

function blurredDemand(catalogue: Catalogue, samples: Samples, price: PriceRule): Demand[] {
  const demand = catalogue.items.map((): Demand => ({ chance: 0, byLevel: 0, byItem: 0 }));
  const cap = catalogue.maxUnitsPerBidder ?? Infinity;
  let singles: number[] | undefined;
  samples.valuations.forEach((valuation: Valuation, row) => {
    const weight = samples.weights[row];
    if (valuation.clauses.length === 0) return addBids(demand, valuation.bids, price, weight);
    singles ??= catalogue.items.map((_, item) => price([item]));
    for (const [item, value] of worthOfItems(valuation, singles, cap)) {
      add(demand[item], { value, price: singles[item] }, NO_DEAL, 1, weight);
    }
  });
  return demand;
}

/** For each item, weighs the bidder's best bid that holds it against their best that does not. */
function addBids(demand: Demand[], bids: readonly Bid[], price: PriceRule, weight: number): void {
  const deals = bids.map(({ bundle, value }) => ({ bundle, value, price: price(bundle) }));
  deals.sort((a, b) => b.value - b.price - (a.value - a.price) || 0);
  for (const deal of deals) {
    const { bundle } = deal;
    if (deal.price === Infinity) break;
    for (let at = 0; at < bundle.length; at = bundle.lastIndexOf(bundle[at]) + 1) {
      const item = bundle[at];
      if (deals.find((each) => each.bundle.includes(item)) !== deal) continue;
      const rival = deals.find((each) => each.value > each.price && !each.bundle.includes(item));
      const share = (bundle.lastIndexOf(item) - at + 1) / bundle.length;
      add(demand[item], deal, rival ?? NO_DEAL, share, weight);
    }
  }
}

/** `deal` is taken if its value and the rival's price outweigh the rival's value and its price. */
function add(demand: Demand, deal: Deal, rival: Deal, share: number, weight: number): void {
  if (deal.value === 0 || deal.price === Infinity) return;
  const [pro, contra] = [deal.value + rival.price, rival.value + deal.price];
  const byLevel = deal.value / pro - (rival.value / contra || 0);
  const byItem = (share * deal.value) / pro;
  const blur = BLUR * Math.max(Math.abs(byLevel), byItem);
  const margin = Math.log(pro / contra) / blur;
  const slope = (weight * normalDensity(margin)) / blur;
  demand.chance += weight * normalShare(margin);
  demand.byLevel += slope * byLevel;
  demand.byItem += slope * byItem;
}
