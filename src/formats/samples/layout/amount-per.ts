/** Tells what an amount pays for: one unit, all the units of its row, or a whole order. */
import { type Cell, fold, isBlank, quoted } from '../../reading/cells.js';
import { unitsIn } from '../columns/labels.js';
import * as words from '../columns/words.js';
import type { Offered } from '../report/notes.js';
import type { ReadOptions } from '../report/sample-file.js';
import { isClose, roughly } from '../values/numbers.js';
import type { Roles } from './roles.js';

export type AmountPer = NonNullable<ReadOptions['amountPer']>;

const MEANINGS: Record<AmountPer, string> = {
  unit: 'the price of one unit',
  row: 'the total for its row',
  order: 'the total for its whole order',
};
const EACH = /\b(each|per|unit|apiece|je|pro)\b|\/ ?\p{L}/iu;

interface Line {
  cells: Cell[];
  item: string;
  units: number;
  amount: number;
}

export function amountPer(roles: Roles): AmountPer {
  const { grid, collector, at } = roles;
  if (collector.options.amountPer) return collector.options.amountPer;
  const [name, word] = [grid.header[at.value!], grid.words[at.value!]];
  const lines = grid.top.map((cells): Line => ({
    cells,
    item: fold(cells[at.items ?? -1]),
    units: unitsIn(cells[at.quantity ?? -1]) || 1,
    amount: roughly(cells[at.value!]),
  }));
  const assume = (...[first, ...others]: AmountPer[]): AmountPer => {
    const example = lines.find(({ units, amount }) => units > 1 && amount > 0);
    const whole = example && example.amount * (first === 'unit' ? example.units : 1);
    const result =
      whole && first !== 'order'
        ? `, so ${example.units} units are worth ${Number(whole.toPrecision(12))} together`
        : '';
    collector.notes.ask(
      `${quoted(name)} is read as ${MEANINGS[first]}${result}.${at.quantity === undefined ? '' : ` The quantity is from ${quoted(grid.header[at.quantity])}.`}`,
      { columns: roles.names([at.value!, at.quantity ?? at.order!]) },
      ...[first, ...others].map((per): Offered => [`It is ${MEANINGS[per]}`, { amountPer: per }]),
    );
    return first;
  };

  if (words.UNIT_PRICE.test(word) || EACH.test(name)) return 'unit';
  if (at.order !== undefined) {
    if (words.ORDER_TOTAL.test(word)) return 'order';
    if (isOnceAnOrder(lines, at.order) && !words.VALUE[3].test(word))
      return assume('order', 'row', 'unit');
  }
  if (at.quantity === undefined) return 'row';
  if (words.LINE_TOTAL.test(word) || words.PAID.test(word)) return 'row';
  const several = lines.filter(({ units, amount }) => units > 1 && amount > 0);
  if (several.length === 0 && !hasSeveralLater(roles)) return 'row';

  for (const other of several.length > 0 ? roles.free() : []) {
    const all = (test: (line: Line, number: number) => boolean): boolean =>
      several.every((line) => test(line, roughly(line.cells[other])));
    if (all(({ units, amount }, total) => isClose(units * amount, total))) return 'unit';
    if (all(({ units, amount }, price) => isClose(units * price, amount))) return 'row';
  }
  const [asUnit, asRow] = [
    unevenness(lines, ({ amount }) => amount),
    unevenness(lines, ({ amount, units }) => amount / units),
  ];
  // Only a shop's fixed prices come out exactly even. Bids differ, so they leave a doubt.
  if (Math.min(asUnit, asRow) < 1e-6 && asUnit !== asRow) return asUnit < asRow ? 'unit' : 'row';
  const isUnit = asUnit === asRow ? words.VALUE[3].test(word) : asUnit < asRow;
  return isUnit ? assume('unit', 'row') : assume('row', 'unit');
}

function hasSeveralLater({ grid, at }: Roles): boolean {
  let found = false;
  grid.scan((cells) => !(found ||= unitsIn(cells[at.quantity!]) > 1));
  return found;
}

/** Whether each order of different items repeats one amount, or gives it only once. */
function isOnceAnOrder(lines: Line[], column: number): boolean {
  const orders = groupsOf(
    lines.filter(({ cells }) => !isBlank(cells[column])),
    ({ cells }) => fold(cells[column]),
  );
  const mixed = orders.filter((order) => order.some(({ item }) => item !== order[0].item));
  return (
    mixed.length > 0 &&
    mixed.every(
      ([first, ...others]) =>
        first.amount > 0 &&
        others.every(({ amount }) => Number.isNaN(amount) || amount === first.amount),
    )
  );
}

/** How much one item's unit price varies between the rows with different quantities. */
function unevenness(lines: Line[], unitPrice: (line: Line) => number): number {
  let sum = 0;
  for (const own of groupsOf(
    lines.filter(({ amount, units }) => amount > 0 && units > 0),
    ({ item }) => item,
  )) {
    if (own.every(({ units }) => units === own[0].units)) continue;
    const logs = own.map((line) => Math.log(unitPrice(line)));
    const mean = logs.reduce((total, log) => total + log, 0) / logs.length;
    sum += logs.reduce((total, log) => total + (log - mean) ** 2, 0);
  }
  return sum;
}

function groupsOf(lines: Line[], keyOf: (line: Line) => string): Line[][] {
  const groups = new Map<string, Line[]>();
  for (const line of lines)
    if (!groups.get(keyOf(line))?.push(line)) groups.set(keyOf(line), [line]);
  return [...groups.values()];
}
