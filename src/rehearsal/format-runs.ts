/** The runs in which bidders come over time, and each format is played on them. */
import { expectedBidders, type Catalogue } from '../engine/market/catalogue.js';
import { createRandom } from '../engine/random.js';
import { SALE_FORMATS, type SaleFormat } from '../protocol/bidder.js';
import type { FormatSettings } from './format-settings.js';
import type { Stage } from './plan.js';
import { arrivingEvenly, drawBidders, scaledCrowd } from './play/bidders.js';
import type { Visitor } from './play/timed-sale.js';

/** Each run plays three more sales for each policy, whose menus are seldom met twice. */
const TURNS = 3_000;
const LEAST_RUNS = 24;
const SHARE_OF_RUNS = 1 / 25;

export function formatRuns(runs: number, catalogue: Catalogue): number {
  const affordable = TURNS / Math.max(1, expectedBidders(catalogue));
  return Math.min(runs, Math.round(Math.max(LEAST_RUNS, affordable, SHARE_OF_RUNS * runs)));
}

export const formatsFor = ({ order }: Catalogue): readonly SaleFormat[] =>
  order ? ['queue'] : SALE_FORMATS;

/** With no spread, they are the bidders of the run's other sales. */
export function visitorsOf(
  { market, truth, seed }: Stage,
  { thinkTime, crowdSpread }: Required<FormatSettings>,
  run: number,
): Visitor[] {
  const random = createRandom(seed, 'visitors', run);
  const factor = 1 + crowdSpread * (2 * random() - 1);
  const crowd = crowdSpread > 0 ? scaledCrowd(market, factor, random) : market;
  const bidders = drawBidders(crowd, truth, createRandom(seed, 'bidders', run));
  return arrivingEvenly(bidders, random).map((bidder) => ({
    ...bidder,
    timeToThink: thinkTime * (0.5 + random()),
  }));
}
