import type { Entry } from './roster.js';

/** Angle brackets around a word with no @ or dot, such as `<b>`, are part of a name. */
const BRACKETED = /<([^<>@.]*[@.][^<>]*)>|[([]\s*([^\s()[\]]*@[^\s()[\]]*)\s*[)\]]/;
const WRAPPED = /^(?:"(.*)"|'(.*)'|[“„](.*)[”“]|‘(.*)’)$/;
const JOINER = /^[\s:–—-]+|[\s:–—-]+$/g;

/** Far more than a name and an address can take, and little enough for any pattern. */
export const MAILBOX_LENGTH = 1000;

export function unquoted(text: string): string {
  const inner = WRAPPED.exec(text)?.slice(1).join('');
  if (inner === undefined) return text;
  const plain = inner.replace(/\\(["\\])|"(")/g, '$1$2').trim();
  // Outlook puts single quotes inside the double ones.
  return /^'.*'$/.test(plain) ? plain.slice(1, -1) : plain;
}

/** An address without what a link or a sentence puts around it. */
export function bareAddress(text: string): string {
  const address = unquoted(text.trim().replace(/[.,;]$/, ''));
  return /^mailto:/i.test(address) ? address.slice('mailto:'.length).split('?')[0].trim() : address;
}

/** One person: `Ada <ada@example.com>`, `Ada ada@example.com`, a name or an address. */
export function readMailbox(text: string): Entry {
  if (text.length > MAILBOX_LENGTH) return { name: text, email: '' };
  const whole = /^"[^"]*"$/.test(text) ? unquoted(text) : text;
  const found = BRACKETED.exec(whole) ?? /\S*@\S*/.exec(whole);
  // In "Dinner @ Eight" the sign is a word.
  if (!found || (found[0] === '@' && !/@ \S+\.\S/.test(whole))) {
    return { name: unquoted(whole), email: '' };
  }
  const around = [whole.slice(0, found.index), whole.slice(found.index + found[0].length)];
  const name = around.map((part) => part.replace(JOINER, '').replace(/^\.$/, '')).join(' ');
  const email = bareAddress(found[1] ?? found[2] ?? found[0]);
  const shown = unquoted(name.trim());
  return { name: bareAddress(shown) === email ? '' : shown, email };
}

export const hasBrackets = (text: string): boolean => /<[^<>@]*@[^<>]*>/.test(text);
