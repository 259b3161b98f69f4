import type { Samples } from '../../market/distribution.js';
import { offersOf, type Valuation } from '../../market/valuation.js';

/**
 * About `count` of the samples, reweighted to stand for them all. Scarce stock goes to the highest
 * values, so a sample is kept with a chance that grows with the square of its best value.
 */
export function subsample(samples: Samples, count: number): Samples {
  const { valuations, weights } = samples;
  if (valuations.length <= count) return samples;
  const importance = weights.map((weight, row) => weight * bestUnitValue(valuations[row]) ** 2);
  const total = importance.reduce((sum, value) => sum + value, 0);
  const kept: Valuation[] = [];
  const keptWeights: number[] = [];
  let credit = 0.5;
  valuations.forEach((valuation, row) => {
    const chance = Math.min(
      1,
      count * (0.75 * (importance[row] / total || 0) + 0.25 * weights[row]),
    );
    if ((credit += chance) < 1) return;
    credit -= 1;
    kept.push(valuation);
    keptWeights.push(weights[row] / chance);
  });
  return { valuations: kept, weights: Float64Array.from(keptWeights) };
}

function bestUnitValue(valuation: Valuation): number {
  let best = 0;
  for (const { bundle, value } of offersOf(valuation)) {
    best = Math.max(best, value / (bundle.length || 1));
  }
  return best;
}
