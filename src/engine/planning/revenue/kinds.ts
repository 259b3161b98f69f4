import type { Samples } from '../../market/distribution.js';
import { offersOf, type Valuation } from '../../market/valuation.js';

/** So few different samples are kinds of buyer. More are, if they have weights or round amounts. */
const [FEW, IF_WEIGHTED, MOST_KINDS] = [8, 16, 32];

/** The different valuations, each at its whole weight; null if there are too many to be kinds. */
export function kindsIn({ valuations, weights }: Samples): Samples | null {
  const kinds = new Map<string, { valuation: Valuation; weight: number }>();
  for (const [row, valuation] of valuations.entries()) {
    const key = JSON.stringify(valuation);
    kinds.set(key, { valuation, weight: (kinds.get(key)?.weight ?? 0) + weights[row] });
    if (kinds.size > MOST_KINDS) return null;
  }
  return {
    valuations: Array.from(kinds.values(), ({ valuation }) => valuation),
    weights: Float64Array.from(kinds.values(), ({ weight }) => weight),
  };
}

/** Whether samples look like a list of all the buyers there can be, and not like some who once came. */
export function seemComplete(samples: Samples): boolean {
  const kinds = kindsIn(samples)?.valuations;
  if (!kinds) return false;
  const isWeighted = samples.weights.some((weight) => weight !== samples.weights[0]);
  const amounts = new Set(kinds.flatMap(offersOf).map(({ value }) => value));
  return kinds.length <= (isWeighted ? IF_WEIGHTED : FEW) || 2 * amounts.size <= kinds.length;
}
