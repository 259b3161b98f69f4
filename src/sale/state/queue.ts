import { ascending, Table } from './table.js';

export interface Place {
  bidderId: string;
  segment: string;
  rank: number;
}

const byRank = (a: Place, b: Place): number =>
  ascending(a.rank, b.rank) || ascending(a.bidderId, b.bidderId);
const bySegment = (a: Place, b: Place): number => ascending(a.segment, b.segment) || byRank(a, b);
const itself = (place: Place): Place => place;

/** The places of those who are waiting, lowest rank first. A change gives a new queue. */
export class Queue {
  static readonly EMPTY = new Queue(Table.empty(itself, byRank), Table.empty(itself, bySegment));

  private constructor(
    private readonly everyone: Table<Place, Place>,
    private readonly segments: Table<Place, Place>,
  ) {}

  get size(): number {
    return this.everyone.size;
  }

  /** Among everyone, or within a segment. */
  *places(segment?: string): Generator<Place, void> {
    if (segment === undefined) return yield* this.everyone.rows();
    for (const place of this.segments.rows({ segment, rank: -Infinity, bidderId: '' })) {
      if (place.segment !== segment) return;
      yield place;
    }
  }

  with(place: Place): Queue {
    return new Queue(this.everyone.with([place]), this.segments.with([place]));
  }

  without(place: Place): Queue {
    return new Queue(this.everyone.without(place), this.segments.without(place));
  }
}
