/** Tokens of version 0.1.0 may hold `-` and `_`, even at the end, but are never longer than this. */
const TOKEN = /^[\w-]{32}(?=[_-]*(?![\w-]))|^[\w-]*/;

/** The token at the start of `text`, without the punctuation that a sentence put after its link. */
export function tokenOf(text: string): string {
  return TOKEN.exec(text)![0];
}
