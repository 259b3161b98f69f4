import { unguarded } from '../../csv-export.js';
import { fold, isBlank, quotedList } from '../../reading/cells.js';
import type { Offered } from '../report/notes.js';
import type { Collector } from '../values/collector.js';
import { readings } from '../values/numbers.js';
import { type TopRow, widthOf } from './header.js';
import { isYear } from './labels.js';

/** A table's header, which may take several rows. */
export interface Heading {
  /** What options and messages call the columns. */
  names: string[];
  /** What the columns are about, where the names are only codes such as "Q1_2". */
  titles?: string[];
  firstRow: number;
  lastRow: number;
}

const UNIT =
  /^[([]?(in )?(\p{Sc}|usd|eur|euros?|gbp|chf|max|amount|price|bid|wtp|(open-ended )?response)[)\]]?$/iu;

/** What a header's second row may say of itself, where a bidder's name would stand. */
const ROW_LABEL = /^(year|jahr|année|año|units?|currency|size|edition):?$/i;

/** Joins to the header a row of groups above it, or a row of details below it. */
export function headingAt(top: TopRow[], at: number, { options, notes }: Collector): Heading {
  const [above, header, below] = [top[at - 1], top[at], top[at + 1]];
  const single = { names: header.cells.map(unguarded), firstRow: header.row, lastRow: header.row };
  if (options.secondRow === 'data') return single;
  if (above?.row === header.row - 1 && namesGroups(above.cells, header.cells)) {
    return joined(above, header);
  }
  if (!below) return single;
  const lower = ROW_LABEL.test(below.cells[0])
    ? { ...below, cells: below.cells.with(0, '') }
    : below;
  if (options.secondRow === 'header') return joined(header, lower);

  const body = top.slice(at + 2).map(({ cells }) => cells);
  const details = [...lower.cells.keys()].filter(
    (column) => !isBlank(lower.cells[column]) && lower.cells[column] !== header.cells[column],
  );
  const texts = details.map((column) => lower.cells[column]);
  const headsNumbers = (column: number): boolean => {
    const cells = body.map((row) => row[column]).filter((cell) => !isBlank(cell));
    return cells.length > 0 && cells.every(readings);
  };
  const overNumbers = details.filter(headsNumbers);
  if (overNumbers.length === 0) return single;
  const choices: Offered[] = [
    ['It is part of the header', { secondRow: 'header' }],
    ['It is a bidder', { secondRow: 'data' }],
  ];
  const areWords = !texts.some(readings);
  if (details.includes(0)) {
    if (areWords && overNumbers.length > 1) {
      notes.ask(
        `Row ${below.row} holds no amounts, and may be part of the header.`,
        { rows: [below.row] },
        ...choices.reverse(),
      );
    }
    return single;
  }
  const areYears = texts.every((text) => isYear(Number(text))) && body.every(([first]) => first);
  const fillsGaps = details.some((column) => !header.cells[column]);
  if (areWords && (fillsGaps || texts.every((text) => UNIT.test(text))))
    return joined(header, lower);
  if (!areYears && !(areWords && overNumbers.length === details.length)) return single;
  notes.ask(
    `Row ${below.row} (${quotedList(texts, 4)}) is read as part of the header, and not as a bidder.`,
    { rows: [below.row] },
    ...choices,
  );
  return joined(header, lower);
}

const hasRepeats = (names: string[]): boolean => {
  const filled = names.filter(Boolean).map(fold);
  return new Set(filled).size < filled.length;
};

/** A header needs the row above it if it repeats a name, or leaves one of its own to that row. */
function namesGroups(upper: string[], lower: string[]): boolean {
  const groups = upper.slice(1).filter(Boolean).length;
  if (groups === 0 || widthOf(upper) > widthOf(lower)) return false;
  return hasRepeats(lower) || (groups > 1 && upper[0] !== '' && [upper[0], ''].includes(lower[0]));
}

/** A group's name stands once, over the first of its columns. */
function joined(upper: TopRow, lower: TopRow): Heading {
  const width = Math.max(widthOf(upper.cells), widthOf(lower.cells));
  let group = '';
  const pairs = Array.from({ length: width }, (_, at) => {
    const [own, detail] = [upper.cells[at] ?? '', lower.cells[at] ?? ''];
    if (own || !detail) group = own;
    return { group, detail: detail === group || UNIT.test(detail) ? '' : detail };
  });
  const details = new Set(pairs.map(({ detail }) => detail).filter(Boolean));
  const saysNothing = details.size === 1 && !hasRepeats(pairs.map((pair) => pair.group));
  const names = pairs.map(({ group: name, detail }) =>
    saysNothing
      ? name || detail
      : [name, detail].filter(Boolean).join(name.endsWith('?') ? ' - ' : ' '),
  );
  return { names, firstRow: upper.row, lastRow: lower.row };
}
