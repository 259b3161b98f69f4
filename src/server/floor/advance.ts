import type { Situation } from '../../engine/market/situation.js';
import { isSoldOut } from '../../engine/market/stock.js';
import { canHonour, claimOf, offerOptions } from '../../engine/pricing/offer.js';
import type { Listing } from '../../engine/pricing/menu.js';
import type { PriceBook } from '../live/pricing/ready-prices.js';
import { transition } from './life-cycle.js';
import type { OfferTerms } from './records.js';
import type { Step } from './step.js';
import { nextSituation, total } from './tally.js';
import { endOfTurn, finishTurn, makeOffer, passPlace, segmentDue } from './turns.js';

/** Bounds how long one step holds the event loop. */
export const MAX_TURNS_IN_A_STEP = 64;

const MAX_WARNINGS = 5;

/** Why an auction can go no further: it waits for people, for prices, or for another step. */
export type Halt = 'idle' | 'unpriced' | 'unfinished';

/** Serves the queue for as long as there is room on the floor and the prices are ready. */
export function advance(step: Step, prices: PriceBook): Halt {
  const { auction, catalogue, holders, tally } = step;
  for (let turns = 0; turns < MAX_TURNS_IN_A_STEP; turns++) {
    if (auction.status !== 'open' || holders.size >= catalogue.parallelTurns) return 'idle';
    const reason = holders.size === 0 && reasonToClose(step);
    if (reason) transition(step, 'close', { reason });
    if (reason || !step.queue.at(0)) return 'idle';

    const due = segmentDue(step);
    const bidder = step.queue.at(0, due);
    if (!bidder) {
      if (due === undefined || awaitAbsentBidder(step, due)) return 'idle';
      passPlace(step, due);
      continue;
    }

    tally.awaitedUntil = null;
    const situation = nextSituation(catalogue, auction, step.segmentOf(bidder));
    const listing = prices.listing(situation);
    const choice = bidder.valuation && prices.choice(situation, tally.offers + 1, bidder.valuation);
    if (!listing || choice === undefined) return 'unpriced';
    const terms = termsOf(step, situation, listing);
    if (holders.size > 0 && !canStandBeside(step, terms)) return 'idle';
    const holder = makeOffer(step, bidder, terms);
    tally.warnings = [...new Set([...tally.warnings, ...listing.warnings])].slice(0, MAX_WARNINGS);
    if (choice) finishTurn(step, holder, choice, 'auto-buy');
  }
  return 'unfinished';
}

function reasonToClose({ catalogue, auction, tally }: Step): string | undefined {
  if (isSoldOut(catalogue, auction.remaining)) return 'Everything is sold.';
  if (tally.turns > 0 && total(tally.seats) === 0) return 'Every invited bidder has had a turn.';
}

/** A fixed order waits the length of one turn for each invited bidder who could still come. */
function awaitAbsentBidder(step: Step, segment: string): boolean {
  const at = step.segmentOf({ segment });
  if (step.tally.seats[at] <= step.tally.missed[at]) return false;
  if (step.tally.awaitedUntil === null) {
    step.log({ type: 'awaited', segment });
    step.tally.awaitedUntil = endOfTurn(step);
  }
  return true;
}

function termsOf({ market, tally }: Step, situation: Situation, listing: Listing): OfferTerms {
  const options = offerOptions(listing, market.seed, tally.offers + 1);
  return {
    situation,
    options: options.map(({ bundle, price, odds }) => ({ bundle, price, odds })),
    quotes: listing.quotes,
    claim: claimOf(market.catalogue, situation.remaining, listing),
  };
}

function canStandBeside({ catalogue, auction, holders }: Step, { claim }: OfferTerms): boolean {
  const claims = [...holders.values()].map(({ offer }) => offer.terms.claim);
  const isWorthATurn = !isSoldOut(catalogue, auction.remaining);
  return isWorthATurn && canHonour(catalogue, auction.remaining, [...claims, claim]);
}
