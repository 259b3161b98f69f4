import { type LastSale, type SoldLine, valuationsFrom } from './last-sale.js';
import { MARKET_LIMITS } from './limits.js';
import { decimalsOf, MAX_DECIMALS } from './money.js';
import type { ItemSpec, ListedPriceSpec, MarketSpec } from './spec.js';
import { suggest, SUGGESTED_SAMPLES, withSuggestions } from './suggestions.js';

type About = Pick<MarketSpec, 'name' | 'currency' | 'decimals'>;

/** The same sale again: last time's stock and crowd, with reserves, a step and learning. */
export function marketAfter(sale: LastSale, about: About = {}): MarketSpec {
  const segments = [{ id: 'Bidders', count: sale.visitors, values: valuationsFrom(sale) }];
  return { ...marketOfLines(sale.lines, about), segments };
}

/** All of that market but its bidders. */
export function marketOfLines(lines: readonly SoldLine[], about: About): MarketSpec {
  const priceList = priceListOf(lines);
  const usual = decimalsOf(about);
  let decimals = usual;
  const fits = ({ price }: SoldLine): boolean => Number(price.toFixed(decimals)) === price;
  while (decimals < MAX_DECIMALS && !lines.every(fits)) decimals++;
  const asked = priceList.map(({ items, price }) => ({ items, amount: Number(price), weight: 1 }));
  const market: MarketSpec = {
    ...about,
    ...(decimals > usual && { decimals }),
    items: stockOf(lines),
    priceList,
    pricing: { samples: SUGGESTED_SAMPLES },
  };
  return withSuggestions(market, suggest([asked], decimals));
}

/** One price for each bundle: where it had several, the one at which it sold most. */
function priceListOf(lines: readonly SoldLine[]): ListedPriceSpec[] {
  const best = new Map<string, SoldLine>();
  for (const line of lines) {
    const key = JSON.stringify(line.items.toSorted());
    if (line.sold > (best.get(key)?.sold ?? -1)) best.set(key, line);
  }
  return [...best.values()].map(({ items, price }) => ({ items, price }));
}

/** What each line had on offer, or else what it sold, or else one. A bundle adds to its items. */
function stockOf(lines: readonly SoldLine[]): ItemSpec[] {
  const units = new Map<string, number>();
  for (const { items, sold, available = Math.max(1, sold) } of lines) {
    for (const id of items) units.set(id, (units.get(id) ?? 0) + available);
  }
  return [...units].map(([id, stock]) => ({ id, stock: Math.min(stock, MARKET_LIMITS.stock) }));
}
