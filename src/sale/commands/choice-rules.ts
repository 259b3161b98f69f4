/** What a bidder may do with their offer. */
import { isDeepStrictEqual } from 'node:util';
import { bundleOf, idsOf, type Bundle } from '../../engine/market/bundle.js';
import { fits, restocked } from '../../engine/market/stock.js';
import { Refusal } from '../refusal.js';
import { hasEnded } from '../state/auction.js';
import { bidderOf, catalogueNow, type Sale } from '../state/sale.js';
import { knownPrice, type Turn } from '../state/turn.js';
import type { Rules } from './commands.js';
import { checkedAnswers } from './person-rules.js';
import { Unpriced, type Prices } from './prices.js';
import { hasRunOut } from './turn-rules.js';

/** Each is an entry in a record that is kept for good. */
export const MAX_QUOTES = 1000;

export const CHOICE_RULES: Rules<'quote' | 'choose'> = {
  quote(sale, { bidder, offer, items }, now, prices) {
    const turn = turnOf(sale, bidder, offer, now);
    const bundle = bundleOf(sale.market.catalogue, items, 'items');
    if (knownPrice(turn, bundle) !== undefined) return [];
    if (Object.keys(turn.quoted).length >= MAX_QUOTES) {
      throw new Refusal('limit_reached', `An offer gives at most ${MAX_QUOTES} quotes.`);
    }
    return [{ type: 'quoted', offer, bidder, bundle, price: quoteOf(sale, turn, bundle, prices) }];
  },

  choose(sale, { bidder, offer, items, checkout }, now, prices) {
    const { catalogue } = sale.market;
    const bundle = bundleOf(catalogue, items, 'items');
    const made = bidderOf(sale, bidder).lastResult;
    if (made?.offerId === offer && (made.ending === 'chosen' || made.ending === 'auto-buy')) {
      if (isDeepStrictEqual(made.items, idsOf(catalogue, bundle))) return [];
      throw new Refusal('already_chosen', 'You have already made a different choice.');
    }
    const turn = turnOf(sale, bidder, offer, now);
    if (sale.auction.status === 'paused') {
      throw new Refusal(
        'auction_paused',
        'The sale is paused. Your offer stands until it resumes.',
      );
    }
    const price = knownPrice(turn, bundle) ?? quoteOf(sale, turn, bundle, prices);
    // Only an offer that holds no stock can come to this.
    if (!fits(catalogueNow(sale), sale.auction.remaining, bundle)) {
      throw new Refusal('sold_out', 'Some of that has just sold out. Your other prices stand.');
    }
    const answers = bundle.length > 0 ? checkedAnswers(sale, checkout) : undefined;
    return [{ type: 'allocated', offer, bidder, ending: 'chosen', bundle, price, answers }];
  },
};

/** Another bidder's offer is refused just as one that does not exist. */
export function turnOf(sale: Sale, bidder: string, offer: string, now: number): Turn {
  const turn = sale.turns.get(bidder);
  if (turn?.id === offer && !hasRunOut(sale, turn, now)) return turn;
  const { lastResult } = bidderOf(sale, bidder);
  const ending =
    turn?.id === offer ? 'expired' : lastResult?.offerId === offer && lastResult.ending;
  if (ending === 'expired') throw new Refusal('offer_expired', 'The time for this offer ran out.');
  if (ending === 'skipped') throw new Refusal('offer_expired', 'The seller ended this turn.');
  if (ending) throw new Refusal('turn_over', 'You have had your turn.');
  if (hasEnded(sale.auction)) throw new Refusal('auction_ended', 'The sale has ended.');
  throw new Refusal('not_found', 'You have no such offer.');
}

/** A quote is on the terms of the offer, whatever has been sold since. */
function quoteOf({ market }: Sale, { terms }: Turn, bundle: Bundle, prices: Prices): number {
  const { quotes, situation } = terms;
  const isCovered =
    quotes && fits(restocked(market.catalogue, situation.supply), situation.remaining, bundle);
  const price = isCovered ? prices.quote(situation, bundle) : null;
  if (price === undefined) throw new Unpriced({ situation, bundle });
  if (price === null)
    throw new Refusal('not_on_offer', 'That bundle is not for sale in this offer.');
  return price;
}
