import { normalQuantile } from '../normal.js';
import { listIds } from './catalogue.js';
import { demandOf, type LastSale, type LineDemand, soldIn, UNMET_DEMAND } from './last-sale.js';

const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;

/** What the estimate from a price list takes for granted, in a seller's words. */
export function assumptionsOf(sale: LastSale): string[] {
  const { visitors, spread } = sale;
  const lines = demandOf(sale);
  const sold = soldIn(lines);
  const named = (test: (line: LineDemand) => boolean): string[] =>
    lines.filter(test).map(({ items }) => items.join(' + '));
  const [soldOut, unsold] = [named((line) => line.soldOut), named((line) => line.sold === 0)];
  const factor = Math.exp(spread * normalQuantile(0.9));
  return [
    `Of ${visitors} people who looked, ${sold} bought (${percent(sold / visitors)}). The others found the price too high.`,
    'Each person came for one line of the list, and the lines that sold more drew more people.',
    `Eight in ten would pay between ${percent(1 / factor)} and ${percent(factor)} of a line's typical amount. The list cannot show this spread: it is a guess.`,
    soldOut.length > 0
      ? `${listIds(soldOut)} sold out, so the sales show only the least demand. Up to ${percent(UNMET_DEMAND)} more are assumed to have been willing to pay.`
      : 'Nothing is marked as sold out, so everyone who would pay the price is assumed to have bought.',
    ...(unsold.length > 0
      ? [`${listIds(unsold)} sold nothing. A few people are assumed to want it, mostly for less.`]
      : []),
  ];
}
