/** Finds the columns that stand for items, in a table with a column for each. */
import { InputError } from '../../../engine/errors.js';
import { type Cell, fold, isBlank, quoted, quotedList } from '../../reading/cells.js';
import type { Grid } from '../columns/grid.js';
import { flagOf } from '../columns/labels.js';
import * as words from '../columns/words.js';
import type { Offered } from '../report/notes.js';
import { readings } from '../values/numbers.js';
import { countsUp, doubtsAboutAmounts, doubtsAboutTicks } from './column-doubts.js';
import type { Roles } from './roles.js';

const MOST_ASKED_SINGLY = 6;
/** A first column that is this much larger than every other holds numbers, and not amounts. */
const TIMES_LARGER = 20;

export interface ItemColumns {
  items: number[];
  /** Columns that hold something else than amounts or ticks. */
  unread: number[];
}

export function findItemColumns(roles: Roles, kind: 'wide' | 'indicator'): ItemColumns {
  const { grid, surelyItems } = roles;
  const rest = roles.rest();
  const tallies = tallyCells(grid, rest, kind === 'wide' ? readings : flagOf);
  const fits = (at: number): boolean => 2 * tallies.get(at)!.fitting >= tallies.get(at)!.filled;
  const isEmpty = (at: number): boolean => tallies.get(at)!.filled === 0;
  const isBookkeeping = (at: number): boolean =>
    words.BOOKKEEPING.test(grid.words[at]) && !/\p{So}/u.test(grid.header[at]);
  if (kind === 'wide' && roles.at.bidder === undefined && roles.free().includes(0)) {
    if (!fits(0) || isBookkeeping(0) || (rest.length > 1 && numbersBidders(roles)))
      roles.give('bidder', 0);
  }

  const free = roles.free();
  const hasAnything = rest.some((at) => fits(at) && !isEmpty(at));
  const open = free.filter((at) => fits(at) && !isBookkeeping(at) && !(isEmpty(at) && hasAnything));
  const sure = roles.rest().filter((at) => surelyItems.has(at));
  const doubts = (kind === 'wide' ? doubtsAboutAmounts : doubtsAboutTicks)(grid, [
    ...open,
    ...sure,
  ]);
  const leftOut = open.filter((_, index) => doubts[index] === 'strong');
  const unsure = open.filter((_, index) => doubts[index] === 'slight');
  const isOpen = new Set(open);
  const others = free.filter((at) => !isOpen.has(at));
  const counts =
    kind === 'wide' ? [] : others.filter((at) => grid.holdsNumbers(at) && !isBookkeeping(at));
  const items = [...sure, ...open.filter((_, index) => doubts[index] !== 'strong')].sort(
    (a, b) => a - b,
  );
  if (items.length > 0) askAboutColumns(roles, [...leftOut, ...counts], unsure);
  const empty = others.filter((at) => isEmpty(at) && !isBookkeeping(at) && !grid.survey);
  if (empty.length > 0)
    roles.collector.notes.warn(
      `Empty columns left out: ${quotedList(empty.map((at) => grid.header[at]))}.`,
    );
  return {
    items,
    unread: others.filter((at) => !isEmpty(at) && (items.length === 0 || !counts.includes(at))),
  };
}

/** Whether the numbers in the first column are the bidders' own. */
function numbersBidders(roles: Roles): boolean {
  const { grid, collector } = roles;
  const numbers = grid.numbers(0);
  const isPerson = words.PERSON.test(grid.words[0]);
  const isCounted = countsUp(numbers) && (numbers.length > 2 || isPerson);
  const least = Math.min(...numbers);
  const areIds =
    numbers.every(Number.isInteger) &&
    numbers.some((number) => number % 5 !== 0) &&
    (least <= 1 || least >= 1000);
  const dwarfsOthers = (): boolean =>
    !grid.hasRepeats(0) &&
    numbers.filter((number) => number % 5 === 0).length * 2 < numbers.length &&
    roles
      .free()
      .slice(1)
      .every((at) => TIMES_LARGER * Math.max(...grid.numbers(at)) < least);
  if (
    !roles.isOpen('bidder') ||
    !(isCounted || (areIds && (isPerson || (numbers.length > 1 && dwarfsOthers()))))
  )
    return false;
  if (isCounted && (isPerson || numbers.length > 4)) return true;
  const [name] = grid.header;
  collector.notes.ask(
    `${quoted(name)} seems to number the bidders, so it is not read as an item.`,
    { columns: [name] },
    ['It numbers the bidders', { columns: { bidder: name } }],
    ['It is an item', { itemColumns: [name] }],
  );
  return true;
}

function askAboutColumns(roles: Roles, leftOut: number[], unsure: number[]): void {
  const { grid, collector } = roles;
  const { items, keepOtherItems } = collector.options;
  // A market's own list of items has already settled which columns count.
  const isSettled = Boolean(items?.length) && !keepOtherItems;
  const titled = (columns: number[]): string =>
    quotedList(
      columns.map((at) => grid.titles[at]),
      12,
    );
  if (isSettled && leftOut.length > 0)
    collector.notes.warn(`Columns not read as items: ${titled(leftOut)}.`);
  if (isSettled) return;
  for (const columns of [leftOut, unsure].filter(({ length }) => length > 0)) {
    const groups = columns.length > MOST_ASKED_SINGLY ? [columns] : columns.map((at) => [at]);
    for (const group of groups) {
      const names = group.map((at) => grid.header[at]);
      const [it, anItem] = group.length > 1 ? ['they', 'items'] : ['it', 'an item'];
      const ignore: Offered = [
        group.length > 1 ? 'Leave them out' : 'Leave it out',
        { ignoreColumns: names },
      ];
      const keep: Offered = [
        group.length > 1 ? 'They are items' : 'It is an item',
        { itemColumns: names },
      ];
      if (columns === leftOut) {
        collector.notes.ask(
          `Left out ${titled(group)}, since ${it} may not be ${anItem}.`,
          { columns: names },
          ignore,
          keep,
        );
      } else {
        collector.notes.ask(
          `Read ${titled(group)} as ${anItem}, though ${it} may hold something else.`,
          { columns: names },
          keep,
          ignore,
        );
      }
    }
  }
}

function tallyCells(
  { scan, survey }: Grid,
  columns: number[],
  read: (cell: Cell) => unknown,
): Map<number, { filled: number; fitting: number }> {
  const tallies = columns.map(() => ({ filled: 0, fitting: 0 }));
  scan((cells) => {
    if (survey?.isTrial?.(cells)) return;
    for (let index = 0; columns[index] < cells.length; index++) {
      const cell = cells[columns[index]];
      if (isBlank(cell)) continue;
      tallies[index].filled++;
      if (read(cell) !== undefined) tallies[index].fitting++;
    }
  });
  return new Map(columns.map((at, index) => [at, tallies[index]]));
}

export function checkItemHeaders(names: string[], place: string, isSurelyHeader: boolean): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(fold(name))) throw new InputError(place, `has two columns named ${quoted(name)}`);
    seen.add(fold(name));
  }
  const numbered = countsUp(names.map(Number)) && Number(names[0]) <= 1;
  if (!isSurelyHeader && !numbered && names.every((name) => readings(name))) {
    throw new InputError(
      place,
      'holds numbers where the header should be; add a row of column names',
    );
  }
}
