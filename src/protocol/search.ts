/** Letters that are one another's upper or lower case in some language, and that Unicode does not pair. */
const ALIKE = [
  ['i', 'I', 'ı', 'İ'],
  ['σ', 'ς', 'Σ'],
  ['ß', 'ẞ', 'ss', 'sS', 'Ss', 'SS'],
];

/**
 * A regular expression, for JavaScript or Postgres, that finds `part` in any letter case. It spells
 * each case out, because Postgres knows only the cases of its database's locale, which may be ASCII.
 */
export function searchPattern(part: string): string {
  const letters = part.normalize('NFC').match(/ss|./gisu) ?? [];
  return letters.map((letter) => `(?:${spellingsOf(letter).map(escaped).join('|')})`).join('');
}

/** A test for texts that hold `part` in any letter case. */
export function holding(part: string): (text: string) => boolean {
  const pattern = new RegExp(searchPattern(part));
  return (text) => pattern.test(text);
}

function spellingsOf(letter: string): string[] {
  const alike = ALIKE.find((group) => group.includes(letter)) ?? [];
  const cases = [letter, letter.toLowerCase(), letter.toUpperCase(), ...alike];
  // A file from a Mac may hold an accent apart from its letter.
  return [...new Set(cases.flatMap((each) => [each, each.normalize('NFD')]))];
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
