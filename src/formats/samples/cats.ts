import { InputError } from '../../engine/errors.js';
import { FILE_LIMITS } from '../reading/limits.js';
import { quoted } from '../reading/cells.js';
import type { Collector, Draft } from './values/collector.js';
import { PREVIEW_ROWS } from './columns/header.js';
import { NOT_SOLD } from './values/item-names.js';
import { BadRow } from './report/notes.js';
import { NumberReader } from './values/numbers.js';

const GOODS = /^[ \t]*goods[ \t]+(\d+)[ \t]*(%.*)?$/im;

export const isCats = (text: string): boolean => GOODS.test(text.slice(0, 100_000));

/** Reads the text that CATS and SATS write: `id value good ... #`, where dummy goods mark a bidder. */
export function readCats(text: string, collector: Collector): void {
  const { options, notes, names, found } = collector;
  const goods = Number(GOODS.exec(text)![1]);
  if (goods > FILE_LIMITS.items)
    throw new InputError(options.name, `names more than ${FILE_LIMITS.items} items`);
  found.layout = 'cats';
  notes.unit = 'line';
  const items = Array.from({ length: goods }, (_, good) => names.item(good, true));
  for (const item of items) collector.listed.add(item);
  const numbers = new NumberReader({ decimalMark: options.decimalMark });
  const bidders = new Map<number, Draft>();

  const readBid = (content: string): void => {
    if (!content.endsWith('#')) throw new BadRow('is no bid: a bid is "id value good ... #"');
    const [, value = '', ...words] = content.slice(0, -1).trim().split(/\s+/);
    const stray = words.find((word) => !/^-?\d+$/.test(word));
    if (stray) throw new BadRow(`${quoted(stray)} is not the number of a good`);
    const isReal = (good: number): boolean => good >= 0 && good < goods;
    const bundle = words
      .map(Number)
      .filter(isReal)
      .map((good) => (items[good] === NOT_SOLD ? names.item(good) : items[good]));
    const dummies = words.map(Number).filter((good) => !isReal(good));
    const bid = collector.bid(bundle, () => numbers.read(value));
    if (bundle.length === 0 && bid!.value > 0) throw new BadRow(`bids ${quoted(value)} on no item`);

    const known = new Set(dummies.flatMap((dummy) => bidders.get(dummy) ?? []));
    if (known.size > 1) throw new BadRow('has the dummy goods of two different bidders');
    const [draft = collector.add({ kind: 'bids' })] = known;
    for (const dummy of dummies) bidders.set(dummy, draft);
    if (bundle.length > 0) collector.addBid(draft, bid);
  };

  for (let row = 1, start = 0; start < text.length; row++) {
    const newline = text.indexOf('\n', start);
    const end = newline < 0 ? text.length : newline;
    if (row > FILE_LIMITS.rows || end - start > FILE_LIMITS.rowBytes) {
      const limits = `${FILE_LIMITS.rows} lines of ${FILE_LIMITS.rowBytes} characters`;
      throw new InputError(`${options.name} line ${row}`, `is past the limit of ${limits}`);
    }
    const content = text.slice(start, end).split('%', 1)[0].trim();
    start = end + 1;
    if (/^((goods|bids|dummy)\s+\d+)?$/i.test(content)) continue;
    if (found.preview.rows.length < PREVIEW_ROWS)
      found.preview.rows.push({ row, cells: [content] });
    notes.onRow(row, () => readBid(content));
  }
}
