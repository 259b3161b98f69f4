import { InputError } from '../../../engine/errors.js';
import {
  type Cell,
  fold,
  isBlank,
  quoted,
  quotedList,
  type ScanRows,
} from '../../reading/cells.js';
import type { Collector } from '../values/collector.js';
import { candidates, headerWords, PREVIEW_ROWS, type Role } from './header.js';
import { readings } from '../values/numbers.js';
import type { Preview } from '../report/sample-file.js';

/** What each column of a table is for, by position. */
export interface Layout extends Partial<Record<Role, number>> {
  kind: 'long' | 'wide' | 'indicator';
  budget?: number;
  /** In a wide or 0/1 table, the columns that stand for items. */
  itemColumns: number[];
}

const ROLES: Role[] = ['bidder', 'items', 'value', 'weight'];
const NOT_AN_ITEM = /^(|index|unnamed \d+|row|no|nr|(grand )?total|sum|timestamp|date|(.* )?id)$/;
const HOW_TO_NAME =
  'Name the bidder, items and value columns, or say that each column is an item (as: additive)';

/** How many units a cell of a 0/1 table asks for, if it is a plain yes or no. */
export function flagOf(cell: Cell | undefined): 0 | 1 | undefined {
  const text = fold(cell);
  if (/^(1([.,]0+)?|x|y|yes|true|✓)$/.test(text)) return 1;
  return isBlank(text) || /^(0([.,]0+)?|n|no|false)$/.test(text) ? 0 : undefined;
}

export function columnNamed(header: string[], name: string, place: string): number {
  const matches = header.flatMap((cell, at) => (fold(cell) === fold(name) ? [at] : []));
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) throw new InputError(place, `has two columns named ${quoted(name)}`);
  throw new InputError(place, `has no column ${quoted(name)}; it has ${quotedList(header, 20)}`);
}

/** Tells the layout from the header, and from the cells where the header does not settle it. */
export function recogniseLayout(
  header: string[],
  place: string,
  scan: ScanRows,
  collector: Collector,
): Layout {
  const { options, notes, names } = collector;
  const { roles, rest } = assignRoles(header, place, collector);
  const lacking = (role: Role): InputError =>
    new InputError(place, `has no ${role} column among ${quotedList(header, 20)}. ${HOW_TO_NAME}`);

  if (roles.items !== undefined) {
    if (roles.value === undefined) throw lacking('value');
    const quantity = rest.find((at) => /^(quantity|qty|units)$/.test(headerWords(header[at])));
    if (quantity !== undefined) {
      notes.warn(`The column ${quoted(header[quantity])} is not read: write two units as "a+a".`);
    }
    return { kind: 'long', ...roles, itemColumns: [] };
  }

  const kind = roles.value === undefined ? 'wide' : 'indicator';
  const budget = rest.find(
    (at) => headerWords(header[at]) === 'budget' && !names.isKnown(header[at]),
  );
  const open = rest.filter((at) => at !== budget);
  const tallies = tallyCells(scan, open, kind === 'wide' ? readings : flagOf);
  const itemColumns: number[] = [];
  const unread: string[] = [];
  open.forEach((at, index) => {
    const { fitting, filled } = tallies[index];
    const mayNameBidders = at === 0 && kind === 'wide' && roles.bidder === undefined;
    const isItem =
      fitting * 2 >= filled &&
      !(NOT_AN_ITEM.test(headerWords(header[at])) && !/\p{So}/u.test(header[at])) &&
      !(mayNameBidders && open.length > 1 && numbersTheRows(collector.found.preview));
    if (isItem || names.isKnown(header[at])) itemColumns.push(at);
    else if (mayNameBidders) {
      roles.bidder = at;
      if (header[at]) collector.found.columns.bidder = header[at];
    } else if (filled > 0) unread.push(header[at]);
  });

  const sellsOneItem = options.items?.length === 1 && kind === 'indicator';
  if (sellsOneItem && itemColumns.length === 0 && unread.length === 0) {
    return { kind: 'long', ...roles, itemColumns };
  }
  // Text beside a lone column of numbers is far likelier a long table in unknown words.
  const isLoneAmount = kind === 'wide' && itemColumns.length === 1 && unread.length > 0;
  if (itemColumns.length === 0 || (isLoneAmount && !options.as)) throw lacking('items');
  checkItemHeaders(
    itemColumns.map((at) => header[at]),
    place,
    candidates(header, 'bidder').length > 0 || Boolean(options.columns?.bidder ?? options.as),
  );
  if (unread.length > 0) notes.warn(`Columns not read as items: ${quotedList(unread)}.`);
  return { kind, ...roles, budget, itemColumns };
}

