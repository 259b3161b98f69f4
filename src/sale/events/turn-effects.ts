import { bundleKey, idsOf } from '../../engine/market/bundle.js';
import { formatOf } from '../formats/formats.js';
import { endOfTurn, type Auction } from '../state/auction.js';
import { clockOf } from '../state/clock.js';
import { referenceOf, type Order } from '../state/order.js';
import { bidderOf, segmentIndex, withBidder, type Sale } from '../state/sale.js';
import { afterTurn, type EndedTurn } from '../state/standing.js';
import { plus } from '../state/tally.js';
import type { Turn, TurnResult } from '../state/turn.js';
import type { Effects } from './events.js';

const MAX_WARNINGS = 5;

export const TURN_EFFECTS: Effects<'offered' | 'quoted' | 'allocated' | 'passed'> = {
  offered(sale, { offer: id, bidder: bidderId, expiresAt, terms, warnings, at }) {
    const { tally } = sale.auction;
    const bidder = bidderOf(sale, bidderId);
    const { segment } = terms.situation;
    tally.seats = plus(tally.seats, segment, -1);
    tally.waiting = plus(tally.waiting, segment, -1);
    tally.serving = bidder.number;
    tally.lastRank = bidder.rank ?? 0;
    tally.warnings = [...new Set([...tally.warnings, ...warnings])].slice(0, MAX_WARNINGS);
    usePlace(sale);
    const [number, visit] = [++tally.offers, bidder.turns + 1];
    const turn = { id, bidderId, number, visit, terms, quoted: {}, madeAt: at, expiresAt };
    sale.turns = sale.turns.with([turn]);
    Object.assign(
      sale,
      withBidder(sale, { ...bidder, status: 'offered', rank: null, turns: visit }),
    );
  },

  quoted(sale, { bidder, bundle, price }) {
    const turn = turnOf(sale, bidder);
    const quoted = { ...turn.quoted, [bundleKey(bundle)]: price };
    sale.turns = sale.turns.with([{ ...turn, quoted }]);
  },

  allocated(sale, { offer: offerId, bidder: bidderId, bundle, price, ending, answers, at }) {
    const { auction, market } = sale;
    const { tally } = auction;
    const bidder = bidderOf(sale, bidderId);
    const ended = turnOf(sale, bidderId);
    const { terms, expiresAt } = ended;
    const evidence = formatOf(sale).isAnswer(ended, ending) ? terms.evidence : undefined;
    countTurn(sale, at, { segment: terms.situation.segment, bundle, evidence });
    // Pauses and outages move the deadline, so this counts only the time that the bidder had.
    tally.turnMs += endOfTurn(auction, at) - Math.max(expiresAt, at);
    if (bundle.length > 0) tally.sales++;
    auction.revenue = String(BigInt(auction.revenue) + BigInt(price));

    const [turn, items, entryHash] = [
      ++tally.turns,
      idsOf(market.catalogue, bundle),
      auction.lastHash,
    ];
    const lastResult = { offerId, turn, items, price, ending, entryHash, at };
    const valuation = auction.keepsLodgedValues ? bidder.valuation : null;
    const order = bundle.length > 0 ? orderFor(auction, bidderId, lastResult) : bidder.order;
    const changes = {
      valuation,
      lastResult,
      order,
      answers: answers === undefined ? bidder.answers : answers,
    };
    Object.assign(sale, withBidder(sale, { ...bidder, status: 'done', ...changes }));
    sale.turns = sale.turns.without(bidderId);
  },

  /** A place that nobody came for counts as a turn in which nothing was taken. */
  passed(sale, event) {
    const { tally } = sale.auction;
    const segment = segmentIndex(sale, event.segment);
    if (tally.awaitedUntil !== null) tally.missed = plus(tally.missed, segment, 1);
    countTurn(sale, event.at, { segment });
    usePlace(sale);
  },
};

function turnOf({ turns }: Sale, bidderId: string): Turn {
  const turn = turns.get(bidderId);
  if (turn) return turn;
  throw new Error(`bidder ${bidderId} has no turn under way`);
}

/** What costs nothing is paid at once. */
function orderFor(auction: Auction, bidderId: string, result: TurnResult): Order {
  const { offerId: id, items, price, at } = result;
  const { payWithinSeconds, tally } = auction;
  const isDue = price > 0;
  return {
    id,
    bidderId,
    number: tally.sales,
    reference: referenceOf(auction.id, tally.sales),
    items,
    price,
    payment: isDue ? 'due' : 'paid',
    dueAt: isDue && payWithinSeconds !== null ? at + Math.round(payWithinSeconds * 1000) : null,
    settledAt: isDue ? null : at,
    reason: null,
  };
}

export function countTurn({ auction, market }: Sale, now: number, turn: EndedTurn): void {
  const { remaining, tally } = afterTurn(market.catalogue, auction, turn, clockOf(auction, now));
  auction.remaining = remaining;
  Object.assign(auction.tally, tally);
}

function usePlace({ auction }: Sale): void {
  auction.tally.place++;
  auction.tally.awaitedUntil = null;
}
