/** What to offer when a table may be a list of bids whose header is in unknown words. */
import type { InputError } from '../../../engine/errors.js';
import { fold, quoted, quotedList } from '../../reading/cells.js';
import type { Offered } from '../report/notes.js';
import type { Roles } from './roles.js';
import { isSpokenFor } from './value-column.js';

const HOW_TO_NAME = 'Name the bidder, items and value columns, or say that each column is an item';
/** A list of bids has its amount, and at times a rank or a count. */
const MOST_NUMBERS_IN_LIST = 3;

/** A bidder who comes back with another text each time is likelier bidding on that text. */
export function askWhetherLong(roles: Roles, numbers: number[], texts: number[]): void {
  const { grid, collector } = roles;
  const { bidder = 0 } = roles.at;
  if (roles.surelyItems.size > 0 || !grid.hasRepeats(bidder)) return;
  const isOnceEach = (column: number): boolean =>
    new Set(grid.top.map((cells) => `${fold(cells[bidder])}\n${fold(cells[column])}`)).size ===
    grid.top.length;
  const changing = texts.filter((column) => !isSpokenFor(grid.words[column]) && isOnceEach(column));
  const [name] = roles.names(changing);
  if (!name || (roles.at.bidder === undefined && !grid.hasRepeats(changing[0]))) return;
  const amounts = numbers.filter((column) => column !== bidder);
  const asList = pairings(roles, changing, amounts).map(([label, { columns }]): Offered => [
    label,
    { columns: { bidder: grid.header[bidder], ...columns } },
  ]);
  const asItems: Offered = ['Each column of numbers is an item', { as: 'additive' }];
  const doubt = `${quoted(grid.header[bidder])} repeats, so ${quoted(name)} may name the items`;
  if (grid.hasRepeats(changing[0]) && amounts.length <= MOST_NUMBERS_IN_LIST) {
    throw collector.notes.refusal(
      grid.place,
      `has no items column, but ${doubt}. ${HOW_TO_NAME}`,
      { columns: [name] },
      ...asList.slice(0, 6),
      asItems,
    );
  }
  collector.notes.ask(
    `Each row is read as a bidder and each column of numbers as an item. But ${doubt}.`,
    { columns: [name] },
    asItems,
    ...asList,
  );
}

function pairings(roles: Roles, texts: number[], numbers: number[]): Offered[] {
  return roles
    .names(texts.slice(0, 3))
    .flatMap((items) =>
      roles
        .names(numbers.slice(0, 3))
        .map((value): Offered => [
          `The items are in ${quoted(items)} and the amounts in ${quoted(value)}`,
          { columns: { items, value } },
        ]),
    );
}

export function lacking(role: 'items' | 'value', roles: Roles, likely: number[] = []): InputError {
  const { grid, collector, at } = roles;
  const free = roles.free();
  const texts = free.filter((column) => grid.holdsText(column));
  const numbers = likely.length > 0 ? likely : free.filter((column) => grid.holdsNumbers(column));
  const amounts = at.value === undefined ? numbers : [at.value];
  const offered: Offered[] =
    role === 'value'
      ? roles.choices('value', numbers, (name) => `The amounts are in ${name}`)
      : [
          ...pairings(roles, texts, amounts).slice(0, 6),
          ...roles
            .names(amounts.slice(0, 2))
            .map((name): Offered => [
              `${quoted(name)} is what each would pay for one item`,
              { as: 'additive', itemColumns: [name] },
            ]),
        ];
  if (role === 'items' && at.value !== undefined && numbers.length > 1) {
    offered.unshift([
      'Each other column of numbers is an item',
      { as: 'additive', ignoreColumns: roles.names([at.value]) },
    ]);
  }
  const reason = `has no ${role} column among ${quotedList(grid.header, 20)}. ${HOW_TO_NAME}`;
  return collector.notes.refusal(grid.place, reason, {}, ...offered);
}
