/** How a turn begins, and how it ends when its bidder does not choose. */
import { NOTHING } from '../../engine/market/bundle.js';
import type { Situation } from '../../engine/market/situation.js';
import { fits } from '../../engine/market/stock.js';
import type { Listing } from '../../engine/pricing/menu.js';
import { claimOf, offerOptions } from '../../engine/pricing/offer.js';
import type { TurnEnding } from '../../protocol/bidder.js';
import type { Decided } from '../events/events.js';
import { awaitedPlace, formatOf } from '../formats/formats.js';
import { Refusal } from '../refusal.js';
import { endOfTurn, hasEnded } from '../state/auction.js';
import type { Bidder } from '../state/bidder.js';
import { pricedStanding } from '../state/rush.js';
import { catalogueNow, hasNothingLeft, openTurns, segmentIndex, type Sale } from '../state/sale.js';
import { nextSituation } from '../state/standing.js';
import type { OfferTerms, Turn } from '../state/turn.js';
import type { Rules } from './commands.js';
import { Unpriced } from './prices.js';

/** The open offers hold the stock that the next one would need. */
export class StockHeld extends Refusal {}

export const TURN_RULES: Rules<'offer' | 'expire' | 'skip' | 'await' | 'pass'> = {
  /** The next bidder's offer and, if they have lodged values, what auto-buy takes from it. */
  offer(sale, { offer }, now, prices) {
    const { auction, market } = sale;
    const { id: bidder, segment, valuation } = nextBidder(sale);
    const situation = nextSituation(
      market.catalogue,
      pricedStanding(auction),
      segmentIndex(sale, segment),
    );
    const number = auction.tally.offers + 1;
    // The menu is fixed before the values are looked at.
    const listing = prices.listing(situation);
    const choice = valuation && prices.choice(situation, number, valuation);
    if (!listing || choice === undefined) throw new Unpriced();
    const terms = termsOf(sale, situation, listing, number);
    if (!formatOf(sale).hasStockFor(sale, terms.claim)) {
      throw new StockHeld('conflict', 'The stock cannot honour all the open offers.');
    }
    const [expiresAt, warnings] = [endOfTurn(auction, now), listing.warnings];
    const offered: Decided = { type: 'offered', offer, bidder, expiresAt, terms, warnings };
    if (!choice) return [offered];
    // In a rush, auto-buy can lose a race as anyone can. It then takes nothing.
    const isThere = fits(catalogueNow(sale), auction.remaining, choice.bundle);
    const { bundle, price } = isThere ? choice : { bundle: NOTHING, price: 0 };
    return [offered, { type: 'allocated', offer, bidder, ending: 'auto-buy', bundle, price }];
  },

  expire(sale, { bidder }, now) {
    const turn = sale.turns.get(bidder);
    if (turn && hasRunOut(sale, turn, now)) return [emptyHanded(turn, 'expired')];
    throw conflict('The offer is taken away before its deadline.');
  },

  skip(sale, { by, offer }) {
    const turn = openTurns(sale).find(({ id }) => id === (offer ?? id));
    if (turn) return [emptyHanded(turn, 'skipped', by)];
    if (offer) throw conflict('That offer is not open.');
    const awaited = awaitedPlace(sale);
    if (!awaited) throw conflict('There is no turn to skip.');
    return [{ type: 'passed', by, segment: awaited.segment }];
  },

  await: (sale) => [{ type: 'awaited', segment: emptyPlace(sale) }],
  pass: (sale, { by }) => [{ type: 'passed', by, segment: emptyPlace(sale) }],
};

/** A pause stops the clock of every offer. */
export const hasRunOut = ({ auction }: Sale, { expiresAt }: Turn, now: number): boolean =>
  auction.status === 'open' && now >= expiresAt;

export function emptyHanded({ id, bidderId }: Turn, ending: TurnEnding, by?: string): Decided {
  return { type: 'allocated', by, offer: id, bidder: bidderId, ending, bundle: NOTHING, price: 0 };
}

const conflict = (message: string): Refusal => new Refusal('conflict', message);

function nextBidder(sale: Sale): Bidder {
  const { status } = sale.auction;
  const format = formatOf(sale);
  if (status !== 'open') throw conflict(`No offer is made while the auction is ${status}.`);
  if (sale.turns.size >= format.mostOffers(sale))
    throw conflict('Too many offers are open at once.');
  if (hasNothingLeft(sale)) throw conflict('No offer is made while everything is sold.');
  const [bidder] = format.line(sale);
  if (!bidder) throw conflict('Nobody is next in the queue.');
  return bidder;
}

function termsOf(sale: Sale, situation: Situation, listing: Listing, number: number): OfferTerms {
  const options = offerOptions(listing, sale.market.seed, number);
  return {
    situation,
    options: options.map(({ bundle, price, odds }) => ({ bundle, price, odds })),
    quotes: listing.quotes,
    claim: claimOf(catalogueNow(sale), situation.remaining, listing),
    evidence: listing.evidence,
  };
}

function emptyPlace(sale: Sale): string {
  const isUnderWay = sale.auction.status !== 'draft' && !hasEnded(sale.auction);
  const segment = isUnderWay ? formatOf(sale).emptyPlace(sale) : undefined;
  if (segment !== undefined) return segment;
  throw conflict('The next place in the order is not empty.');
}
