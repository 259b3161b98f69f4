/** Finds the columns of a shop's or a box office's export: orders, quantities and cancellations. */
import { fold, quoted } from '../../reading/cells.js';
import { FILE_LIMITS } from '../../reading/limits.js';
import { unitsIn } from '../columns/labels.js';
import * as words from '../columns/words.js';
import type { Roles } from './roles.js';

const PAYMENT_STATE = /^(paid|bezahlt|payée?|pagado|betaald|pagato)$/;
const NEARLY_QUANTITY = /\b(quantity|qty)\b|^(how many|(number |no |num )?of) (?!bid)/;
const MOST_UNITS_SUSPECTED = 20;

export function findOrder(roles: Roles): void {
  const { grid } = roles;
  // Shopify calls an order's number its name.
  const isShopify = grid.words.some((word) => /^line ?item name$/.test(word));
  const named = words.matching(
    grid.words,
    ...(isShopify ? [/^name$/] : []),
    /^order (id|no|number|code)$/,
    words.ORDER,
  );
  const [bidder = roles.at.bidder] = roles.free(...words.BIDDER.slice(0, 2), words.EMAIL);
  // A bare "order" may be a ranking, which starts again with each bidder.
  const isOrder = (at: number): boolean =>
    fold(grid.header[at]) !== 'order' ||
    (bidder === undefined
      ? grid.holdsText(at)
      : grid.settles(at, bidder) && (grid.hasRepeats(at) || grid.holdsText(at)));
  const isFree = (at: number): boolean => roles.free().includes(at) || at === roles.at.bidder;
  roles.offer(
    'order',
    named.filter((at) => isFree(at) && grid.cells(at).length > 0 && isOrder(at)),
  );
}

/** The columns that can mark a row as cancelled. An export may have several. */
export function findStatuses(roles: Roles): number[] {
  const { grid } = roles;
  if (!roles.isOpen('status')) return roles.at.status === undefined ? [] : [roles.at.status];
  const statuses = roles.free(words.STATUS).filter((at) => grid.holdsText(at));
  const unnamed = roles
    .free()
    .filter(
      (at) =>
        !words.BOOKKEEPING.test(grid.words[at]) &&
        grid.cells(at).some((cell) => /^(cancell?ed|refunded|storniert)$/.test(fold(cell))),
    );
  const columns = [...new Set([...statuses, ...roles.free(words.CANCELLED), ...unnamed])];
  roles.setAside(columns);
  roles.give(
    'status',
    columns.find((at) => grid.words[at] !== 'state'),
  );
  return columns;
}

/** Whether the amounts are what people paid, and not what they offered. */
export function holdsPayments(roles: Roles, statuses: number[]): boolean {
  const { grid, collector, at } = roles;
  if (collector.options.orders) return true;
  const value = grid.words[at.value!];
  if (/\b(bid|wtp|offer|valuation)s?\b/.test(value)) return false;
  return (
    at.order !== undefined ||
    words.PAID.test(value) ||
    /^line ?item/.test(value) ||
    statuses.some((column) => grid.cells(column).some((cell) => PAYMENT_STATE.test(fold(cell))))
  );
}

export function findQuantity(roles: Roles): void {
  const { grid, collector } = roles;
  if (!roles.isOpen('quantity')) return;
  const unitsUnder = (at: number): number[] =>
    grid
      .cells(at)
      .map(unitsIn)
      .filter((units) => !Number.isNaN(units));
  const named = roles
    .free(words.QUANTITY, NEARLY_QUANTITY)
    .filter((at) => unitsUnder(at).length > 0);
  const areUnits = (at: number): boolean => {
    const units = unitsUnder(at).filter(
      (number) => Number.isInteger(number) && number <= FILE_LIMITS.unitsInBundle,
    );
    return 2 * units.length > grid.cells(at).length;
  };
  const items = new Set(grid.cells(roles.at.items ?? -1).map((cell) => `${fold(cell)}s`));
  const isQuantity = (at: number): boolean =>
    words.QUANTITY.test(grid.words[at]) || items.has(grid.words[at].split(' ').at(-1)!);
  roles.give(
    'quantity',
    named.find((at) => isQuantity(at) && areUnits(at)),
  );
  if (roles.at.quantity !== undefined) return;

  const looksLikeUnits = (at: number): boolean => {
    const numbers = grid.numbers(at);
    const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
    const countsRows = numbers.length > 2 && numbers.every((number, row) => number === row + 1);
    return (
      grid.holdsNumbers(at) &&
      numbers.every(Number.isInteger) &&
      least >= 1 &&
      (least < most || numbers.length === 1) &&
      most > 1 &&
      most <= MOST_UNITS_SUSPECTED &&
      !countsRows &&
      ![words.DETAIL, words.MAYBE_DETAIL, words.BOOKKEEPING, words.ORDER].some((name) =>
        name.test(grid.words[at]),
      )
    );
  };
  const suspects = named.length > 0 ? named : roles.free().filter(looksLikeUnits);
  const [name] = roles.names(suspects);
  if (!name) return;
  collector.notes.ask(
    `${quoted(name)} may be a quantity. It is not read, so each amount is for one unit.`,
    { columns: roles.names(suspects) },
    ['There is no quantity', { columns: { quantity: '' } }],
    ...roles.choices('quantity', suspects, (each) => `The quantity is in ${each}`),
  );
}
