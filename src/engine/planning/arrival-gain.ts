import type { BidTable } from './bid-table.js';
import { GainCurve, type Gain } from './gain-curve.js';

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
    const lists = bundles.map(() => ({
      alone: [] as Gain[],
      rows: [] as number[],
      net: [] as number[],
    }));
    const choosers: number[] = [];
    weights.forEach((mass, row) => {
      const [start, end] = [rowStart[row], rowStart[row + 1]];
      if (end - start === 1) lists[bundle[start]].alone.push({ gain: net[start], mass });
      if (end - start <= 1) return;
      for (let entry = start; entry < end; entry++) {
        lists[bundle[entry]].rows.push(choosers.length);
        lists[bundle[entry]].net.push(net[entry]);
      }
      choosers.push(mass);
    });
    this.columns = lists.map((list) => ({
      singleMinded: new GainCurve(list.alone),
      rows: Int32Array.from(list.rows),
      net: Float64Array.from(list.net),
    }));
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
