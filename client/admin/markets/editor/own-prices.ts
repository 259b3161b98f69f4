import type { ListedPriceSpec, MarketSpec } from '../../../../src/engine/market/spec';
import type { BundlePriceRow, ItemRow, MarketDraft } from './market-draft';

export const hasAllItems = ({ itemKeys }: BundlePriceRow, items: ItemRow[]): boolean =>
  itemKeys.every((itemKey) => items.some(({ key }) => key === itemKey));

/** The prices that are filled in, each with its path in the form: items first, then bundles. */
export function ownPrices({
  items,
  bundlePrices,
}: MarketDraft): (ListedPriceSpec & { path: string })[] {
  const ids = new Map(items.map(({ key, id }) => [key, id.trim()]));
  const rows = [
    ...items.map(({ key, price }, at) => ({ itemKeys: [key], price, path: `items.${at}.price` })),
    ...bundlePrices.map((row, at) => ({ ...row, path: `bundlePrices.${at}.price` })),
  ];
  return rows
    .filter(({ itemKeys, price }) => price !== '' && itemKeys.every((key) => ids.has(key)))
    .map(({ itemKeys, price, path }) => ({
      items: itemKeys.map((key) => ids.get(key)!),
      price: Number(price),
      path,
    }));
}

/** A list that says what it said before keeps its order. */
export function priceListOf(
  draft: MarketDraft,
  { priceList }: MarketSpec,
): MarketSpec['priceList'] {
  const lines = ownPrices(draft).map(({ items, price }) => ({ items, price }));
  const textOf = (list: ListedPriceSpec[] = []): string =>
    String(list.map(({ items, price }) => JSON.stringify([items, Number(price)])).sort());
  if (textOf(lines) === textOf(priceList)) return priceList;
  return lines.length > 0 ? lines : undefined;
}
