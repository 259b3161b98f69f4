import { type Bundle, reserveOf } from '../market/bundle.js';
import type { Catalogue } from '../market/catalogue.js';
import type { Bid, Valuation } from '../market/valuation.js';
import type { Entry } from './linear-program.js';

/** Items and limits alike are resources: the items first, then the limits. */
export interface Resources {
  capacities: number[];
  /** How much of each resource a bundle takes. */
  needsOf(bundle: Bundle): Entry[];
}

/** A bundle that a bidder could win, and its value net of reserves. */
export interface Choice {
  bundle: Bundle;
  gain: number;
  needs: Entry[];
}

/** An allocation as a packing problem: each bidder wins at most one of their choices. */
export interface Packing {
  capacities: number[];
  choices: Choice[][];
}

/** A clause has a choice for each subset of its items, so long clauses cannot be listed. */
const MAX_CHOICES = 1024;

export function resourcesOf(catalogue: Catalogue): Resources {
  const { items, limits } = catalogue;
  const drawsOn = items.map((_, item) => [item]);
  limits.forEach((limit, index) => {
    for (const item of limit.items) drawsOn[item].push(items.length + index);
  });
  return {
    capacities: [...items.map((item) => item.stock), ...limits.map((limit) => limit.max)],
    needsOf(bundle) {
      const used = limits.length ? bundle.flatMap((item) => drawsOn[item]) : bundle;
      const needs: [number, number][] = [];
      for (const resource of limits.length ? used.toSorted((a, b) => a - b) : used) {
        const last = needs.at(-1);
        if (last?.[0] === resource) last[1]++;
        else needs.push([resource, 1]);
      }
      return needs;
    },
  };
}

export function hasRoom(room: ArrayLike<number>, needs: readonly Entry[]): boolean {
  for (const need of needs) if (room[need[0]] < need[1]) return false;
  return true;
}

/** Takes `needs` out of `room`, or with `times` -1 puts them back. */
export function take(room: number[], needs: readonly Entry[], times = 1): void {
  for (const need of needs) room[need[0]] -= times * need[1];
}

/** The bids that could be sold at a gain. */
export function biddenChoices(
  catalogue: Catalogue,
  resources: Resources,
  { bids, budget }: Pick<Valuation, 'bids' | 'budget'>,
): Choice[] {
  const choices: Choice[] = [];
  for (const { bundle, value } of bids) {
    const gain = Math.min(value, budget) - reserveOf(catalogue, bundle);
    if (gain <= 0 || bundle.length > (catalogue.maxUnitsPerBidder ?? Infinity)) continue;
    const needs = resources.needsOf(bundle);
    if (hasRoom(resources.capacities, needs)) choices.push({ bundle, gain, needs });
  }
  return choices;
}

/** Lists every bidder's choices, or gives null where someone has too many. */
export function packingOf(
  catalogue: Catalogue,
  resources: Resources,
  valuations: readonly Valuation[],
): Packing | null {
  const choices: Choice[][] = [];
  for (const valuation of valuations) {
    const bids = valuation.clauses.length ? bidsOfClauses(catalogue, valuation) : valuation.bids;
    if (!bids) return null;
    choices.push(biddenChoices(catalogue, resources, { bids, budget: valuation.budget }));
  }
  return { capacities: resources.capacities, choices };
}

function bidsOfClauses(catalogue: Catalogue, valuation: Valuation): Bid[] | null {
  const maxUnits = catalogue.maxUnitsPerBidder ?? Infinity;
  const bids: Bid[] = [];
  for (const { items, values } of valuation.clauses) {
    const subsets: Bid[] = [{ bundle: [], value: 0 }];
    for (const [index, item] of items.entries()) {
      if (values[index] <= catalogue.items[item].reserve) continue;
      for (const { bundle, value } of subsets.slice()) {
        if (bundle.length >= maxUnits || value >= valuation.budget) continue;
        subsets.push({ bundle: [...bundle, item], value: value + values[index] });
      }
      if (bids.length + subsets.length > MAX_CHOICES) return null;
    }
    bids.push(...subsets.slice(1));
  }
  return bids;
}
