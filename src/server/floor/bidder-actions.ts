/** What a bidder may do. Each action checks all before it changes anything, and can be repeated. */
import { isDeepStrictEqual } from 'node:util';
import { bundleKey, bundleOf, idsOf, type Bundle } from '../../engine/market/bundle.js';
import { readValuation } from '../../engine/market/distribution.js';
import { formatAmount } from '../../engine/market/money.js';
import type { Situation } from '../../engine/market/situation.js';
import type { ValuationSpec } from '../../engine/market/spec.js';
import { fits } from '../../engine/market/stock.js';
import type { Priced } from '../../engine/demand/demand.js';
import type { Allocation, BundleRequest } from '../../protocol/bidder.js';
import { Problem } from '../platform/errors/problem.js';
import { pricedBundle, receiptOf } from '../live/broadcast/bidder-view.js';
import { hasEnded } from './life-cycle.js';
import { isHolder, type BidderRecord, type Holder, type MarketRecord } from './records.js';
import type { Step } from './step.js';
import { dequeue, EMPTY_HANDED, enqueue, finishTurn } from './turns.js';

/** Each of these is an entry in a log that is kept for good. */
export const MAX_JOINS = 200;
export const MAX_QUOTES = 1000;

/** A bundle that has no price yet. The action is tried again once a worker has given it one. */
export class Unquoted {
  constructor(
    readonly market: MarketRecord,
    readonly situation: Situation,
    readonly bundle: Bundle,
  ) {}
}

export function join(step: Step, bidder: BidderRecord, valuation: ValuationSpec | null): void {
  // The turn can be over before the join's answer arrives. Its values are erased, so any will do.
  if (valuation && bidder.allocation?.ending === 'auto-buy') return;
  if (hasEnded(step.auction)) throw auctionEnded();
  if (bidder.status === 'done') throw turnOver();
  if (bidder.status !== 'invited' && isDeepStrictEqual(valuation, bidder.valuation)) return;
  if (bidder.status === 'offered') {
    throw new Problem('turn_started', 'It is already your turn. Choose from the offer.');
  }
  if (valuation) readValuation(step.catalogue, valuation, 'valuation');
  if (bidder.joins >= MAX_JOINS) {
    throw new Problem('limit_reached', `You may join or change auto-buy ${MAX_JOINS} times.`);
  }
  const changed = { ...bidder, valuation, joins: bidder.joins + 1 };
  if (bidder.status === 'invited') return enqueue(step, changed);
  step.log({ type: 'auto-buy-changed', bidder: bidder.id });
  step.save(changed);
}

/** Leaving with an offer in hand walks away from it: nobody may come back for other prices. */
export function leave(step: Step, bidder: BidderRecord): void {
  if (bidder.status === 'queued') dequeue(step, bidder);
  else if (isHolder(bidder)) finishTurn(step, bidder, EMPTY_HANDED, 'chosen');
}

export function quote(
  step: Step,
  bidder: BidderRecord,
  request: BundleRequest,
  workedOut?: number,
): { price: string } | Unquoted {
  const holder = holderOf(step, bidder, request.offerId);
  const bundle = bundleOf(step.catalogue, request.items, 'items');
  const known = knownPrice(holder, bundle);
  const price = known ?? workedOut;
  if (price === undefined) return unquoted(step, holder, bundle);
  if (known === undefined) recordQuote(step, holder, { bundle, price });
  return { price: formatAmount(price, step.catalogue.decimals) };
}

export function choose(
  step: Step,
  bidder: BidderRecord,
  { offerId, items }: BundleRequest,
  workedOut?: number,
): { allocation: Allocation } | Unquoted {
  const { catalogue } = step;
  const bundle = bundleOf(catalogue, items, 'items');
  const made = bidder.allocation;
  if (made?.offerId === offerId && (made.ending === 'chosen' || made.ending === 'auto-buy')) {
    if (isDeepStrictEqual(made.items, idsOf(catalogue, bundle))) {
      return { allocation: receiptOf(catalogue, made) };
    }
    throw new Problem('already_chosen', 'You have already made a different choice.');
  }
  const holder = holderOf(step, bidder, offerId);
  if (step.auction.status === 'paused') {
    throw new Problem('auction_paused', 'The sale is paused. Your offer stands until it resumes.');
  }
  const price = knownPrice(holder, bundle) ?? workedOut;
  if (price === undefined) return unquoted(step, holder, bundle);
  return {
    allocation: receiptOf(catalogue, finishTurn(step, holder, { bundle, price }, 'chosen')),
  };
}

export const notOnOffer = (): Problem =>
  new Problem('not_on_offer', 'That bundle is not for sale in this offer.');

const turnOver = (): Problem => new Problem('turn_over', 'You have had your turn.');
const auctionEnded = (): Problem => new Problem('auction_ended', 'The sale has ended.');

/** Another bidder's offer is refused just as one that does not exist. */
function holderOf(step: Step, bidder: BidderRecord, offerId: string): Holder {
  if (isHolder(bidder) && bidder.offer.id === offerId) return bidder;
  const ending = bidder.allocation?.offerId === offerId && bidder.allocation.ending;
  if (ending === 'expired') throw new Problem('offer_expired', 'The time for this offer ran out.');
  if (ending === 'skipped') throw new Problem('offer_expired', 'The seller ended this turn.');
  if (ending) throw turnOver();
  throw hasEnded(step.auction)
    ? auctionEnded()
    : new Problem('not_found', 'You have no such offer.');
}

function knownPrice({ offer }: Holder, bundle: Bundle): number | undefined {
  const key = bundleKey(bundle);
  const listed = offer.terms.options.find((option) => bundleKey(option.bundle) === key);
  return listed?.price ?? offer.quoted[key];
}

function unquoted({ market }: Step, { offer }: Holder, bundle: Bundle): Unquoted {
  const { quotes, situation } = offer.terms;
  if (!quotes || !fits(market.catalogue, situation.remaining, bundle)) throw notOnOffer();
  return new Unquoted(market, situation, bundle);
}

function recordQuote(step: Step, holder: Holder, priced: Priced): void {
  const { offer } = holder;
  if (Object.keys(offer.quoted).length >= MAX_QUOTES) {
    throw new Problem('limit_reached', `An offer gives at most ${MAX_QUOTES} quotes.`);
  }
  step.log({ type: 'quoted', offer: offer.id, ...pricedBundle(step.catalogue, priced) });
  const quoted = { ...offer.quoted, [bundleKey(priced.bundle)]: priced.price };
  step.save({ ...holder, offer: { ...offer, quoted } });
}
