import type { PriceRule } from '../../engine/demand/demand.js';
import { bundleKey, contains, less, sumOver } from '../../engine/market/bundle.js';
import type { Market } from '../../engine/market/market.js';

/** Prices that never change. */
export interface FixedPrices {
  price: PriceRule;
  addsUp: boolean;
}

export function itemPrices(prices: readonly number[]): FixedPrices {
  return { price: (bundle) => sumOver(bundle, prices), addsUp: true };
}

/** A bundle costs the cheapest lines that make it up. One that no lines make up is not for sale. */
export function ownList({ items, priceList }: Market): FixedPrices | undefined {
  if (priceList.length === 0) return;
  const singles = items.map(() => Infinity);
  for (const { bundle, price } of priceList) {
    if (bundle.length === 1) singles[bundle[0]] = Math.min(singles[bundle[0]], price);
  }
  const alone = itemPrices(singles);
  const packages = priceList.filter(({ bundle }) => bundle.length > 1);
  if (packages.length === 0) return alone;

  const known = new Map<string, number>();
  const price: PriceRule = (bundle) => {
    const key = bundleKey(bundle);
    let least = known.get(key);
    if (least !== undefined) return least;
    least = alone.price(bundle);
    for (const line of packages) {
      if (contains(bundle, line.bundle))
        least = Math.min(least, line.price + price(less(bundle, line.bundle)));
    }
    known.set(key, least);
    return least;
  };
  return { price, addsUp: false };
}
