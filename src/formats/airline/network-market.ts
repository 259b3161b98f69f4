import { parse } from 'node:path';
import { USUAL_DECIMALS } from '../../engine/market/currencies.js';
import { MARKET_LIMITS } from '../../engine/market/limits.js';
import type { MarketSpec, ValuationSpec } from '../../engine/market/spec.js';
import { type Network, type Period, readNetwork } from './network.js';

/** The market that a network file describes. `name` is the file's, for messages and as a title. */
export const parseNetworkMarket = (text: string, name: string): MarketSpec =>
  marketOfNetwork(readNetwork(text, name), name);

/** An item for each leg, and a segment of one bidder for each period, in order. */
export function marketOfNetwork({ seats, periods, decimals }: Network, name: string): MarketSpec {
  const segments = periods.map((period, at) => ({
    id: `period-${at}`,
    count: 1,
    values: valuationsOf(period),
  }));
  return {
    name: parse(name).name.slice(0, MARKET_LIMITS.idLength),
    ...(decimals > USUAL_DECIMALS && { decimals }),
    items: [...seats].map(([id, stock]) => ({ id, stock })),
    segments,
    order: segments.map(({ id }) => id),
  };
}

function valuationsOf({ requests, nobody }: Period): ValuationSpec[] {
  const asking = requests.map(({ trip, probability }) => ({
    bids: [{ items: [...trip.legs], value: trip.fare }],
    weight: probability,
  }));
  return nobody > 0 ? [...asking, { bids: [], weight: nobody }] : asking;
}
