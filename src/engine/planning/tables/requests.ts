import { fallingOrder } from '../inputs/falling-order.js';

/**
 * One kind of demand for a resource: to go from `from` units of it to `to`, while the stock is
 * under `until`. A bidder who would take several quantities makes a request for each rise.
 */
export interface Requests {
  from: number;
  to: number;
  until: number;
  /** What each request would gain, in falling order. */
  gains: Float64Array;
  /** Running sums over the first `n` requests, at index `n`: of their chances, and of chance times gain. */
  masses: Float64Array;
  totals: Float64Array;
}

/** For each resource that has any, what one bidder asks of it. */
export type RequestsByResource = Map<number, Requests[]>;

interface Pile extends Pick<Requests, 'from' | 'to' | 'until'> {
  gains: number[];
  masses: number[];
}

export class RequestCollector {
  /** How much the requests now being filed count, for each resource. */
  weights: Float64Array = new Float64Array();
  private readonly piles: Pile[][] = [];
  /** For the bidder in hand, the most that each count of units of each resource is worth. */
  private readonly worth: number[][] = [];
  private readonly counts: Int32Array;
  private readonly touched: number[] = [];

  /** With `isDivisible`, any part of a request may be served, at its share of the gain. */
  constructor(
    resources: number,
    private readonly options: { isDivisible?: boolean } = {},
  ) {
    this.counts = new Int32Array(resources);
    for (let resource = 0; resource < resources; resource++) this.worth.push([]);
  }

  /** One of the ways in which the bidder in hand could use a resource. */
  offer(resource: number, units: number, worth: number): void {
    if (!(worth > 0)) return;
    // Pairs of units and worth, by rising units.
    const pairs = this.worth[resource];
    let end = this.counts[resource];
    if (end === 0) this.touched.push(resource);
    let at = 0;
    while (at < end && pairs[at] < units) at += 2;
    if (at < end && pairs[at] === units) {
      if (worth > pairs[at + 1]) pairs[at + 1] = worth;
      return;
    }
    this.counts[resource] = end + 2;
    while (pairs.length < end + 2) pairs.push(0);
    while (end-- > at) pairs[end + 2] = pairs[end];
    pairs[at] = units;
    pairs[at + 1] = worth;
  }

  /** Files the offers of the bidder in hand, who comes with this chance. */
  close(chance: number): void {
    const { touched, counts, worth } = this;
    while (touched.length > 0) {
      const resource = touched.pop()!;
      const pairs = worth[resource];
      const mass = chance * this.weights[resource];
      if (counts[resource] === 2) this.file(resource, 0, pairs[0], Infinity, pairs[1], mass);
      else this.fileHull(resource, mass);
      counts[resource] = 0;
    }
  }

  /** A quantity under the concave hull counts only while the stock is too low for what hides it. */
  private fileHull(resource: number, mass: number): void {
    const pairs = this.worth[resource];
    const hull = [0, 0];
    const popUntil = (until: number): void => {
      const [worth, units] = [hull.pop()!, hull.pop()!];
      this.file(resource, hull.at(-2)!, units, until, worth - hull.at(-1)!, mass);
    };
    for (let at = 0; at < this.counts[resource]; at += 2) {
      const units = pairs[at];
      const worth = pairs[at + 1];
      if (worth <= hull[hull.length - 1]) continue;
      for (let top = hull.length - 2; top > 0; top -= 2) {
        const before = (hull[top + 1] - hull[top - 1]) / (hull[top] - hull[top - 2]);
        if (before >= (worth - hull[top + 1]) / (units - hull[top])) break;
        popUntil(units);
      }
      hull.push(units, worth);
    }
    while (hull.length > 2) popUntil(Infinity);
  }

  private file(
    resource: number,
    from: number,
    to: number,
    until: number,
    gain: number,
    mass: number,
  ): void {
    if (this.options.isDivisible && (until < Infinity || to > from + 1)) {
      for (let unit = from; until === Infinity && unit < to; unit++) {
        this.file(resource, unit, unit + 1, until, gain / (to - from), mass);
      }
      return;
    }
    const piles = (this.piles[resource] ??= []);
    let at = 0;
    for (; at < piles.length; at++) {
      if (piles[at].to === to && piles[at].from === from && piles[at].until === until) break;
    }
    const { gains, masses } = (piles[at] ??= { from, to, until, gains: [], masses: [] });
    if (gains.length > 0 && gains[gains.length - 1] === gain) masses[gains.length - 1] += mass;
    else {
      gains.push(gain);
      masses.push(mass);
    }
  }

  /** Gives what has been filed, and starts afresh. */
  drain(): RequestsByResource {
    const all: RequestsByResource = new Map();
    this.piles.forEach((piles, resource) => all.set(resource, piles.map(sorted)));
    this.piles.length = 0;
    return all;
  }
}

function sorted(pile: Pile): Requests {
  const order = fallingOrder(pile.gains);
  const { length } = order;
  const numbers = new Float64Array(3 * length + 2);
  const gains = numbers.subarray(0, length);
  const masses = numbers.subarray(length, 2 * length + 1);
  const totals = numbers.subarray(2 * length + 1);
  for (let at = 0; at < length; at++) {
    const mass = pile.masses[order[at]];
    gains[at] = pile.gains[order[at]];
    masses[at + 1] = masses[at] + mass;
    totals[at + 1] = totals[at] + mass * gains[at];
  }
  return { from: pile.from, to: pile.to, until: pile.until, gains, masses, totals };
}
