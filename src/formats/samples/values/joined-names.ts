/** The ways in which one cell can name several items, told from its text alone. */

const BRACKETED = /\([^()]*\)|\[[^[\]]*\]/g;
/** A plus joins two names, unless it belongs to one such as "C++" or "C++ workshop". */
const PLUS = /(?<=[^ ] ?)(?!(?<=\+)\+ )\+(?= ?[^+ ])/g;
const SEPARATOR = /[;|]|(?<!\d),(?: and )?|,(?!\d{3}\b)/g;
const CONJUNCTION = /&|\/| (?:and|und|et|y|e|en|och|plus|with|mit) /gi;
const WRAPPED = /^(?:\[(.*)\]|\((.*)\)|(?:frozenset\()?\{(.*)\}\)?)$/;
const QUOTED = /'[^']*'|"[^"]*"/g;
const COUNT_FIRST = /^(?<count>[1-9]\d{0,2})(?<sign> ?[xX×*] | ?×|x(?=\p{L}{3})| )(?<name>.+)$/u;
const COUNT_LAST = /^(?<name>.+?)(?<sign> \(?[xX×*] ?|[×*]| \()(?<count>[1-9]\d{0,2})x?\)?$/;

/** Cuts at each match that is outside brackets. The cuts are the odd entries of the result. */
function cut(text: string, at: RegExp): string[] {
  const masked = text.replace(BRACKETED, (inside) => '_'.repeat(inside.length));
  const pieces: string[] = [];
  let start = 0;
  for (const { 0: sign, index } of masked.matchAll(at)) {
    pieces.push(text.slice(start, index), sign);
    start = index + sign.length;
  }
  return [...pieces, text.slice(start)];
}

const namesIn = (pieces: string[]): string[] =>
  pieces.filter((_, at) => at % 2 === 0).map((name) => name.trim());

/** The pieces keep their spaces, which show whether a plus ends a name. */
export const atPluses = (text: string): string[] => cut(text, PLUS).filter((_, at) => at % 2 === 0);

export const atSeparators = (text: string): string[] =>
  namesIn(cut(text, SEPARATOR)).filter(Boolean);

export const atConjunctions = (text: string): string[] =>
  namesIn(cut(text, CONJUNCTION)).filter(Boolean);

/** Whether the plus between two pieces may be part of a name, as in "18+ pass" or "Guest +1". */
export const mayBeOneName = (left: string, right: string): boolean =>
  left.endsWith(' ')
    ? /^\d+ ?$/.test(right)
    : right.startsWith(' ') || (/^1 ?$/.test(right) && /\p{L}$/u.test(left));

/** The names in a list as a program prints it, such as `['booth', 'keynote']` or `{1, 2}`. */
export function printedList(text: string): string[] | undefined {
  const inside = WRAPPED.exec(text)?.slice(1).join('').trim();
  if (inside === undefined) return undefined;
  if (/^[, ]*$/.test(inside.replace(QUOTED, ''))) {
    return (inside.match(QUOTED) ?? []).map((name) => name.slice(1, -1));
  }
  if (/^[\d, ]+$/.test(inside)) return inside.match(/\d+/g) ?? [];
  const names = atSeparators(inside);
  return names.length > 1 && !/[()[\]]/.test(inside) ? names : undefined;
}

export interface Counted {
  name: string;
  count: number;
  /** Unlike "booth x2", "Moto X4", "Stand 3 x 3" and "2 day pass" are as likely to be names. */
  isPlain: boolean;
}

export function counted(text: string): Counted | undefined {
  const { name, count, sign } = (COUNT_LAST.exec(text) ?? COUNT_FIRST.exec(text))?.groups ?? {};
  if (name === undefined) return undefined;
  const isSize = text.startsWith(name) ? /\d ?(m|cm|ft|in|['"])?$/.test(name) : /^\d/.test(name);
  return { name: name.trim(), count: Number(count), isPlain: /[x×]/.test(sign) && !isSize };
}
