const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .toLowerCase();

/**
 * The rows that hold every word of the query, whatever its case and accents. An exact name comes
 * first, so that "1" finds lot 1 before lot 10. Those that match only by `moreOf` come last.
 */
export function search<Row>(
  rows: readonly Row[],
  query: string,
  nameOf: (row: Row) => string,
  moreOf: (row: Row) => string = () => '',
): readonly Row[] {
  const words = folded(query).match(/[^\s+]+/g);
  if (!words) return rows;
  const ranks: Row[][] = [[], [], [], []];
  for (const row of rows) {
    const name = folded(nameOf(row));
    const nameWords = name.split(/[^\p{L}\p{N}]+/u);
    const text = `${name} ${folded(moreOf(row))}`;
    const tests = [
      name === words.join(' '),
      words.every((word) => nameWords.includes(word)),
      words.every((word) => name.includes(word)),
      words.every((word) => text.includes(word)),
    ];
    if (tests.includes(true)) ranks[tests.indexOf(true)].push(row);
  }
  return ranks.flat();
}
