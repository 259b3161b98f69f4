import type { MarketSpec } from '../../../../src/engine/market/spec';

const FIELDS: Record<string, string> = {
  id: 'name',
  values: 'samples',
  count: 'bidders expected',
  max: 'most units',
  maxUnitsPerBidder: 'most units for one bidder',
  parallelTurns: 'bidders served at once',
  epsilon: 'softening',
};

const ROW_NOUNS = { items: 'Item', segments: 'Segment', limits: 'Limit' } as const;

/** The server names a place as a market file does, `items[3].reserve`. This names it as the form does. */
export function inFormWords(message: string, spec: MarketSpec): string {
  const row = /^(items|segments|limits)\[(\d+)\](?:\.(\w+))?\S*: (.*)$/s.exec(message);
  if (!row) {
    return message.replace(/^(?:pricing\.)?(\w+)(?=[.:])/, (_, key: string) => {
      const words = FIELDS[key] ?? key;
      return words[0].toUpperCase() + words.slice(1);
    });
  }
  const [, key, index, field, reason] = row;
  const list = key as keyof typeof ROW_NOUNS;
  const id = list === 'limits' ? undefined : spec[list]?.[Number(index)]?.id;
  const name = `${ROW_NOUNS[list]} ${id ? `"${id}"` : Number(index) + 1}`;
  return `${name}${field ? `, ${FIELDS[field] ?? field}` : ''}: ${reason}`;
}
