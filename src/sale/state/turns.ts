import { Table } from './table.js';
import type { Turn } from './turn.js';

const byDeadline = (a: Turn, b: Turn): number => a.expiresAt - b.expiresAt || a.number - b.number;

/** The turns that are under way. A walk-in sale has thousands, so no step may have to read them all. */
export class Turns {
  static readonly NONE = new Turns(
    Table.empty<Turn>(({ bidderId }) => bidderId),
    Table.empty<Turn, Turn>((turn) => turn, byDeadline),
  );

  private constructor(
    private readonly ofBidders: Table<Turn>,
    private readonly deadlines: Table<Turn, Turn>,
  ) {}

  get size(): number {
    return this.ofBidders.size;
  }

  get(bidderId: string): Turn | undefined {
    return this.ofBidders.get(bidderId);
  }

  /** In the order of their bidders' ids. */
  rows(): IterableIterator<Turn> {
    return this.ofBidders.rows();
  }

  soonestFirst(): IterableIterator<Turn> {
    return this.deadlines.rows();
  }

  /** Adds each turn, in place of any that its bidder has. */
  with(turns: readonly Turn[]): Turns {
    const replaced = turns.flatMap(({ bidderId }) => this.get(bidderId) ?? []);
    const others = replaced.reduce((table, turn) => table.without(turn), this.deadlines);
    return new Turns(this.ofBidders.with(turns), others.with(turns));
  }

  without(bidderId: string): Turns {
    const turn = this.get(bidderId);
    return turn ? new Turns(this.ofBidders.without(bidderId), this.deadlines.without(turn)) : this;
  }

  changedSince(earlier: Turns): Turn[] {
    return this.ofBidders.changedSince(earlier.ofBidders);
  }
}
