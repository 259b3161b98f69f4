interface Posted {
  number: number;
  options: { items: string[]; price: string }[];
}

/** A chart cannot show more, and drawing thousands on every refresh would stall the page. */
const MAX_POINTS = 200;

export const keyOf = (bundle: string[]): string => JSON.stringify(bundle);

/** Every bundle that was offered: small ones first, and among those the most often offered. */
export function bundlesIn(offers: Posted[]): string[][] {
  const seen = new Map<string, { items: string[]; times: number }>();
  for (const { items } of offers.flatMap(({ options }) => options)) {
    const key = keyOf(items);
    seen.set(key, { items, times: (seen.get(key)?.times ?? 0) + 1 });
  }
  return [...seen.values()]
    .sort((a, b) => a.items.length - b.items.length || b.times - a.times)
    .map(({ items }) => items);
}

/** Evenly spaced rows, the first and the last among them. */
function thinned<Row>(rows: Row[]): Row[] {
  if (rows.length <= MAX_POINTS) return rows;
  const step = (rows.length - 1) / (MAX_POINTS - 1);
  return Array.from({ length: MAX_POINTS }, (_, index) => rows[Math.round(index * step)]);
}

/** A point an offer. The price of `keys[i]` is `price{i}`, and absent where it was not offered. */
export function pricePoints(offers: Posted[], keys: string[]): Record<string, number>[] {
  return thinned(offers).map(({ number, options }) => {
    const point: Record<string, number> = { number };
    for (const { items, price } of options) {
      const index = keys.indexOf(keyOf(items));
      if (index >= 0) point[`price${index}`] = Number(price);
    }
    return point;
  });
}
