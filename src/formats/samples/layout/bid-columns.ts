/** Finds the columns that say what was bid on, and how much. */
import { quoted } from '../../reading/cells.js';
import { flagOf } from '../columns/labels.js';
import * as words from '../columns/words.js';
import type { Roles } from './roles.js';
import { amountColumns, findValue, isSpokenFor, mayBeItem } from './value-column.js';

export function findBidColumns(roles: Roles): void {
  if (roles.collector.options.as) return;
  const [named, ...rivals] = roles.isOpen('items') ? namedItemColumns(roles) : [];
  const guess = named === undefined && roles.isOpen('items') ? guessedItemColumn(roles) : undefined;
  roles.give('items', named ?? guess);
  if (named !== undefined) {
    const differs = (at: number): boolean =>
      !roles.grid.settles(at, named) || !roles.grid.settles(named, at);
    roles.askAboutRivals(
      'items',
      rivals.filter((at) => !holdsCodes(roles, at) && differs(at)),
    );
  }
  findValue(roles);
  if (guess === undefined || roles.at.value === undefined || namesStock(roles, guess)) return;
  const others = roles.free().filter((at) => roles.grid.holdsText(at));
  roles.collector.notes.ask(
    `No column is called "item", so ${quoted(roles.grid.header[guess])} is read as what was bid on.`,
    { columns: roles.names([guess]) },
    ...roles.choices('items', [guess, ...others], (name) => `The items are in ${name}`),
  );
}

const holdsCodes = ({ grid }: Roles, at: number): boolean =>
  /^sku|id$/.test(grid.words[at]) || grid.holdsNumbers(at);

/** Whether most of a column's cells are the market's own items. */
const namesStock = ({ grid, collector }: Roles, at: number): boolean =>
  2 * grid.cells(at).filter((cell) => collector.names.isKnown(cell)).length > grid.top.length;

const textColumns = (roles: Roles, ...names: RegExp[]): number[] =>
  roles.free(...names).filter((at) => roles.grid.holdsText(at));

const hasOrderColumns = (roles: Roles): boolean =>
  roles.free(words.ORDER, words.QUANTITY).length > 0;

/** The columns whose names say that they hold items, likeliest first. */
function namedItemColumns(roles: Roles): number[] {
  const { grid, collector } = roles;
  const filtered = Object.keys(collector.options.where ?? {}).map((name) => grid.named(name));
  const open = new Set([...roles.free(), ...filtered]);
  const hasAmounts =
    roles.at.value !== undefined || Object.values(amountColumns(roles)).flat().length > 0;
  // With no other amounts, a column of numbers called "Bundle" is itself an item.
  const named = words
    .matching(grid.words, ...words.ITEMS)
    .filter((at) => open.has(at) && (hasAmounts || !grid.holdsNumbers(at)));
  const products = textColumns(roles, words.PRODUCT);
  const isList =
    products.length > 0 && hasOneAmountARow(roles) && (hasOrderColumns(roles) || !hasTicks(roles));
  const all = [...named, ...(isList ? products : [])];
  // An export has codes beside its names.
  const isExport =
    words.matching(grid.words, words.ORDER, words.WINNING_BID, words.UNIT_PRICE, words.PAID)
      .length > 0;
  const readable = isExport ? all.filter((at) => !holdsCodes(roles, at)) : [];
  return [...new Set([...all.filter((at) => namesStock(roles, at)), ...readable, ...all])];
}

function guessedItemColumn(roles: Roles): number | undefined {
  if (!hasOneAmountARow(roles) || hasTicks(roles)) return undefined;
  const stocked = textColumns(roles).filter((at) => namesStock(roles, at));
  // Beside its winner, a row's "name" is the lot's.
  const hasWinner = words.matching(roles.grid.words, words.BIDDER[2]).length > 0;
  return [...stocked, ...textColumns(roles, words.THING, ...(hasWinner ? [/^name$/] : []))][0];
}

/** Whether a row has one amount, and not one for each item. */
function hasOneAmountARow(roles: Roles): boolean {
  const { plain, likely, loose } = amountColumns(roles);
  if (roles.at.value !== undefined || plain.length > 0) return true;
  const amounts = new Set([...likely, ...loose]);
  if (amounts.size === 0) return false;
  if (hasOrderColumns(roles)) return true;
  return (
    roles.surelyItems.size === 0 &&
    loose.filter((at) => words.WILLINGNESS.test(roles.grid.words[at])).length < 2 &&
    roles.free().every((at) => amounts.has(at) || !mayBeItem(roles, at))
  );
}

/** Whether some column could be an item in a table of 0 and 1. */
function hasTicks(roles: Roles): boolean {
  return roles.rest().some((at) => {
    const flags = roles.grid.cells(at).map(flagOf);
    return flags.includes(1) && !flags.includes(undefined) && !isSpokenFor(roles.grid.words[at]);
  });
}
