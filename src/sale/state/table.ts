import { BTreeEx } from 'sorted-btree/extended/index.js';

/** Small nodes, since each change copies those on the way to its row. */
const NODE_SIZE = 16;

/**
 * Rows in the order of their keys. A change gives a new table that shares nearly all of its memory
 * with the old one, so a turn costs about the same however long the queue is.
 */
export class Table<Row, Key = string> {
  private constructor(
    private readonly tree: BTreeEx<Key, Row>,
    private readonly keyOf: (row: Row) => Key,
  ) {}

  static empty<Row, Key = string>(
    keyOf: (row: Row) => Key,
    compare: (a: Key, b: Key) => number = ascending,
  ): Table<Row, Key> {
    return new Table(new BTreeEx<Key, Row>(undefined, compare, NODE_SIZE), keyOf);
  }

  get size(): number {
    return this.tree.size;
  }

  get(key: Key): Row | undefined {
    return this.tree.get(key);
  }

  /** Every row, or those from a key on. */
  rows(from?: Key): IterableIterator<Row> {
    return this.tree.values(from);
  }

  /** Adds each row, in place of any that has its key. */
  with(rows: Iterable<Row>): Table<Row, Key> {
    const tree = this.tree.clone();
    for (const row of rows) tree.set(this.keyOf(row), row);
    return new Table(tree, this.keyOf);
  }

  without(key: Key): Table<Row, Key> {
    return this.tree.has(key) ? new Table(this.tree.without(key), this.keyOf) : this;
  }

  /** The rows that were added or replaced. It does not look at those that the two tables share. */
  changedSince(earlier: Table<Row, Key>): Row[] {
    const changed: Row[] = [];
    const keep = (_: Key, row: Row): void => void changed.push(row);
    if (earlier !== this) this.tree.diffAgainst(earlier.tree, keep, undefined, keep);
    return changed;
  }
}

export function ascending<Key>(a: Key, b: Key): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
