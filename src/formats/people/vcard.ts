import { tidy } from '../reading/cells.js';
import { bareAddress } from './mailbox.js';
import type { Roster } from './roster.js';

interface Card {
  place: string;
  fields: Map<string, string>;
  isEncoded: boolean;
}

const FIELD = /^(?:[\w-]+\.)?(FN|N|ORG|EMAIL)(;[^:]*)?:(.*)$/i;

export const isVcard = (text: string): boolean => /^BEGIN:VCARD/i.test(text.trimStart());

/** The contacts that Apple's and most phones' programs export (RFC 6350). */
export function readVcards(text: string, roster: Roster): void {
  const lines = text.split('\n');
  let card: Card | undefined;
  for (let at = 0; at < lines.length; at++) {
    let line = lines[at];
    if (/^BEGIN:VCARD/i.test(line)) {
      if (card) addCard(card, roster);
      card = { place: `line ${at + 1}`, fields: new Map(), isEncoded: false };
    }
    while (/^[ \t]/.test(lines[at + 1] ?? '')) line += lines[++at].slice(1);
    const [, key, settings = '', value] = FIELD.exec(line) ?? [];
    if (!card || !key) continue;
    card.isEncoded ||= /QUOTED-PRINTABLE/i.test(settings);
    const field = key.toUpperCase();
    if (!card.fields.get(field) || /pref(?!=[2-9])/i.test(settings)) card.fields.set(field, value);
  }
  if (card) addCard(card, roster);
}

function addCard({ place, fields, isEncoded }: Card, roster: Roster): void {
  if (isEncoded) return roster.refuse(place, 'is in an old form of vCard; export it as 3.0 or CSV');
  const parts = (key: string): string[] => (fields.get(key) ?? '').split(/(?<!\\);/);
  const [last, first = ''] = parts('N');
  const names = [fields.get('FN') ?? '', `${first} ${last}`, parts('ORG')[0]];
  const name = names.map((each) => tidy(each.replace(/\\n/gi, ' ').replace(/\\(.)/g, '$1')));
  const email = bareAddress(tidy(fields.get('EMAIL')));
  roster.add({ name: name.find(Boolean) ?? '', email }, place);
}
