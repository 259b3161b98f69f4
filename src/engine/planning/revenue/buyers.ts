import type { PriceRule } from '../../demand/demand.js';
import { isTariff, Ranking, ruleOf, type Schedule } from '../../demand/tariff.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { ValuedSamples } from '../inputs/valued-samples.js';

/** What a turn's sales are judged by. */
export interface Terms {
  /** The revenue that later turns lose. Infinity for a bundle that cannot be had. */
  cost: PriceRule;
  /** The least price, on the step. */
  floor: Schedule;
}

/** What is asked over the floor. No part is negative, so more never costs less. */
export interface Markups {
  /** For each unit of each item. */
  units: Float64Array;
  /** For a bundle's first unit, its second, and so on. The last goes on for all further ones. */
  sizes: Float64Array;
  /** For some bundles of the samples, by their number. */
  bundles?: Float64Array;
}

export function markupOfSize({ sizes }: Markups, size: number): number {
  let sum = Math.max(0, size - sizes.length) * sizes[sizes.length - 1];
  for (let at = 0; at < size && at < sizes.length; at++) sum += sizes[at];
  return sum;
}

/** The samples who may buy in a turn, and what each could take under the markups being tried. */
export class Buyers {
  readonly rows: number[] = [];
  /** The bundles that any of them would take at the floor, by number. */
  readonly wanted: number[] = [];
  readonly largest: number = 0;
  /** What `open` has listed: each choice's surplus, profit, units, and bundle's number or -1. */
  readonly surplus: Float64Array;
  readonly profit: Float64Array;
  readonly size: Int32Array;
  readonly id: Int32Array;
  /** The choices of a long clause grow by an item each. This is the one added. */
  readonly added: Int32Array;

  /** By bundle: the floor less the reserve, and the floor less the cost. */
  private readonly asked: Float64Array;
  private readonly margin: Float64Array;
  private readonly singles?: { floor: Float64Array; margin: Float64Array; price: Float64Array };
  private readonly ranking: Ranking;
  private readonly floorOfSize: Float64Array;
  private readonly ofSize: Float64Array;
  private markups!: Markups;

  constructor(
    readonly catalogue: Catalogue,
    readonly table: ValuedSamples,
    { cost, floor }: Terms,
  ) {
    const { bundles, reserves, rowStart, bundle, net, isLong, valuations } = table;
    const floorOf = ruleOf(floor);
    this.asked = new Float64Array(bundles.length).fill(Infinity);
    this.margin = new Float64Array(bundles.length);
    bundles.forEach((each, id) => {
      const lost = cost(each);
      if (lost === Infinity) return;
      this.asked[id] = floorOf(each) - reserves[id];
      this.margin[id] = this.asked[id] + reserves[id] - lost;
    });

    const isWanted = new Uint8Array(bundles.length);
    const cap = catalogue.maxUnitsPerBidder ?? Infinity;
    let most = 0;
    for (let row = 0; row < isLong.length; row++) {
      let choices = 0;
      for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        if (net[entry] < this.asked[bundle[entry]]) continue;
        choices++;
        if (!isWanted[bundle[entry]]) this.wanted.push(bundle[entry]);
        isWanted[bundle[entry]] = 1;
      }
      if (isLong[row]) {
        for (const { items } of valuations[row].clauses) {
          choices += items.length;
          this.largest = Math.max(this.largest, Math.min(cap, items.length));
        }
      }
      if (choices > 0) this.rows.push(row);
      most = Math.max(most, choices);
    }
    for (const id of this.wanted) this.largest = Math.max(this.largest, bundles[id].length);
    [this.surplus, this.profit] = [new Float64Array(most), new Float64Array(most)];
    [this.size, this.id, this.added] = [0, 1, 2].map(() => new Int32Array(most));
    this.ofSize = new Float64Array(this.largest + 1);
    this.floorOfSize = new Float64Array(this.largest + 1);
    this.ranking = new Ranking(table.hasLong ? catalogue.items.length : 0);
    if (!table.hasLong) return;

    // A floor that is no tariff is taken to add up, which only the search is misled by.
    const each = (amount: (item: number) => number): Float64Array =>
      Float64Array.from(catalogue.items, (_, item) =>
        cost([item]) < Infinity ? amount(item) : Infinity,
      );
    const least = each((item) => (isTariff(floor) ? floor.units(item, 1) : floor([item])));
    this.singles = {
      floor: least,
      margin: each((item) => floorOf([item]) - cost([item])),
      price: least.slice(),
    };
    if (isTariff(floor)) this.floorOfSize = this.floorOfSize.map((_, size) => floor.size(size));
  }

  /** Call it again after changing them, but for the `units` of samples that have no long clause. */
  ask(markups: Markups): void {
    const { ofSize, singles } = this;
    const { sizes, units } = (this.markups = markups);
    for (let size = 1; size < ofSize.length; size++) {
      ofSize[size] = ofSize[size - 1] + sizes[Math.min(size, sizes.length) - 1];
    }
    singles?.floor.forEach((floor, item) => (singles.price[item] = floor + units[item]));
  }

  /** Lists a row's choices, and counts them. */
  open(row: number): number {
    const { table, asked, margin, ofSize, surplus, profit, size, id } = this;
    if (table.isLong[row]) return this.openClauses(row);
    const { rowStart, bundle, bundles, net } = table;
    const { units, bundles: extra } = this.markups;
    let count = 0;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const number = bundle[entry];
      if (net[entry] < asked[number]) continue;
      const items = bundles[number];
      let markup = ofSize[items.length] + (extra ? extra[number] : 0);
      for (let at = 0; at < items.length; at++) markup += units[items[at]];
      surplus[count] = net[entry] - asked[number] - markup;
      profit[count] = margin[number] + markup;
      size[count] = items.length;
      id[count++] = number;
    }
    return count;
  }

  private openClauses(row: number): number {
    const { ranking, ofSize, floorOfSize, surplus, profit, size, id, added } = this;
    const { price, margin } = this.singles!;
    const { clauses, budget } = this.table.valuations[row];
    let count = 0;
    for (const clause of clauses) {
      const length = Math.min(this.largest, ranking.rank(clause, price));
      for (let at = 0, value = 0, paid = 0, earned = 0; at < length; at++) {
        const item = (added[count] = ranking.items[at]);
        value += ranking.values[at];
        paid += price[item];
        earned += margin[item] + this.markups.units[item];
        surplus[count] = Math.min(value, budget) - paid - floorOfSize[at + 1] - ofSize[at + 1];
        profit[count] = earned + ofSize[at + 1];
        size[count] = at + 1;
        id[count++] = -1;
      }
    }
    return count;
  }

  /** Of the listed choices, the one taken, or -1. A tie goes to the seller. */
  taken(count: number): number {
    const { surplus, profit } = this;
    let best = -1;
    for (let at = 0, most = 0, earned = 0; at < count; at++) {
      if (surplus[at] < most || (surplus[at] === most && profit[at] < earned)) continue;
      best = at;
      most = surplus[at];
      earned = profit[at];
    }
    return best;
  }

  /** What each of `rows` brings in over its cost, times its weight. */
  profits(markups: Markups): Float64Array {
    this.ask(markups);
    const profits = new Float64Array(this.rows.length);
    this.rows.forEach((row, at) => {
      const best = this.taken(this.open(row));
      if (best >= 0) profits[at] = this.table.weights[row] * this.profit[best];
    });
    return profits;
  }
}
