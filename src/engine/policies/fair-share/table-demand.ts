import type { BidTable } from '../../planning/inputs/bid-table.js';
import { GainCurve, type Gain } from '../../planning/inputs/gain-curve.js';

/** What one segment's samples take at given markups, with ties settled as `favourite` does. */
export class TableDemand {
  /** For each bundle, the samples that want nothing else. */
  private readonly singleMinded: GainCurve[];
  private readonly choosers: number[] = [];

  constructor(private readonly table: BidTable) {
    const { bundles, weights, rowStart, bundle, net } = table;
    const lists = bundles.map((): Gain[] => []);
    weights.forEach((mass, row) => {
      const [start, end] = [rowStart[row], rowStart[row + 1]];
      if (end - start === 1) lists[bundle[start]].push({ gain: net[start], mass });
      else if (end > start) this.choosers.push(row);
    });
    this.singleMinded = lists.map((list) => new GainCurve(list));
  }

  /**
   * Adds the chance of each bundle to `odds`, and gives the expected welfare. `markups` has an
   * entry for every bundle, which is Infinity for all but `ids`.
   */
  at(ids: Int32Array, markups: Float64Array, odds: Float64Array): number {
    const { bundles, weights, rowStart, bundle, net } = this.table;
    let welfare = 0;
    for (const id of ids) {
      const tooLow = Math.ceil(markups[id]) - 1;
      const mass = this.singleMinded[id].massAbove(tooLow);
      odds[id] += mass;
      welfare += this.singleMinded[id].surplusAt(tooLow) + mass * tooLow;
    }
    for (const row of this.choosers) {
      let [best, most] = [-1, 0];
      for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        const surplus = net[entry] - markups[bundle[entry]];
        if (surplus < most) continue;
        if (
          best < 0 ||
          surplus > most ||
          bundles[bundle[entry]].length < bundles[bundle[best]].length
        ) {
          best = entry;
          most = surplus;
        }
      }
      if (best < 0) continue;
      odds[bundle[best]] += weights[row];
      welfare += weights[row] * net[best];
    }
    return welfare;
  }
}
