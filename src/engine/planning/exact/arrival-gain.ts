import type { BidTable } from '../inputs/bid-table.js';
import { GainCurve, type Gain } from '../inputs/gain-curve.js';

/** The samples that want one bundle: those with no alternative, and the others. */
interface Column {
  singleMinded: GainCurve;
  rows: Int32Array;
  net: Float64Array;
}

/** The inner loop of backward induction: E max(0, value - cost) over one segment's samples. */
export class ArrivalGain {
  private readonly columns: Column[];
  private readonly weights: Float64Array;
  private readonly best: Float64Array;

  constructor({ bundles, weights, rowStart, bundle, net }: BidTable) {
    const alone = bundles.map((): Gain[] => []);
    const counts = new Int32Array(bundles.length);
    for (let entry = 0; entry < bundle.length; entry++) counts[bundle[entry]]++;
    weights.forEach((mass, row) => {
      const start = rowStart[row];
      if (rowStart[row + 1] - start === 1) alone[bundle[start]].push({ gain: net[start], mass });
    });
    const columns = (this.columns = alone.map((gains, id) => ({
      singleMinded: new GainCurve(gains),
      rows: new Int32Array(counts[id] - gains.length),
      net: new Float64Array(counts[id] - gains.length),
    })));
    const filled = counts.fill(0);
    const choosers: number[] = [];
    weights.forEach((mass, row) => {
      if (rowStart[row + 1] - rowStart[row] <= 1) return;
      for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        const id = bundle[entry];
        columns[id].rows[filled[id]] = choosers.length;
        columns[id].net[filled[id]++] = net[entry];
      }
      choosers.push(mass);
    });
    this.weights = Float64Array.from(choosers);
    this.best = new Float64Array(choosers.length);
  }

  /** The steps that `at` takes, given how often each bundle is in stock. */
  work(shareInStock: (id: number) => number): number {
    return this.columns.reduce(
      (work, { rows }, id) => work + 1 + shareInStock(id) * (10 + rows.length),
      20 + this.weights.length,
    );
  }

  /** `costs[at]` is the cost of the bundle `ids[at]`; the others are not to be had. */
  at(ids: Int32Array, costs: Float64Array): number {
    const { best, weights } = this;
    let gain = 0;
    for (let at = 0; at < ids.length; at++) {
      const { singleMinded, rows, net } = this.columns[ids[at]];
      const cost = costs[at];
      gain += singleMinded.surplusAt(cost);
      for (let entry = 0; entry < rows.length; entry++) {
        const surplus = net[entry] - cost;
        if (surplus > best[rows[entry]]) best[rows[entry]] = surplus;
      }
    }
    for (let row = 0; row < best.length; row++) gain += weights[row] * best[row];
    best.fill(0);
    return gain;
  }
}