/** Gives each role to the column named for it, or else the likeliest; `rest` are those left over. */
function assignRoles(
  header: string[],
  place: string,
  { options, notes, names, found }: Collector,
): { roles: Partial<Record<Role, number>>; rest: number[] } {
  const { columns = {}, ignoreColumns = [], where = {}, segmentColumn } = options;
  const spokenFor = [
    ...Object.values(columns),
    ...ignoreColumns,
    ...Object.keys(where),
    segmentColumn,
  ];
  const taken = new Set(
    spokenFor.flatMap((name) => (name ? [columnNamed(header, name, place)] : [])),
  );

  const roles: Partial<Record<Role, number>> = {};
  for (const role of ROLES) {
    if (options.as && !columns[role] && (role === 'items' || role === 'value')) continue;
    const isFree = (at: number): boolean =>
      !names.isKnown(header[at]) &&
      (!taken.has(at) || (role === 'items' && isFiltered(header[at], where)));
    const [likeliest, ...rivals] =
      columns[role] === undefined ? candidates(header, role).filter(isFree) : [];
    const name = columns[role] ?? header[likeliest];
    if (!name) continue;
    roles[role] = columnNamed(header, name, place);
    found.columns[role] = header[roles[role]];
    for (const at of [roles[role], ...rivals]) taken.add(at);
    const passedOver = quotedList(rivals.map((at) => header[at]));
    if (passedOver) notes.warn(`Took ${quoted(name)} as the ${role} column, not ${passedOver}.`);
  }
  if (new Set(Object.values(roles)).size < Object.keys(roles).length) {
    throw new InputError(place, 'one column is named for two roles');
  }
  return { roles, rest: [...header.keys()].filter((at) => !taken.has(at)) };
}

/** Whether the first column counts 1, 2, 3 and on, for longer than amounts would by chance. */
const numbersTheRows = ({ rows }: Preview): boolean =>
  rows.length === PREVIEW_ROWS && rows.every(({ cells }, at) => cells[0] === String(at + 1));

const isFiltered = (name: string, where: Record<string, string>): boolean =>
  Object.keys(where).some((key) => fold(key) === fold(name));

function tallyCells(
  scan: ScanRows,
  columns: number[],
  read: (cell: Cell) => unknown,
): { filled: number; fitting: number }[] {
  const tallies = columns.map(() => ({ filled: 0, fitting: 0 }));
  scan((cells) => {
    for (let index = 0; columns[index] < cells.length; index++) {
      const cell = cells[columns[index]];
      if (isBlank(cell)) continue;
      tallies[index].filled++;
      if (read(cell) !== undefined) tallies[index].fitting++;
    }
  });
  return tallies;
}

function checkItemHeaders(names: string[], place: string, isSurelyHeader: boolean): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(fold(name))) throw new InputError(place, `has two columns named ${quoted(name)}`);
    seen.add(fold(name));
  }
  const numbered =
    names.length > 1 &&
    names.every((name, at) => Number(name) === Number(names[0]) + at) &&
    Number(names[0]) <= 1;
  if (!isSurelyHeader && !numbered && names.every((name) => readings(name))) {
    throw new InputError(
      place,
      'holds numbers where the header should be; add a row of column names',
    );
  }
}
