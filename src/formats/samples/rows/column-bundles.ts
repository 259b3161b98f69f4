import { InputError } from '../../../engine/errors.js';
import { type Cell, fold, quoted } from '../../reading/cells.js';
import { FILE_LIMITS } from '../../reading/limits.js';
import type { Grid } from '../columns/grid.js';
import { subjectOf } from '../columns/surveys.js';
import { WILLINGNESS } from '../columns/words.js';
import { BadRow } from '../report/notes.js';
import { BundleReader } from '../values/bundle-reader.js';
import type { Collector } from '../values/collector.js';

const BOTH = /^(both( (together|items))?|beide|les deux|ambos|entrambi)$/;
const BUNDLE_OF = /^(?:bundle|package|combo|both)(?: ?\(|: ?)([^()]*[+&,][^()]*)\)?$/i;
const ALL =
  /^(all( (together|items|three|four))?|bundle|combo|everything|(full|complete) (package|bundle))$/;

/** The item or the bundle that each of a table's item columns stands for. */
export function columnBundles(grid: Grid, columns: number[], collector: Collector): number[][] {
  const titles = itemNames(grid, columns, collector);
  const scan = (visit: (cell: Cell) => void): void => titles.forEach((title) => visit(title));
  const reader = new BundleReader({ kind: 'products', scan }, collector);
  const { names, options, listed } = collector;
  const isAll = (title: string): boolean => {
    if (titles.length < 3 || names.isKnown(title) || options.joinedNames === 'whole') return false;
    return (
      (BOTH.test(fold(title)) && titles.length === 3) ||
      (ALL.test(fold(title)) && reader.mayJoin(title))
    );
  };
  try {
    // A table may well have columns for more items than one market sells.
    const own = titles.map((title) =>
      isAll(title) ? undefined : reader.namesIn(title).map((name) => names.item(name, true)),
    );
    const all = [...new Set(own.flatMap((bundle) => bundle ?? []))];
    for (const item of all) listed.add(item);
    reader.askAboutDoubts();
    const bundles = own.map((bundle) => bundle ?? all);
    const seen = new Set<number>();
    for (const [at, [item, other]] of bundles.entries()) {
      if (item < 0 || other !== undefined) continue;
      if (seen.has(item)) throw new BadRow(`has two columns for ${quoted(titles[at])}`);
      seen.add(item);
    }
    return bundles;
  } catch (error) {
    throw error instanceof BadRow ? new InputError(grid.place, error.reason) : error;
  }
}

/** A survey's question is named for its subject, unless two questions share one. */
function itemNames(
  { header, titles, words, survey }: Grid,
  columns: number[],
  { names }: Collector,
): string[] {
  const subjects = columns.map((at) => {
    const whole = [header[at], titles[at]].find((name) => names.isKnown(name));
    if (whole !== undefined) return whole;
    const [, contents] = BUNDLE_OF.exec(titles[at].slice(0, FILE_LIMITS.nameLength)) ?? [];
    if (contents) return contents;
    const isQuestion =
      survey !== undefined || (WILLINGNESS.test(words[at]) && titles[at].includes('?'));
    const subject = subjectOf(titles[at]);
    const bare = titles[at]
      .slice(0, FILE_LIMITS.nameLength)
      .replace(/^(wtp|bid|value)[ _:-]+|[ _:-]+(wtp|bid|value)$| ?[([][^([]*$/i, '');
    return (
      [subject, bare].find((name) => names.isKnown(name)) ?? (isQuestion ? subject : titles[at])
    );
  });
  const uses = new Map<string, number>();
  for (const name of subjects.map(fold)) uses.set(name, (uses.get(name) ?? 0) + 1);
  return subjects.map((name, at) => (uses.get(fold(name))! > 1 ? header[columns[at]] : name));
}
