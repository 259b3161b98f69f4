import type { Samples } from '../../market/distribution.js';
import { offersOf } from '../../market/valuation.js';

export interface KeyRow {
  row: number;
  weight: number;
}

/**
 * About `count` of the samples, reweighted to stand for them all. Scarce stock goes to high values
 * and much of it to large bids, so a sample's chance of being kept grows with both.
 */
export function keyRows({ valuations, weights }: Samples, count: number): KeyRow[] {
  if (weights.length <= count) return Array.from(weights, (weight, row) => ({ row, weight }));
  const stakes = weights.map((weight, row) => {
    let most = 0;
    for (const { bundle, value } of offersOf(valuations[row])) {
      most = Math.max(most, (value * value) / (bundle.length || 1));
    }
    return weight * most;
  });
  const total = stakes.reduce((sum, stake) => sum + stake, 0) || 1;
  const rows: KeyRow[] = [];
  let credit = 0.5;
  weights.forEach((weight, row) => {
    const chance = Math.min(1, (count * (stakes[row] / total + weight)) / 2);
    if ((credit += chance) < 1) return;
    credit -= 1;
    rows.push({ row, weight: weight / chance });
  });
  return rows;
}
