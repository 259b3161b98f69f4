import { unguarded } from '../../csv-export.js';
import { type Cell, fold, quotedList, tidy } from '../../reading/cells.js';
import { FILE_LIMITS } from '../../reading/limits.js';
import { BadRow } from '../report/notes.js';
import type { Collector } from './collector.js';
import {
  atConjunctions,
  atPluses,
  atSeparators,
  counted,
  mayBeOneName,
  printedList,
} from './joined-names.js';
import { type BundleSource, LONGEST_LIST, type Usage, usageIn } from './name-usage.js';

/** Most cells are words between bare pluses, and need no closer look. */
const PLAIN = /^[a-z][\w-]*( [a-z][\w-]*)?( ?\+ ?[a-z][\w-]*( [a-z][\w-]*)?)*$/i;
const NOT_PLAIN = / x\d|[^ ]\+ /i;
const MOST_PLUSES_IN_NAME = 3;

/** Tells which items a cell names. It splits a name only where the file shows the parts to be items. */
export class BundleReader {
  private usage?: Usage;
  private readonly doubts = new Set<string>();
  private readonly hasPlusInName: boolean;

  constructor(
    private readonly source: BundleSource,
    private readonly collector: Collector,
  ) {
    this.hasPlusInName = (collector.options.items ?? []).some(({ id, name }) =>
      `${id}${name}`.includes('+'),
    );
  }

  read(cell: Cell): number[] {
    return this.namesIn(cell).map((name) => this.collector.names.item(name));
  }

  namesIn(cell: Cell): string[] {
    const { names, options } = this.collector;
    const text = unguarded(tidy(cell));
    if (options.joinedNames === 'whole' || names.isKnown(text)) return [text];
    const isUsual = this.source.kind === 'bids' && !this.hasPlusInName;
    if (isUsual && text.length < LONGEST_LIST && PLAIN.test(text) && !NOT_PLAIN.test(text)) {
      return text.split('+');
    }
    if (this.source.kind === 'exported') return this.betweenPluses(text);
    const found: string[] = [];
    const printed = printedList(text);
    for (const piece of printed ?? this.betweenPluses(text)) {
      for (const name of printed ? [piece] : this.listed(piece)) {
        found.push(...this.units(name));
        if (found.length <= FILE_LIMITS.unitsInBundle) continue;
        throw new BadRow(`has a bundle of more than ${FILE_LIMITS.unitsInBundle} units`);
      }
    }
    return found;
  }

  /** Whether to split a name that the file leaves in doubt. */
  mayJoin(text: string): boolean {
    const { joinedNames } = this.collector.options;
    if (!joinedNames && this.doubts.size < FILE_LIMITS.items) this.doubts.add(text);
    return joinedNames === 'split';
  }

  askAboutDoubts(): void {
    if (this.doubts.size === 0) return;
    const { column } = this.source;
    this.collector.notes.ask(
      `Read as one item, though it may be a bundle: ${quotedList([...this.doubts], 4)}. A bundle's items are usually joined with +.`,
      { columns: column === undefined ? [...this.doubts] : [column] },
      ['Each name is one item', { joinedNames: 'keep' }],
      ['They are bundles', { joinedNames: 'split' }],
    );
  }

  private betweenPluses(text: string): string[] {
    const pieces = atPluses(text);
    const found: string[] = [];
    for (let at = 0; at < pieces.length;) {
      const upTo = (end: number): string => pieces.slice(at, end).join('+').trim();
      let end = Math.min(pieces.length, at + 1 + MOST_PLUSES_IN_NAME);
      while (end > at && !this.collector.names.isKnown(upTo(end))) end--;
      if (end === at) {
        end++;
        while (end < pieces.length && !this.joins(pieces[end - 1], pieces[end], text)) end++;
      }
      found.push(upTo(end));
      at = end;
    }
    return found;
  }

  private joins(left: string, right: string, text: string): boolean {
    const { kind } = this.source;
    if (kind === 'exported') return !left.endsWith(' ') && !right.startsWith(' ');
    if (kind === 'bids' && (!mayBeOneName(left, right) || this.isItem(right))) return true;
    if ([left, right].every((piece) => this.isItem(counted(piece.trim())?.name ?? piece)))
      return true;
    return !/\d$/.test(left) && this.mayJoin(text);
  }

  private listed(text: string): string[] {
    if (text.length > LONGEST_LIST || this.collector.names.isKnown(text)) return [text];
    const isUnits = (part: string): boolean =>
      this.isItem(part) || this.isItem(counted(part)?.name ?? part);
    const isItem = (part: string): boolean => isUnits(part) || atConjunctions(part).every(isUnits);
    const separated = atSeparators(text);
    const parts = separated.length > 1 ? separated : atConjunctions(text);
    if (parts.length < 2) return this.spaced(text);
    const { hasLists, partOf } = this.survey();
    const isList = separated.length > 1;
    const isShown = parts.every(isItem) || (isList && hasLists && parts.some(isItem));
    const isOwnList =
      isList && this.source.kind === 'bids' && this.collector.found.layout !== 'price-list';
    const isSuspect = (): boolean =>
      parts.some((part) => isItem(part) || (isOwnList && partOf.get(fold(part))! > 1)) ||
      (isOwnList && /^(items|bundle|products)/i.test(this.source.column ?? ''));
    if (!isShown && !(isSuspect() && this.mayJoin(text))) return [text];
    return isList ? parts.flatMap((part) => this.listed(part)) : parts;
  }

  /** "1 2" and "booth_keynote", where each word is an item. */
  private spaced(text: string): string[] {
    const parts = text.split(/[ _]/);
    if (parts.length < 2 || !parts.every((part) => this.isItem(part))) return [text];
    return /^[\d ]+$/.test(text) || this.mayJoin(text) ? parts : [text];
  }

  private units(text: string): string[] {
    const found = this.collector.names.isKnown(text) ? undefined : counted(text);
    if (!found) return [text];
    const { name, count, isPlain } = found;
    const singular = name.replace(/s$/, '');
    if (
      count > 1 &&
      singular !== name &&
      /^\d/.test(text) &&
      this.isItem(singular) &&
      !this.collector.names.isKnown(name)
    ) {
      return Array<string>(count).fill(singular);
    }
    const isCount = isPlain
      ? this.source.kind === 'bids' || this.isItem(name) || this.mayJoin(text)
      : this.isItem(name) && (/\d ?[x×]|[x×] ?\d/.test(text) || this.mayJoin(text));
    return isCount ? Array<string>(count).fill(name) : [text];
  }

  private isItem(name: string): boolean {
    return this.collector.names.isKnown(name) || this.survey().items.has(fold(name));
  }

  private survey(): Usage {
    return (this.usage ??= usageIn(this.source));
  }
}
