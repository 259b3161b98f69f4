import type { Requests } from './requests.js';

/** Bidders are taken many to a step while together they would take under this share of a level. */
const SALES_A_STEP = 0.15;
/** A gain this near its cost is none. Without that, a crowd would creep up on it for ever. */
const NEARLY = 1 + 1e-7;

/** Where each resource's levels lie in a table. Deeper stock has several units to a level. */
export class Levels {
  readonly starts: Int32Array;
  readonly unitsEach: Float64Array;
  readonly size: number;

  constructor(room: readonly number[], mostLevels: number) {
    this.starts = new Int32Array(room.length + 1);
    this.unitsEach = Float64Array.from(room, (units, resource) => {
      const levels = Math.min(units, mostLevels);
      this.starts[resource + 1] = this.starts[resource] + levels + 1;
      return units / levels || 1;
    });
    this.size = this.starts[room.length];
  }
}

/** For each resource and each stock of it, what it will earn from the bidders taken in so far. */
export class StockValues {
  constructor(
    readonly levels: Levels,
    readonly values: Float64Array = new Float64Array(levels.size),
  ) {}

  copy(): StockValues {
    return new StockValues(this.levels, this.values.slice());
  }

  /** These values, moved a share of the way to those of another time. */
  towards(other: StockValues, share: number): StockValues {
    if (share === 0) return this;
    const values = this.values.map((value, at) => value + share * (other.values[at] - value));
    return new StockValues(this.levels, values);
  }

  at(resource: number, units: number): number {
    const { values, levels } = this;
    const start = levels.starts[resource];
    if (levels.unitsEach[resource] === 1) return values[start + units];
    const top = levels.starts[resource + 1] - start - 1;
    const level = units / levels.unitsEach[resource];
    const below = Math.min(top - 1, Math.floor(level));
    const low = values[start + below];
    return low + (level - below) * (values[start + below + 1] - low);
  }

  /** What is lost by taking `units` out of `left`. */
  cost(resource: number, left: number, units: number): number {
    return units > left ? Infinity : this.at(resource, left) - this.at(resource, left - units);
  }

  /** Backward induction for one resource: puts so many like bidders before those taken in so far. */
  addBidders(resource: number, kinds: readonly Requests[], bidders: number): void {
    const { values, levels } = this;
    const start = levels.starts[resource];
    const top = levels.starts[resource + 1] - start - 1;
    if (gained.length <= top) [gained, taken] = [0, 1].map(() => new Float64Array(2 * top + 1));
    while (bidders > 0) {
      for (let level = 0; level <= top; level++) gained[level] = taken[level] = 0;
      for (const kind of kinds) addRequests(values, start, top, levels.unitsEach[resource], kind);
      let fastest = 0;
      for (let level = 1; level <= top; level++) if (taken[level] > fastest) fastest = taken[level];
      const step = Math.min(bidders, Math.max(1, SALES_A_STEP / fastest));
      for (let level = 1; level <= top; level++) {
        const value = values[start + level] + step * gained[level];
        values[start + level] = Math.max(value, values[start + level - 1]);
      }
      bidders -= step;
    }
  }
}

/** At each level, for one bidder: what they add, and their chance of taking the stock off it. */
let [gained, taken] = [new Float64Array(), new Float64Array()];

function addRequests(
  values: Float64Array,
  start: number,
  top: number,
  unitsEach: number,
  { from, to, until, gains, masses, totals }: Requests,
): void {
  const skipped = Math.round(from / unitsEach);
  const span = Math.max(1, Math.round((to - from) / unitsEach));
  const share = (to - from) / (span * unitsEach);
  const last = Math.min(top, Math.ceil(until / unitsEach) - 1);
  for (let level = skipped + span; level <= last; level++) {
    const at = start + level - skipped;
    const cost = share * (values[at] - values[at - span]);
    const bar = cost * NEARLY;
    let count = 0;
    for (let high = gains.length; count < high;) {
      const middle = (count + high) >> 1;
      if (gains[middle] > bar) count = middle + 1;
      else high = middle;
    }
    gained[level] += totals[count] - cost * masses[count];
    taken[level] += share * masses[count];
  }
}
