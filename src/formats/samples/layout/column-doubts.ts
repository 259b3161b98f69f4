/** Reasons to think that a column of numbers or ticks is no item. */
import { fold, isBlank } from '../../reading/cells.js';
import type { Grid } from '../columns/grid.js';
import { isYear } from '../columns/labels.js';
import * as words from '../columns/words.js';
import { isClose, roughly } from '../values/numbers.js';

/** `strong` leaves the column out and `slight` keeps it. Either is asked about. */
export type Doubt = 'strong' | 'slight' | undefined;

const TOP_OF_A_SCALE = 10;
/** How many times larger than the others a column must be to seem of another kind. */
const OUT_OF_SCALE = 30;
const MOST_COLUMNS_COMPARED = 100;

const median = (numbers: number[]): number =>
  numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
/** Most amounts that people name end in 0 or 5, and most codes do not. */
const areUneven = (numbers: number[]): boolean =>
  2 * numbers.filter((number) => Number.isInteger(number) && number % 5 !== 0).length >=
  numbers.length;

export const countsUp = (numbers: number[]): boolean =>
  numbers.length > 1 &&
  numbers.every((number, at) => Number.isInteger(number) && number === numbers[0] + at);

function isNamedAsDetail({ words: all }: Grid, at: number): boolean {
  const word = all[at];
  if (
    words.WILLINGNESS.test(word) &&
    !/^(total|sum|overall|average|mean)\b|\b(total|sum|overall)$/.test(word)
  )
    return false;
  const isTotal =
    /^(sub|grand )?(totals?|sum|average|avg|mean|median|summe|gesamt\p{L}*|totale|totaal)( (wtp|willingness to pay|value|bids?|amount|price|spend|paid))?$|^\S+ (total|sum)$|^overall (wtp|value)$/u.test(
      word,
    );
  return isTotal || words.DETAIL.test(word) || words.SURVEY_DETAIL.test(word);
}

/** For a table with a column of amounts for each item. `columns` are all that might be items. */
export function doubtsAboutAmounts(grid: Grid, columns: number[]): Doubt[] {
  const numbers = new Map(columns.map((at) => [at, grid.numbers(at)]));
  const asksPay = (at: number): boolean =>
    words.WILLINGNESS.test(fold(grid.titles[at]).replaceAll('_', ' ')) ||
    words.WILLINGNESS.test(grid.words[at]);
  const plausible = columns.filter(
    (at) => !isNamedAsDetail(grid, at) && !holdsCodes(grid, at, numbers.get(at)!),
  );
  const asked = plausible.filter(asksPay);
  const isSuspect = (at: number): boolean =>
    asked.length === 0 && words.MAYBE_DETAIL.test(grid.words[at]);
  const likely = new Set(asked.length > 0 ? asked : plausible);
  const isComparable = likely.size <= MOST_COLUMNS_COMPARED;
  const medians = new Map([...likely].map((at) => [at, median(numbers.get(at)!)]));
  const peers = [...likely].filter((at) => !isSuspect(at)).map((at) => medians.get(at)!);
  const usual = median(peers);

  return columns.map((at): Doubt => {
    const own = numbers.get(at)!;
    if (!likely.has(at)) return 'strong';
    if (isSuspect(at)) {
      return peers.length > 0 && !looksLikeMoney(own, usual) ? 'strong' : 'slight';
    }
    if (at === 0 && words.PERSON.test(grid.words[at])) return 'slight';
    if (!isComparable || own.length === 0) return undefined;
    const others = [...likely].filter((other) => other !== at);
    if (others.length > 1 && isSumOf(grid, at, others)) {
      return own.length > 2 || words.TOTAL.test(grid.words[at]) ? 'strong' : 'slight';
    }
    if (asked.length > 0 || others.length === 0) return undefined;
    const typical = median(others.map((other) => medians.get(other) ?? 0));
    const isScale =
      own.every((number) => Number.isInteger(number) && number <= TOP_OF_A_SCALE) &&
      own.some(Boolean);
    if (isScale && typical >= TOP_OF_A_SCALE * TOP_OF_A_SCALE) return 'slight';
    if (typical > 0 && Math.min(...own) > OUT_OF_SCALE * typical && areUneven(own)) return 'slight';
    return grid.survey ? 'slight' : undefined;
  });
}

function looksLikeMoney(numbers: number[], typical: number): boolean {
  const ratio = median(numbers) / typical;
  return (
    ratio < OUT_OF_SCALE &&
    ratio > 1 / OUT_OF_SCALE &&
    !numbers.every(isYear) &&
    !areUneven(numbers)
  );
}

/** Years, row numbers, phone numbers and postcodes with a leading zero. */
function holdsCodes(grid: Grid, at: number, numbers: number[]): boolean {
  if (numbers.length === 0) return false;
  const texts = grid.cells(at).map(String);
  const isLong = (digits: number): boolean =>
    texts.every(
      (text) => text.replace(/[ ()+-]/g, '').length >= digits && /^[\d ()+-]+$/.test(text),
    );
  if (words.PHONE.test(grid.words[at]) && isLong(7)) return true;
  if (texts.some((text) => /^0\d{3,}$/.test(text))) return true;
  if (numbers.length > 4 && countsUp(numbers)) return true;
  return numbers.length > 1 && areUneven(numbers) && (numbers.every(isYear) || isLong(10));
}

function isSumOf({ top }: Grid, at: number, others: number[]): boolean {
  const rows = top.filter((cells) => !isBlank(cells[at]));
  const partsOf = (cells: (typeof top)[number]): number[] =>
    others.map((other) => roughly(cells[other]) || 0);
  return (
    rows.length > 1 &&
    rows.every((cells) =>
      isClose(
        roughly(cells[at]),
        partsOf(cells).reduce((sum, part) => sum + part, 0),
      ),
    ) &&
    rows.some((cells) => partsOf(cells).filter(Boolean).length > 1)
  );
}

/** For a table whose items are ticked. A column that ticks in other words is about something else. */
export function doubtsAboutTicks(grid: Grid, columns: number[]): Doubt[] {
  const isInWords = (at: number): boolean => {
    const cells = grid.cells(at);
    return cells.length > 0 && cells.every((cell) => /^(yes|no|true|false)$/.test(fold(cell)));
  };
  const inDigits = columns.filter((at) => grid.holdsNumbers(at)).length;
  return columns.map((at): Doubt => {
    if (isNamedAsDetail(grid, at) && !(columns.length === 1 && words.QUANTITY.test(grid.words[at])))
      return 'strong';
    const isOdd = isInWords(at) && 2 * inDigits > columns.length;
    return isOdd || words.MAYBE_DETAIL.test(grid.words[at]) ? 'slight' : undefined;
  });
}
