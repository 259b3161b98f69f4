import type { Reduced } from './reduction.js';
import { tieShares } from './tie-break.js';

/** The same options at other prices, with the odds that the samples then give them. */
export function repriced<O>(
  reduced: Reduced<O>,
  weights: Float64Array,
  prices: readonly number[],
): Reduced<O> {
  const { options, values } = reduced;
  if (options.every(({ price }, at) => price === prices[at])) return reduced;
  const { rowStart, column, value } = values;
  const free = [...prices.keys()].filter((at) => prices[at] === 0);
  const odds = new Float64Array(options.length);
  const utilities = new Float64Array(weights.length);
  for (let row = 0; row < weights.length; row++) {
    let [most, best] = [0, free];
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const utility = value[entry] - prices[column[entry]];
      if (utility < most) continue;
      best = utility > most ? [column[entry]] : [...best, column[entry]];
      most = utility;
    }
    utilities[row] = most;
    if (best.length === 1) odds[best[0]] += weights[row];
    else
      tieShares(best.map((at) => options[at])).forEach(
        (share, at) => (odds[best[at]] += share * weights[row]),
      );
  }
  const moved = options.reduce((sum, option, at) => sum + Math.max(0, option.odds - odds[at]), 0);
  return {
    values,
    utilities,
    options: options.map((option, at) => ({ ...option, price: prices[at], odds: odds[at] })),
    movedOdds: Math.min(1, reduced.movedOdds + moved),
  };
}
