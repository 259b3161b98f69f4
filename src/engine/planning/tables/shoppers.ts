import { favourite, type PriceRule } from '../../demand/demand.js';
import { reserveOf, sumOver } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import { valueOf } from '../../market/valuation.js';
import type { Entry } from '../../optimum/linear-program.js';
import { hasRoom, resourcesOf, type Resources } from '../../optimum/packing.js';
import { worthOfItems } from '../inputs/clause-gains.js';
import type { ValuedSamples } from '../inputs/valued-samples.js';
import type { RequestCollector } from './requests.js';
import type { StockValues } from './stock-values.js';

/** One segment's samples, as they meet a table of values at some stock. */
export class Shoppers {
  private readonly resources: Resources;
  private readonly singles: Entry[][];
  /** Each bundle's needs run from its start to the next one's. */
  private readonly needStart: Int32Array;
  private readonly resource: Int32Array;
  private readonly units: Int32Array;
  /** For the entries of the row in hand: the surplus, leaving out the needs that are short, and how many are. */
  private readonly surplus: Float64Array;
  private readonly short: Int32Array;
  /** For each resource, how much less the row in hand gains without it. */
  private readonly lost: Float64Array;

  constructor(
    private readonly catalogue: Catalogue,
    readonly table: ValuedSamples,
  ) {
    this.resources = resourcesOf(catalogue);
    this.singles = table.hasLong
      ? catalogue.items.map((_, item) => this.resources.needsOf([item]))
      : [];
    const needs = table.bundles.map(this.resources.needsOf);
    this.needStart = new Int32Array(needs.length + 1);
    needs.forEach(({ length }, id) => (this.needStart[id + 1] = this.needStart[id] + length));
    this.resource = Int32Array.from(needs.flat(), (need) => need[0]);
    this.units = Int32Array.from(needs.flat(), (need) => need[1]);
    this.surplus = new Float64Array(needs.length);
    this.short = new Int32Array(needs.length);
    this.lost = new Float64Array(this.resources.capacities.length);
  }

  /** Sells a row its favourite out of `room`, and gives the welfare. */
  serve(row: number, values: StockValues, room: Int32Array): number {
    const { table, needStart, resource, units } = this;
    if (table.isLong[row]) return this.serveClauses(row, values, room);
    const best = this.appraise(row, values, room);
    if (best < 0) return 0;
    const id = table.bundle[best];
    for (let need = needStart[id]; need < needStart[id + 1]; need++) {
      room[resource[need]] -= units[need];
    }
    return table.net[best];
  }

  /**
   * Files what each resource is worth to a row who may buy the others at their costs: the surplus
   * with it for free, less the surplus without it. With a `sharing` of 0 each resource of a bundle
   * claims all of the bundle's lead, and with 1 they share it equally.
   */
  request(
    row: number,
    mass: number,
    values: StockValues,
    room: Int32Array,
    sharing: number,
    into: RequestCollector,
  ): void {
    const { table, needStart, resource, units, surplus, short, lost } = this;
    if (table.isLong[row]) return this.requestClauses(row, mass, values, room, into);
    const first = table.rowStart[row];
    const count = table.rowStart[row + 1] - first;
    const best = this.appraise(row, values, room);
    const most = best < 0 ? 0 : surplus[best - first];
    const [from, to] =
      best < 0 ? [0, 0] : [needStart[table.bundle[best]], needStart[table.bundle[best] + 1]];
    for (let need = from; need < to; need++) {
      lost[resource[need]] = most - this.mostWithout(resource[need], first, count);
    }
    for (let at = 0; at < count; at++) {
      if (short[at] > 1) continue;
      const id = table.bundle[first + at];
      const size = needStart[id + 1] - needStart[id];
      const share = sharing === 0 || size === 1 ? 1 : 1 / (1 + sharing * (size - 1));
      for (let need = needStart[id]; need < needStart[id + 1]; need++) {
        const own = values.cost(resource[need], room[resource[need]], units[need]);
        const lead = surplus[at] - most + lost[resource[need]];
        if (short[at] === 0) into.offer(resource[need], units[need], own + share * lead);
        else if (own === Infinity) into.offer(resource[need], units[need], share * lead);
      }
    }
    for (let need = from; need < to; need++) lost[resource[need]] = 0;
    into.close(mass);
  }

  /** Fills `surplus` and `short`, and gives the row's best entry, or -1 for nothing. */
  private appraise(row: number, values: StockValues, room: Int32Array): number {
    const { needStart, resource, units, surplus, short } = this;
    const { rowStart, bundle, net } = this.table;
    let best = -1;
    let most = 0;
    for (let entry = rowStart[row], at = 0; entry < rowStart[row + 1]; entry++, at++) {
      let left = net[entry];
      let missing = 0;
      for (let need = needStart[bundle[entry]]; need < needStart[bundle[entry] + 1]; need++) {
        const cost = values.cost(resource[need], room[resource[need]], units[need]);
        if (cost === Infinity) missing++;
        else left -= cost;
      }
      surplus[at] = left;
      short[at] = missing;
      if (missing > 0 || left < most || (left === most && best >= 0)) continue;
      best = entry;
      most = left;
    }
    return best;
  }

  private mostWithout(avoided: number, first: number, count: number): number {
    const { table, needStart, resource, surplus, short } = this;
    let most = 0;
    for (let at = 0; at < count; at++) {
      if (short[at] > 0 || surplus[at] <= most) continue;
      const id = table.bundle[first + at];
      let need = needStart[id];
      while (need < needStart[id + 1] && resource[need] !== avoided) need++;
      if (need === needStart[id + 1]) most = surplus[at];
    }
    return most;
  }

  /** For the items of a row's clauses: the price of one unit, reserve included. */
  private pricesFor(row: number, values: StockValues, room: Int32Array): number[] {
    const prices: number[] = [];
    for (const { items } of this.table.valuations[row].clauses) {
      for (const item of items) {
        let price = this.catalogue.items[item].reserve;
        for (const [resource] of this.singles[item])
          price += values.cost(resource, room[resource], 1);
        prices[item] = price;
      }
    }
    return prices;
  }

  private serveClauses(row: number, values: StockValues, room: Int32Array): number {
    const { catalogue, resources } = this;
    const valuation = this.table.valuations[row];
    const prices = this.pricesFor(row, values, room);
    const cap = catalogue.maxUnitsPerBidder ?? Infinity;
    const price: PriceRule = (bundle) =>
      bundle.length <= 1 || (bundle.length <= cap && hasRoom(room, resources.needsOf(bundle)))
        ? sumOver(bundle, prices)
        : Infinity;
    const bundle = favourite(valuation, price, true);
    for (const [resource, units] of resources.needsOf(bundle)) room[resource] -= units;
    return valueOf(valuation, bundle) - reserveOf(catalogue, bundle);
  }

  /** Each item of a clause counts as a request of its own. */
  private requestClauses(
    row: number,
    mass: number,
    values: StockValues,
    room: Int32Array,
    into: RequestCollector,
  ): void {
    const { items, maxUnitsPerBidder } = this.catalogue;
    const prices = this.pricesFor(row, values, room);
    const valuation = this.table.valuations[row];
    for (const [item, worth] of worthOfItems(valuation, prices, maxUnitsPerBidder ?? Infinity)) {
      const needs = this.singles[item];
      for (const [resource] of needs) {
        let gain = worth - items[item].reserve;
        for (const [other] of needs)
          if (other !== resource) gain -= values.cost(other, room[other], 1);
        into.offer(resource, 1, gain);
      }
      into.close(mass);
    }
  }
}
