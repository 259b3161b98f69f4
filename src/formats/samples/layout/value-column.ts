import { fold, quoted, quotedList } from '../../reading/cells.js';
import * as words from '../columns/words.js';
import { isClose, roughly } from '../values/numbers.js';
import type { Roles } from './roles.js';

const AMOUNTS = [words.UNIT_PRICE, words.PAID, words.ORDER_TOTAL];
/** No one's offer, though the name has a word for money in it. */
const NOT_OFFERED =
  /\b(id|no|number|count|time|date|bids|tax|fees?|discount|refund\w*|shipping|increment|starting|opening|minimum|reserve|retail|market|compare)\b/;
const MOST_UNITS_CALLED_AMOUNT = 20;

const NO_ITEMS = [
  words.BOOKKEEPING,
  words.DETAIL,
  words.MAYBE_DETAIL,
  words.TOTAL,
  words.PERSON,
  words.ORDER,
  words.QUANTITY,
  ...words.BIDDER,
];

/** Whether a column's name says that it is something other than an item. */
export const isSpokenFor = (word: string): boolean => NO_ITEMS.some((name) => name.test(word));

export const mayBeItem = ({ grid }: Roles, at: number): boolean =>
  grid.holdsNumbers(at) && !isSpokenFor(grid.words[at]);

/** The columns that may hold the amounts, by how plainly their names say so. */
export function amountColumns(roles: Roles): {
  plain: number[];
  likely: number[];
  loose: number[];
} {
  const { grid } = roles;
  const holdsAmounts = (at: number): boolean => grid.holdsNumbers(at);
  const winning = roles.free(words.WINNING_BID).filter(holdsAmounts);
  const named = roles.free(...words.VALUE);
  const bids = roles.free(words.VALUE[1]).filter(holdsAmounts);
  // A log of bids may note each lot's final price, which is then no one's bid but the winner's.
  const plain = [...new Set([...(bids.length > 0 ? [] : winning), ...named, ...winning])];
  return {
    plain: [...plain.filter(holdsAmounts), ...plain.filter((at) => !holdsAmounts(at))],
    likely: roles.free(...AMOUNTS).filter(holdsAmounts),
    loose: roles
      .free(words.LINE_TOTAL, words.SOME_AMOUNT)
      .filter((at) => holdsAmounts(at) && !NOT_OFFERED.test(grid.words[at])),
  };
}

export function findValue(roles: Roles): void {
  if (!roles.isOpen('value')) return;
  const { grid, collector } = roles;
  const { plain, likely, loose } = amountColumns(roles);
  const isLong = roles.at.items !== undefined;
  const [lead] = plain;
  const isText =
    lead !== undefined && grid.cells(lead).length > 0 && grid.numbers(lead).length === 0;
  const numeric = roles.free().filter((at) => grid.holdsNumbers(at));
  if (isText && (isLong ? numeric : loose).length > 0) {
    throw collector.notes.refusal(
      grid.place,
      `has no numbers under ${quoted(grid.header[lead])}, which was taken as the value column; it holds ${quotedList(grid.cells(lead), 2)}`,
      { columns: roles.names([lead]) },
      ...roles.choices('value', numeric, (name) => `The amounts are in ${name}`),
    );
  }
  const candidates = isLong ? [...new Set([...plain, ...likely, ...loose])] : plain;
  const counts =
    isLong && candidates.length > 1
      ? candidates.find((at) => countsUnits(roles, at, candidates))
      : undefined;
  if (counts !== undefined) roles.give('quantity', counts);
  const [first, ...others] = candidates.filter((at) => at !== counts);
  if (first === undefined) return;
  roles.give('value', first);

  const isVague =
    ![...plain, ...likely].includes(first) && !words.LINE_TOTAL.test(grid.words[first]);
  const isOrder = roles.free(words.ORDER).length > 0 || /^line ?item/.test(grid.words[first]);
  const isTotal = (at: number): boolean =>
    [words.LINE_TOTAL, words.ORDER_TOTAL, words.PAID].some((name) => name.test(grid.words[at]));
  const hasQuantity = roles.at.quantity !== undefined || roles.free(words.QUANTITY).length > 0;
  const isSame = (at: number): boolean =>
    grid.top.every(
      (cells) =>
        fold(cells[at]) === fold(cells[first]) ||
        isClose(roughly(cells[at]), roughly(cells[first])),
    );
  // An order's totals follow from its prices, so they are no rivals to them.
  const follows = (at: number): boolean =>
    (isOrder || hasQuantity) && (isTotal(at) || words.UNIT_PRICE.test(grid.words[at]));
  const rivals = others.filter(
    (at) => !isSame(at) && !follows(at) && (plain.includes(at) || !isOrder),
  );
  roles.askAboutRivals(
    'value',
    isVague && rivals.length === 0
      ? numeric.filter((at) => at !== first && mayBeItem(roles, at))
      : rivals,
  );
  if (!isLong) roles.setAside(others);
}

/** "Amount" is how many, and not how much, where it holds small counts beside a price. */
function countsUnits(roles: Roles, at: number, amounts: number[]): boolean {
  const { grid } = roles;
  if (
    grid.words[at] !== 'amount' ||
    !roles.isOpen('quantity') ||
    roles.free(words.QUANTITY).length > 0
  )
    return false;
  const isCounts = (column: number): boolean =>
    grid
      .cells(column)
      .every((cell) => /^\d+$/.test(String(cell)) && Number(cell) <= MOST_UNITS_CALLED_AMOUNT);
  if (!isCounts(at) || amounts.every(isCounts)) return false;
  const name = grid.header[at];
  roles.collector.notes.ask(
    `${quoted(name)} holds small whole numbers, so it is read as a quantity and not as money.`,
    { columns: [name] },
    ['It is a quantity', { columns: { quantity: name } }],
    ['It is money', { columns: { value: name } }],
  );
  return true;
}
