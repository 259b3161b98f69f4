import type { PriceRule } from '../../demand/demand.js';
import { reserveOf, type Bundle } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import { nextArrivals, type Situation } from '../../market/situation.js';
import { feasibility } from '../../market/stock.js';
import { countBids, tabulateBids, type BidTable } from '../inputs/bid-table.js';
import { EXACT_LIMITS } from '../inputs/size-limits.js';
import { ArrivalGain } from './arrival-gain.js';
import { StockStates } from './stock-states.js';

/** Extra welfare counted when a bidder, with `toCome` after them, gets anything at all. */
export type Bonus = (segment: number, toCome: readonly number[]) => number;

/** A market spelt out for backward induction: every stock, and every sale that each allows. */
export class SaleModel {
  readonly states: StockStates;
  readonly arrivals: ReturnType<typeof nextArrivals>;
  private readonly segments: { gain: ArrivalGain; steps: number[]; inStock?: Int32Array[] }[];
  private readonly workInState: number[];

  /** Null when the market is too large to spell out. */
  static of(catalogue: Catalogue, samples: readonly Samples[]): SaleModel | null {
    const { count } = new StockStates(catalogue);
    if (count > EXACT_LIMITS.states) return null;
    if (samples.reduce((sum, set) => sum + countBids(catalogue, set), 0) > EXACT_LIMITS.bids)
      return null;
    const tables = samples.map((set) => tabulateBids(catalogue, set));
    const bundles = tables.reduce((sum, table) => sum + table.bundles.length, 0);
    return count * bundles > EXACT_LIMITS.moves ? null : new SaleModel(catalogue, tables);
  }

  private constructor(
    readonly catalogue: Catalogue,
    readonly tables: readonly BidTable[],
  ) {
    const states = (this.states = new StockStates(catalogue));
    this.arrivals = nextArrivals(catalogue);
    this.segments = tables.map((table) => ({
      gain: new ArrivalGain(table),
      steps: table.bundles.map((bundle) => states.stepOf(bundle)),
    }));
    this.workInState = this.segments.map(({ gain }, segment) =>
      gain.work((id) => states.shareHolding(tables[segment].bundles[id])),
    );
  }

  /** About how many steps it takes to plan for these bidders. */
  work(toCome: readonly number[]): number {
    // In an unknown order, any number of each other segment may be left as well.
    const mixes = toCome.reduce((product, count) => product * (count + 1), 1);
    return toCome.reduce((sum, count, segment) => {
      const turns = this.catalogue.order ? count : count && (mixes * count) / (count + 1);
      return sum + turns * (1_000 + this.states.count * this.workInState[segment]);
    }, 0);
  }

  /** The bundles of a segment's table that can be sold from a state. */
  inStock(segment: number, state: number): Int32Array {
    const { bundles } = this.tables[segment];
    this.segments[segment].inStock ??= Array.from({ length: this.states.count }, (_, index) => {
      const isFeasible = feasibility(this.catalogue, this.states.remainingAt(index));
      const ids: number[] = [];
      bundles.forEach((bundle, id) => isFeasible(bundle) && ids.push(id));
      return Int32Array.from(ids);
    });
    return this.segments[segment].inStock[state];
  }

  /** Adds `chance` times E max over x of v(x) + later(state after x) to each state of `now`. */
  addArrival(
    now: Float64Array,
    later: Float64Array,
    segment: number,
    chance: number,
    bonus: number,
  ): void {
    const { gain, steps } = this.segments[segment];
    const costs = new Float64Array(steps.length);
    for (let state = 0; state < now.length; state++) {
      const ids = this.inStock(segment, state);
      for (let at = 0; at < ids.length; at++) {
        costs[at] = later[state] - later[state - steps[ids[at]]] - bonus;
      }
      now[state] += chance * (later[state] + gain.at(ids, costs));
    }
  }
}

/** W: the best expected welfare from each stock, for each set of bidders still to come. */
export class BackwardInduction {
  private readonly layers = new Map<string, Float64Array>();

  constructor(
    private readonly model: SaleModel,
    private readonly bonus: Bonus = () => 0,
  ) {}

  /** Indexed by `model.states`. */
  welfare(toCome: readonly number[]): Float64Array {
    // A stack of our own, since there may be more bidders than the call stack has frames.
    const pending = [toCome];
    for (;;) {
      const counts = pending[pending.length - 1];
      const layer = this.layers.get(counts.join()) ?? this.solve(counts, pending);
      if (!layer) continue;
      pending.pop();
      if (pending.length === 0) return layer;
    }
  }

  /** A feasible bundle's reserve, and the welfare that later bidders lose by its sale. */
  costRule({ remaining, toCome }: Situation): PriceRule {
    const { states, catalogue } = this.model;
    const later = this.welfare(toCome);
    const state = states.indexOf(remaining);
    return (bundle: Bundle) =>
      reserveOf(catalogue, bundle) +
      Math.max(0, later[state] - later[state - states.stepOf(bundle)]);
  }

  /** Solves one layer, or else puts a layer that it needs on `pending`. */
  private solve(toCome: readonly number[], pending: (readonly number[])[]): Float64Array | null {
    const arrivals = [];
    for (const { segment, chance } of this.model.arrivals(toCome)) {
      const after = toCome.with(segment, toCome[segment] - 1);
      const later = this.layers.get(after.join());
      if (!later) {
        pending.push(after);
        return null;
      }
      arrivals.push({ later, segment, chance, bonus: this.bonus(segment, after) });
    }
    const layer = new Float64Array(this.model.states.count);
    for (const { later, segment, chance, bonus } of arrivals) {
      this.model.addArrival(layer, later, segment, chance, bonus);
    }
    this.layers.set(toCome.join(), layer);
    return layer;
  }
}
