import { createRandom, type Seed } from '../../engine/random.js';
import type { QueueOrder } from '../../protocol/bidder.js';

export interface Ranked {
  id: string;
  segment: string;
  /** Null for a bidder who is not waiting. */
  rank: number | null;
}

/**
 * In a random order each bidder runs an exponential clock from the last offer. Such clocks have no
 * memory, so the lowest rank is a fair draw among those waiting, however long each has waited.
 */
export function rankOf(order: QueueOrder, seed: Seed, number: number, lastRank: number): number {
  if (order !== 'random') return number;
  return lastRank - Math.log1p(-createRandom(seed, 'queue', number)());
}

/** Bidders by rank. Serving the first and joining at the back take the same time at any length. */
class Line<Bidder extends Ranked> {
  private bidders: Bidder[] = [];
  private start = 0;

  at(place: number): Bidder | undefined {
    return this.bidders[this.start + place];
  }

  all(): Bidder[] {
    return this.bidders.slice(this.start);
  }

  add(bidder: Bidder): void {
    this.bidders.splice(this.placeOf(bidder), 0, bidder);
  }

  remove(bidder: Bidder): void {
    const place = this.placeOf(bidder);
    if (place > this.start) this.bidders.splice(place, 1);
    else if (++this.start > this.bidders.length / 2) {
      this.bidders = this.bidders.slice(this.start);
      this.start = 0;
    }
  }

  private placeOf({ id, rank }: Bidder): number {
    let [low, high] = [this.start, this.bidders.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const other = this.bidders[middle];
      if (other.rank === rank ? other.id < id : Number(other.rank) < Number(rank)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Those who are waiting, all together and by segment. */
export class Queue<Bidder extends Ranked> {
  private readonly members = new Map<string, Bidder>();
  private readonly everyone = new Line<Bidder>();
  private readonly bySegment = new Map<string, Line<Bidder>>();

  /** Adds, moves or removes the bidder, as their rank says. */
  update(bidder: Bidder): void {
    this.remove(bidder.id);
    if (bidder.rank === null) return;
    this.members.set(bidder.id, bidder);
    for (const line of this.linesOf(bidder)) line.add(bidder);
  }

  remove(id: string): void {
    const member = this.members.get(id);
    if (!member) return;
    this.members.delete(id);
    for (const line of this.linesOf(member)) line.remove(member);
  }

  /** The bidder at a place from 0, among everyone or within a segment. */
  at(place: number, segment?: string): Bidder | undefined {
    return (segment === undefined ? this.everyone : this.bySegment.get(segment))?.at(place);
  }

  all(): Bidder[] {
    return this.everyone.all();
  }

  private linesOf({ segment }: Bidder): Line<Bidder>[] {
    const line = this.bySegment.get(segment) ?? new Line<Bidder>();
    this.bySegment.set(segment, line);
    return [this.everyone, line];
  }
}
