import { readDistribution } from './distribution.js';
import { histogramsOf, type Histograms } from './histogram.js';
import { itemIdsIn } from './item-ids.js';
import { MAX_DECIMALS } from './money.js';
import type { AmountSpec, ValuationSpec } from './spec.js';

/** What a list of valuations holds, apart from any market. */
export interface Survey extends Histograms {
  count: number;
  /** Whether any amount is random. */
  random: boolean;
  /** The fewest decimals that a market needs to take these samples without rounding. */
  decimals: number;
  items: string[];
}

/** Checks the valuations as a market would. `draws` bounds the work on histograms. */
export function surveyOf(specs: readonly ValuationSpec[], draws: number, place: string): Survey {
  const ids = new Set<string>();
  let decimals = 0;
  let random = false;
  for (const spec of specs) {
    for (const id of itemIdsIn(spec)) ids.add(id);
    random ||= typeof spec.scale === 'object';
    for (const amount of amountsIn(spec)) {
      if (typeof amount === 'object') random = true;
      else while (decimals < MAX_DECIMALS && !fitsIn(Number(amount), decimals)) decimals++;
    }
  }
  // Draws are rounded to the decimals, and whole units would hide the shape of small amounts.
  const vocabulary = {
    items: [...ids].map((id) => ({ id })),
    decimals: random ? Math.max(2, decimals) : decimals,
  };
  const distribution = readDistribution(vocabulary, specs, place);
  const histograms = histogramsOf(vocabulary, distribution, draws);
  return { count: specs.length, random, decimals, items: [...ids], ...histograms };
}

function amountsIn({ bids, additive, unitDemand, xos, budget = 0 }: ValuationSpec): AmountSpec[] {
  if (bids) return [budget, ...bids.map(({ value }) => value)];
  return [budget, ...(xos ?? [additive ?? unitDemand ?? {}]).flatMap(Object.values<AmountSpec>)];
}

const fitsIn = (amount: number, decimals: number): boolean =>
  Math.abs(Number(amount.toFixed(decimals)) - amount) <= amount * 2 * Number.EPSILON;
