/** What bidders would pay, estimated from the prices and the numbers sold of an earlier sale. */
import { InputError } from '../errors.js';
import { normalQuantile, normalShare } from '../normal.js';
import { MARKET_LIMITS } from './limits.js';
import type { ValuationSpec } from './spec.js';

/** A line of last time's price list. Its price is in major units. */
export interface SoldLine {
  items: string[];
  price: number;
  sold: number;
  /** How many were on offer, those sold included. */
  available?: number;
  /** A line also counts as sold out when `sold` reaches `available`. */
  soldOut?: boolean;
}

export interface LastSale {
  lines: SoldLine[];
  /** How many people looked, the buyers among them. */
  visitors: number;
  /** The standard deviation of the log of what they would pay. */
  spread: number;
}

export interface LineDemand extends SoldLine {
  soldOut: boolean;
  /** How many of the visitors came for this line. */
  interested: number;
  /** The share of those who would pay last time's price. */
  share: number;
  median: number;
}

export const USUAL_SPREAD = 0.5;
export const VISITORS_A_SALE = 3;
/** How many more would have bought a line that sold out, as a share of those who did. */
export const UNMET_DEMAND = 0.25;
/** A line that sold nothing draws as many visitors as this many sales would. */
const UNSOLD_WEIGHT = 0.5;

export const soldIn = (lines: readonly Pick<SoldLine, 'sold'>[]): number =>
  lines.reduce((sum, { sold }) => sum + sold, 0);

/** The head count to assume where none is given. */
export const usualVisitors = (lines: readonly SoldLine[]): number =>
  Math.min(MARKET_LIMITS.bidders, Math.max(1, VISITORS_A_SALE * soldIn(lines)));

/** Refuses figures that no sale could have had, or that say nothing about anyone's values. */
export function checkedSale(sale: LastSale): LastSale {
  sale.lines.forEach(({ sold, available = sold }, at) => {
    if (available >= sold) return;
    throw new InputError(`lines[${at}].available`, `${available} is fewer than the ${sold} sold`);
  });
  const sold = soldIn(sale.lines);
  if (sold === 0) {
    throw new InputError('lines', 'nothing was sold, so nothing shows what people would pay');
  }
  if (sale.visitors <= sold) {
    throw new InputError(
      'visitors',
      `the head count must be above the ${sold} sold, and is ${sale.visitors}. Count those who did not buy too, and a buyer of several once for each`,
    );
  }
  return sale;
}

/**
 * Each visitor wants one line, and the lines draw visitors in proportion to their sales. Values
 * are lognormal, with the median at which last time's price sells last time's number.
 */
export function demandOf({ lines, visitors, spread }: LastSale): LineDemand[] {
  const sold = soldIn(lines);
  const unsold = lines.filter((line) => line.sold === 0).length;
  // Lines that sold nothing must leave the others more visitors than buyers.
  const unsoldWeight = Math.min(UNSOLD_WEIGHT, (visitors - sold) / (2 * unsold));
  const paid = (sold + unsold * unsoldWeight) / visitors;
  return lines.map((line) => {
    const soldOut = line.sold > 0 && (line.soldOut === true || line.sold === line.available);
    // A sell-out makes the share a lower bound, and no sale an upper one.
    const ifSoldOut = Math.min(paid * (1 + UNMET_DEMAND), (1 + paid) / 2);
    const share = soldOut ? ifSoldOut : line.sold === 0 ? paid / 2 : paid;
    const median = line.price * Math.exp(spread * normalQuantile(share));
    return { ...line, soldOut, interested: (line.sold || unsoldWeight) / paid, share, median };
  });
}

/** Of those who came for a line, the share who would pay this price. */
export const shareWhoPay = ({ median }: LineDemand, spread: number, price: number): number =>
  price > 0 ? normalShare(Math.log(median / price) / spread) : 1;

const tidy = (number: number): number => Number(number.toPrecision(6));

/** A valuation for each line, whose weight is the number of visitors who came for it. */
export function valuationsFrom(sale: LastSale): ValuationSpec[] {
  return demandOf(sale).map(({ items, median, interested }) => ({
    bids: [{ items, value: { lognormal: { median: tidy(median), sigma: sale.spread } } }],
    weight: tidy(interested),
  }));
}
