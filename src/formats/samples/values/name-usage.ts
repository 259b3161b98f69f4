import { type Cell, fold, tidy } from '../../reading/cells.js';
import { atPluses, atSeparators, counted, mayBeOneName, printedList } from './joined-names.js';

export interface BundleSource {
  /** Visits every cell that names items. It is called once at most, at the first doubt. */
  scan(visit: (cell: Cell) => void): void;
  /**
   * `bids` follow the rule that a plus joins items. `products` are a shop's or a header's own
   * names. `exported` is what Sibyl wrote, with nothing but a bare plus between items.
   */
  kind: 'bids' | 'products' | 'exported';
  column?: string;
}

/** How the file uses its names. */
export interface Usage {
  /** Names that are items: they stand alone, or at the start of one list and later in another. */
  items: Set<string>;
  /** The number of different cells that a name is a part of. */
  partOf: Map<string, number>;
  hasLists: boolean;
}

const MOST_CELLS_SURVEYED = 100_000;
/** In characters. A longer cell is split at its pluses only. */
export const LONGEST_LIST = 2_000;

export function usageIn({ scan, kind }: BundleSource): Usage {
  const cells = new Set<string>();
  scan((cell) => {
    if (cells.size < MOST_CELLS_SURVEYED) cells.add(tidy(cell).slice(0, LONGEST_LIST));
  });
  const usage: Usage = { items: new Set(), partOf: new Map(), hasLists: false };
  const lists: string[][] = [];
  for (const text of cells) {
    const pieces = atPluses(text);
    const isJoined =
      kind === 'bids' && !pieces.some((piece, at) => at > 0 && mayBeOneName(pieces[at - 1], piece));
    for (const piece of printedList(text) ?? (isJoined ? pieces : [text])) {
      const parts = atSeparators(piece);
      if (parts.length > 1) lists.push(parts.map(fold));
      else usage.items.add(fold(piece));
      for (const units of parts.map(counted))
        if (units?.isPlain && kind === 'bids') usage.items.add(fold(units.name));
    }
  }
  const firsts = new Set(lists.map(([first]) => first));
  for (const parts of lists) {
    for (const part of parts) usage.partOf.set(part, (usage.partOf.get(part) ?? 0) + 1);
    const moved = parts.slice(1).filter((part) => firsts.has(part));
    for (const part of moved) usage.items.add(part);
    usage.hasLists ||= moved.length > 0 || parts.every((part) => usage.items.has(part));
  }
  return usage;
}
