/** How a practice auction with dealt values went. Amounts are decimal strings. */
import type { PricedBundle } from './bidder.js';

/** What the goods are worth to those who get them, less the reserves, under each way to sell. */
export interface WelfareFigures {
  reached: string;
  /** The best allocation that was found, with everyone's values known. */
  prophet: string;
  /** No allocation does better. It equals `prophet` where that is proven to be the best. */
  prophetBound: string;
  /** The policy run directly on the true values. */
  policy: string;
  /** The best list of fixed prices for the market's samples. */
  priceList: string;
}

export interface ValuedBundle extends PricedBundle {
  value: string;
  /** The value less the price. */
  gain: string;
}

/** What `POST /api/v1/debrief` tells a bidder. It holds nobody else's values or name. */
export interface BidderDebrief {
  auctionId: string;
  round: number;
  welfare: WelfareFigures;
  bidders: number;
  /** How many of them did not get their best choice. */
  slips: number;
  /** For a few items, the price in each turn. It is null where the offer did not sell one. */
  prices: { item: string; byTurn: (string | null)[] }[];
  /** Null for someone who did not take part. Without a turn, `turn` and `best` are null. */
  own: { turn: number | null; bought: ValuedBundle; best: ValuedBundle | null } | null;
  /** This round and those before it. */
  total: { rounds: number; welfare: WelfareFigures; gain: string; bestGain: string };
}
