import { parse } from 'node:path';
import { demandOf } from '../engine/market/last-sale.js';
import { assumptionsOf } from '../engine/market/last-sale-assumptions.js';
import { marketAfter } from '../engine/market/last-sale-market.js';
import { MARKET_LIMITS } from '../engine/market/limits.js';
import type { MarketSpec } from '../engine/market/spec.js';
import type { ReadSale } from '../formats/samples/report/sample-file.js';
import { table, wrap } from './output.js';

const roughly = (number: number, digits: number): string =>
  String(Number(number.toPrecision(digits)));

export const marketOfSale = (sale: ReadSale, path: string): MarketSpec =>
  marketAfter(sale, {
    name: parse(path).name.slice(0, MARKET_LIMITS.idLength),
    currency: sale.currency,
  });

/** The paragraphs that `sibyl import` prints about a price list. */
export function describeSale(sale: ReadSale): string[] {
  const rows = demandOf(sale).map(({ items, price, sold, soldOut, interested, median }) => [
    items.join(' + '),
    String(price),
    `${soldOut ? 'all ' : ''}${sold}`,
    interested.toFixed(interested < 10 ? 1 : 0),
    roughly(median, 3),
  ]);
  return [
    table([['Bundle', 'Price', 'Sold', 'Came for it', 'Would typically pay'], ...rows]),
    assumptionsOf(sale)
      .map((sentence) => wrap(sentence))
      .join('\n'),
    wrap(
      'Change these assumptions with --visitors and --spread. --market prints a market file with this stock and crowd, suggested reserves and learning on.',
    ),
  ];
}
