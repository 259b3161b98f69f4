/** Finds the columns that say what was bid on, and how much. */
import { quoted } from '../../reading/cells.js';
import { flagOf } from '../columns/labels.js';
import * as words from '../columns/words.js';
import type { Roles } from './roles.js';
import { amountColumns, findValue, isSpokenFor, mayBeItem } from './value-column.js';

export function findBidColumns(roles: Roles): void {
  if (roles.collector.options.as) return;
  const guessedItems = findItems(roles);
  findValue(roles);
  const { items, value } = roles.at;
  if (!guessedItems || value === undefined) return;
  const others = roles.free().filter((at) => roles.grid.holdsText(at));
  roles.collector.notes.ask(
    `No column is called "item", so ${quoted(roles.grid.header[items!])} is read as what was bid on.`,
    { columns: roles.names([items!]) },
    ...roles.choices('items', [items!, ...others], (name) => `The items are in ${name}`),
  );
}

/** Returns whether the column is a guess. */
function findItems(roles: Roles): boolean {
  const { grid, collector } = roles;
  if (!roles.isOpen('items')) return false;
  const filtered = Object.keys(collector.options.where ?? {}).map((name) => grid.named(name));
  const named = words
    .matching(grid.words, ...words.ITEMS)
    .filter((at) => roles.free().includes(at) || filtered.includes(at));
  const texts = (...names: RegExp[]): number[] =>
    roles.free(...names).filter((at) => grid.holdsText(at));
  const { plain, likely, loose } = amountColumns(roles);
  const hasValue = roles.at.value !== undefined || plain.length > 0;
  const isOrder = roles.free(words.ORDER, words.QUANTITY).length > 0;
  const amounts = new Set([...plain, ...likely, ...loose]);
  const hasNoItemColumns = (): boolean =>
    roles.surelyItems.size === 0 &&
    loose.filter((at) => words.WILLINGNESS.test(grid.words[at])).length < 2 &&
    roles.free().every((at) => amounts.has(at) || !mayBeItem(roles, at));
  const isLong = hasValue || (amounts.size > 0 && (isOrder || hasNoItemColumns()));
  const sellsThese = (at: number): boolean =>
    2 * grid.cells(at).filter((cell) => collector.names.isKnown(cell)).length > grid.top.length;
  const hasTicks = roles.rest().some((at) => {
    const cells = grid.cells(at);
    const isFlags =
      cells.some((cell) => flagOf(cell) === 1) && cells.every((cell) => flagOf(cell) !== undefined);
    return isFlags && !isSpokenFor(grid.words[at]);
  });

  const products = isLong && (isOrder || !hasTicks) ? texts(words.PRODUCT) : [];
  const isCode = (at: number): boolean => /^sku|id$/.test(grid.words[at]) || grid.holdsNumbers(at);
  // An export has codes beside its names. A column of amounts called "Bundle" is an item.
  const isExport =
    words.matching(grid.words, words.ORDER, words.WINNING_BID, words.UNIT_PRICE, words.PAID)
      .length > 0;
  const usable = named.filter((at) => hasValue || amounts.size > 0 || !grid.holdsNumbers(at));
  const readable = isExport ? [...usable.filter((at) => !isCode(at)), ...products] : [];
  const candidates = [...new Set([...readable, ...usable, ...products])];
  const [first, ...rivals] = [...candidates.filter(sellsThese), ...candidates];
  if (first !== undefined) {
    roles.give('items', first);
    const others = rivals.filter(
      (at) => at !== first && !(grid.settles(at, first) && grid.settles(first, at)) && !isCode(at),
    );
    roles.askAboutRivals('items', others);
    return false;
  }
  if (!isLong || hasTicks) return false;
  roles.give('items', texts().find(sellsThese));
  if (roles.at.items !== undefined) return false;
  // Beside its winner, a row's "name" is the lot's.
  const names = roles.free(words.BIDDER[2]).length > 0 ? texts(/^name$/) : [];
  roles.give('items', [...texts(words.THING), ...names][0]);
  return roles.at.items !== undefined;
}
