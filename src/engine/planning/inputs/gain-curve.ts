/** A unit of demand: with probability `mass`, a bidder would gain `gain` from it. */
export interface Gain {
  gain: number;
  mass: number;
}

/** Answers, for any cost, how much demand clears it and what that demand gains. */
export class GainCurve {
  /** In falling order. */
  readonly gains: Float64Array;
  /** Running sums over the first `n` gains, at index `n`. */
  readonly masses: Float64Array;
  private readonly totals: Float64Array;

  constructor(demand: readonly Gain[]) {
    const sorted = demand.toSorted((a, b) => b.gain - a.gain);
    this.gains = new Float64Array(sorted.length);
    this.masses = new Float64Array(sorted.length + 1);
    this.totals = new Float64Array(sorted.length + 1);
    for (let at = 0; at < sorted.length; at++) {
      const { gain, mass } = sorted[at];
      this.gains[at] = gain;
      this.masses[at + 1] = this.masses[at] + mass;
      this.totals[at + 1] = this.totals[at] + mass * gain;
    }
  }

  massAbove(cost: number): number {
    return this.masses[this.countAbove(cost)];
  }

  /** E max(gain - cost, 0). */
  surplusAt(cost: number): number {
    const count = this.countAbove(cost);
    return this.totals[count] - cost * this.masses[count];
  }

  private countAbove(cost: number): number {
    let low = 0;
    for (let high = this.gains.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.gains[middle] > cost) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
