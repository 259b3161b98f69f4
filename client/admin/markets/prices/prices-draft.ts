import { InputError } from '../../../../src/engine/errors';
import {
  type LastSale,
  checkedSale,
  type SoldLine,
  USUAL_SPREAD,
  usualVisitors,
} from '../../../../src/engine/market/last-sale';
import { type Keyed, newKey, numberOf, type Typed } from '../../forms/form-values';
import type { Field } from '../../forms/refusal';
import { idsIn } from '../../samples/builder/bidders-draft';
import type { PriceFile } from '../../samples/upload/reading';

export interface LineRow extends Keyed {
  /** An item, or items joined by `+`. */
  name: string;
  price: Typed;
  sold: Typed;
  available: Typed;
  soldOut: boolean;
}

export interface PricesDraft {
  name: string;
  currency: string | null;
  lines: LineRow[];
  visitors: Typed;
  spread: number;
}

export const newLine = (): LineRow => ({
  key: newKey(),
  ...{ name: '', price: '', sold: '', available: '', soldOut: false },
});

export const emptyDraft = (): PricesDraft => ({
  ...{ name: '', currency: 'USD', visitors: '', spread: USUAL_SPREAD },
  lines: [newLine(), newLine(), newLine()],
});

/** The file's lines take the place of those that were typed. */
export const withFile = (draft: PricesDraft, file: PriceFile): PricesDraft => ({
  ...draft,
  name: draft.name || file.name,
  currency: file.currency ?? draft.currency,
  lines: file.lines.map(({ items, price, sold, available = '', soldOut = false }) => ({
    ...{ price, sold, available, soldOut },
    key: newKey(),
    name: items.join(' + '),
  })),
});

export const isEmpty = ({ name, price, sold }: LineRow): boolean =>
  name.trim() === '' && price === '' && sold === '';

/** Empty rows are passed over. Throws an `InputError` at one of the places in `pricesFields`. */
export function saleOf({ lines: rows, visitors, spread }: PricesDraft): LastSale {
  const spellings = new Map<string, string>();
  const firstSpelling = (id: string): string => {
    if (!spellings.has(id.toLowerCase())) spellings.set(id.toLowerCase(), id);
    return spellings.get(id.toLowerCase())!;
  };
  const lines = rows
    .filter((row) => !isEmpty(row))
    .map(({ name, price, sold, available, soldOut }, at): SoldLine => {
      const refuse = (key: string, reason: string): never => {
        throw new InputError(`lines[${at}].${key}`, reason);
      };
      const items = idsIn(name.replace(/\s+/g, ' ')).map(firstSpelling);
      if (items.includes('')) refuse('items', 'name what was sold');
      if (!Number(price)) refuse('price', 'give a price above 0');
      if (sold === '') refuse('sold', 'say how many sold, even if 0');
      return {
        items,
        price: Number(price),
        sold: Number(sold),
        available: numberOf(available),
        soldOut,
      };
    });
  if (lines.length === 0) throw new InputError('lines', 'fill in at least one line');
  return checkedSale({ lines, visitors: numberOf(visitors) ?? usualVisitors(lines), spread });
}

const CELLS = { items: 'name', price: 'price', sold: 'sold', available: 'available' };

export function pricesFields({ lines }: PricesDraft): Field[] {
  const filled = [...lines.entries()].filter(([, row]) => !isEmpty(row));
  return [
    { place: 'name', path: 'name', name: 'Name of the sale' },
    { place: 'visitors', path: 'visitors', name: 'People who looked' },
    { place: 'lines', name: 'Your price list' },
    ...filled.flatMap(([row, { name }], at) =>
      Object.entries(CELLS).map(([inSale, key]) => ({
        place: `lines[${at}].${inSale}`,
        path: `lines.${row}.${key}`,
        name: name.trim() ? `"${name.trim()}"` : `Line ${row + 1}`,
        hasParts: true,
      })),
    ),
  ];
}
