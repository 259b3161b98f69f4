import { InputError } from '../../../engine/errors.js';
import { FILE_LIMITS } from '../../reading/limits.js';
import { type Cell, fold, quoted, quotedList, tidy } from '../../reading/cells.js';
import { BadRow, type Notes } from '../report/notes.js';
import type { ReadOptions } from '../report/sample-file.js';

/** Stands for an item that the market does not sell. */
export const NOT_SOLD = -1;

const MIN_LENGTH_FOR_TYPOS = 4;

interface Spelling {
  item: number;
  uses: number;
  /** The market's item that this looks like a slip for. */
  slipFor?: string;
}

/** Numbers a file's items, so that every spelling of a name is one item. */
export class ItemNames {
  private readonly ids: string[];
  private readonly marketSize: number;
  private readonly closed: boolean;
  private readonly byFolded = new Map<string, number>();
  private readonly spellings = new Map<string, Spelling>();

  constructor(private readonly options: ReadOptions) {
    const items = options.items ?? [];
    this.ids = items.map(({ id }) => id);
    this.marketSize = items.length;
    this.closed = items.length > 0 && !options.keepOtherItems;
    items.forEach(({ name }, item) => name && this.byFolded.set(fold(name), item));
    items.forEach(({ id }, item) => {
      this.byFolded.set(fold(id), item);
      this.spellings.set(id, { item, uses: 0 });
    });
  }

  /** Whether the market lists it. */
  isKnown(cell: Cell): boolean {
    return this.marketSize > 0 && (this.byFolded.get(fold(cell)) ?? Infinity) < this.marketSize;
  }

  /** The item that a bid names. One that the market lacks spoils the row, unless told otherwise. */
  item(cell: Cell, mayBeOther = this.options.skipOtherItems): number {
    const name = this.spellings.has(String(cell)) ? String(cell) : tidy(cell);
    const spelling = this.spellings.get(name) ?? this.learn(name);
    if (spelling.slipFor !== undefined) {
      throw new BadRow(`unknown item ${quoted(name)}; did you mean ${quoted(spelling.slipFor)}?`);
    }
    if (spelling.item === NOT_SOLD && !mayBeOther) {
      const hint = /[,;|&]/.test(name) ? ". Join a bundle's items with +" : '';
      const reason = `unknown item ${quoted(name)}; the market has ${quotedList(this.ids)}${hint}`;
      throw new BadRow(reason, 'skipOtherItems');
    }
    spelling.uses++;
    return spelling.item;
  }

  notSold(): string[] {
    return [...this.spellings]
      .filter(([, { item, uses }]) => item === NOT_SOLD && uses > 0)
      .map(([name]) => name);
  }

  /** Each item's id: the market's, or else the file's commonest spelling, the plainer on a tie. */
  settle(notes: Notes): string[] {
    const ids = [...this.ids];
    const mostVotes: number[] = [];
    for (const [name, { item, uses }] of this.spellings) {
      const votes = uses + (name === fold(name) ? 0.5 : 0);
      if (item < this.marketSize || votes <= (mostVotes[item] ?? 0)) continue;
      [ids[item], mostVotes[item]] = [name, votes];
    }
    const renamed: string[] = [];
    for (const [name, { item, uses }] of this.spellings) {
      const isAsListed = name === ids[item] || name === this.options.items?.[item]?.name;
      if (uses > 0 && item !== NOT_SOLD && !isAsListed)
        renamed.push(`${quoted(name)} as ${quoted(ids[item])}`);
    }
    if (renamed.length > 0) {
      notes.warn(`Read ${renamed.slice(0, 8).join(', ')}${renamed.length > 8 ? ', ...' : ''}.`);
    }
    const notSold = this.notSold();
    if (notSold.length > 0) {
      notes.warn(
        `Left out the bids on items that the market does not sell: ${quotedList(notSold)}.`,
      );
    }
    return ids;
  }

  private learn(name: string): Spelling {
    if (name === '') throw new BadRow('an item has no name');
    if (name === '__proto__') throw new BadRow(`${quoted(name)} cannot be an item's name`);
    if (name.length > FILE_LIMITS.nameLength) {
      throw new BadRow(`the name ${quoted(name)} is over ${FILE_LIMITS.nameLength} characters`);
    }
    const folded = fold(name);
    const spelling: Spelling = { item: this.byFolded.get(folded) ?? NOT_SOLD, uses: 0 };
    if (spelling.item === NOT_SOLD && this.closed) spelling.slipFor = this.nearest(folded);
    else if (spelling.item === NOT_SOLD) {
      spelling.item = this.ids.push(name) - 1;
      this.byFolded.set(folded, spelling.item);
    }
    this.spellings.set(name, spelling);
    if (this.ids.length > FILE_LIMITS.items || this.spellings.size > 3 * FILE_LIMITS.items) {
      throw new InputError(this.options.name, `names more than ${FILE_LIMITS.items} items`);
    }
    return spelling;
  }

  private nearest(folded: string): string | undefined {
    if (folded.length < MIN_LENGTH_FOR_TYPOS) return undefined;
    for (const [known, item] of this.byFolded) if (isSlip(folded, known)) return this.ids[item];
    return undefined;
  }
}

/** One letter added, dropped, changed or swapped. "lot 7" and "hall b" are no slips for their neighbours. */
function isSlip(typed: string, known: string): boolean {
  if (Math.abs(typed.length - known.length) > 1) return false;
  let start = 0;
  while (start < typed.length && typed[start] === known[start]) start++;
  let end = 0;
  const room = Math.min(typed.length, known.length) - start;
  while (end < room && typed.at(-1 - end) === known.at(-1 - end)) end++;
  const [from, to] = [typed, known].map((name) => name.slice(start, name.length - end));
  if (from.length > 2 || /\d/.test(from + to)) return false;
  const inWord = /\p{L}/u.test(known.charAt(start - 1) + known.charAt(known.length - end));
  return inWord && ((from.length <= 1 && to.length <= 1) || from === to[1] + to[0]);
}
