/** The promises, as checks of what bidders were told against what the seller's side holds. */
import { isDeepStrictEqual as same } from 'node:util';
import type { Allocation, BidderState } from '../../src/protocol/bidder.js';
import type { AuctionDto } from '../../src/server/features/auctions/auction.dto.js';
import type { AllocationDto } from '../../src/server/features/results/results.dto.js';
import type { Span } from './rig.js';
import type { Answer } from './tab.js';

export interface Diary {
  bidderId: string;
  /** What each item is worth to a bidder who lodged values for auto-buy. */
  values?: Record<string, number>;
  states: BidderState[];
  requests: { event: string; items?: string[]; answer: Answer; answeredMs: number }[];
}

export interface SaleRecord {
  auction: AuctionDto;
  turns: AllocationDto[];
  /** In the order they were made. */
  offers: { id: string; bidderId: string; madeMs: number; deadlineMs: number }[];
  diaries: Diary[];
  stoppages: Span[];
  audit: string;
}

interface Case extends Diary {
  turn?: AllocationDto;
  offer?: SaleRecord['offers'][number];
}

/** A server that has just started on a busy machine may be this far behind the database's clock. */
const CLOCK_LAG_MS = 200;

const cents = (amount: string): number => Number(amount.replace('.', ''));
const bundle = (items: string[] = []): string => items.toSorted().join('+');
const gist = ({ offerId, items, price, ending, at, entryHash }: Allocation): unknown[] => [
  [offerId, bundle(items), price],
  [ending, at, entryHash],
];
const choices = ({ requests }: Diary) => requests.filter(({ event }) => event === 'choose');
const offersSeen = ({ states }: Diary) => states.flatMap(({ offer }) => offer ?? []);
const areDistinct = (list: unknown[]): boolean => new Set(list).size === list.length;

/** The prices that a bidder was shown or quoted for a bundle. */
function pricesShown(diary: Diary, items?: string[]): string[] {
  const quotes = diary.requests.flatMap(({ event, items, answer }) =>
    event === 'quote' && answer.ok ? [{ items, price: answer.price! }] : [],
  );
  return [...offersSeen(diary).flatMap(({ options }) => options), ...quotes]
    .filter((option) => bundle(option.items) === bundle(items))
    .map(({ price }) => price);
}

const OF_THE_SALE: Record<string, (sale: SaleRecord) => boolean> = {
  'no unit is sold twice': ({ auction, turns }) =>
    auction.items.every(({ id, stock, remaining }) => {
      const sold = turns.flatMap(({ items }) => items).filter((item) => item === id).length;
      return sold <= stock && remaining === stock - sold;
    }),
  'revenue is the sum of the sales': ({ auction, turns }) =>
    cents(auction.revenue) === turns.reduce((sum, { price }) => sum + cents(price), 0),
  'a bidder has one turn': ({ turns, offers }) =>
    [turns, offers].every((rows) => areDistinct(rows.map(({ bidderId }) => bidderId))),
  'turns are numbered without a gap': ({ turns }) => turns.every(({ turn }, at) => turn === at + 1),
  'places are distinct, kept, and served in order': ({ diaries, offers }) => {
    const places = new Map(
      diaries.map(({ bidderId, states }) => [
        bidderId,
        [...new Set(states.flatMap(({ number }) => number ?? []))],
      ]),
    );
    const served = offers.flatMap(({ bidderId }) => places.get(bidderId)!);
    return (
      [...places.values()].every(({ length }) => length <= 1) &&
      areDistinct([...places.values()].flat()) &&
      served.every((number, at) => at === 0 || number > served[at - 1])
    );
  },
};

const TO_EACH_BIDDER: Record<string, (bidder: Case, sale: SaleRecord) => boolean> = {
  'an acknowledged purchase is kept, and repeating it gives the same answer': (bidder) =>
    [
      ...bidder.states.flatMap(({ allocation }) => allocation ?? []),
      ...choices(bidder).flatMap(({ answer }) => (answer.ok ? answer.allocation! : [])),
    ].every((told) => bidder.turn && same(gist(told), gist(bidder.turn))),
  'a choice is acknowledged only if it is the sale': (bidder) =>
    choices(bidder).every(
      ({ items, answer }) => !answer.ok || bundle(items) === bundle(bidder.turn?.items),
    ),
  'nothing is bought unasked': ({ turn, values, ...bidder }) => {
    if (!turn?.items.length) return !turn || cents(turn.price) === 0;
    if (turn.ending === 'chosen') return choices(bidder).some(({ answer }) => answer.ok);
    const worth = Math.max(...turn.items.map((id) => values?.[id] ?? -1));
    return turn.ending === 'auto-buy' && cents(turn.price) <= 100 * worth;
  },
  'an offer never changes': (bidder) =>
    offersSeen(bidder).every(
      ({ id, options, expiresAt }, _, [first]) =>
        id === bidder.offer?.id &&
        same(options, first.options) &&
        Date.parse(expiresAt) <= bidder.offer.deadlineMs,
    ),
  'a sale is at the price shown': ({ turn, ...bidder }) =>
    turn?.ending !== 'chosen' || same([...new Set(pricesShown(bidder, turn.items))], [turn.price]),
  'an offer is honoured until its deadline': ({ turn, offer, ...bidder }, { auction }) => {
    const endMs = Math.min(offer?.deadlineMs ?? 0, Date.parse(auction.endedAt!));
    if (turn?.ending === 'expired' && Date.parse(turn.at) < endMs) return false;
    return choices(bidder).every(
      ({ items, answer, answeredMs }) =>
        answer.ok ||
        answeredMs >= endMs ||
        pricesShown(bidder, items).length === 0 ||
        (turn?.ending === 'chosen' && bundle(turn.items) !== bundle(items)),
    );
  },
  'nothing is sold after the deadline or the close': ({ turn, offer }, { auction }) =>
    !turn?.items.length ||
    Date.parse(turn.at) <= Math.min(offer!.deadlineMs, Date.parse(auction.endedAt!)),
  'a pause or an outage does not cost a turn': ({ turn, offer }, { auction, stoppages }) => {
    if (turn?.ending !== 'expired') return true;
    const { madeMs, deadlineMs } = offer!;
    const stoppedMs = stoppages
      .map(({ fromMs, toMs }) => Math.min(toMs, deadlineMs) - Math.max(fromMs, madeMs))
      .reduce((sum, overlapMs) => sum + Math.max(0, overlapMs), 0);
    return deadlineMs - madeMs - stoppedMs >= auction.turnSeconds * 1000 - CLOCK_LAG_MS;
  },
  'a bidder is told of no other bidder': ({ bidderId, states }) =>
    states.every(({ bidder }) => bidder.id === bidderId),
  'a fault is never answered with an internal error': ({ requests }) =>
    requests.every(({ answer }) => answer.ok || answer.error.code !== 'internal_error'),
  'the audit file holds the receipt and the commitment shown': ({ turn, states }, { audit }) =>
    [turn?.entryHash, ...states.map(({ auction }) => auction.commitment)].every(
      (hash) => !hash || audit.includes(hash),
    ),
};

/** Each promise that the sale broke, with the first bidder to whom it was broken. */
export function brokenPromises(sale: SaleRecord): { promise: string; to?: Case }[] {
  const cases = sale.diaries.map((diary) => ({
    ...diary,
    turn: sale.turns.find(({ bidderId }) => bidderId === diary.bidderId),
    offer: sale.offers.find(({ bidderId }) => bidderId === diary.bidderId),
  }));
  return [
    ...Object.entries(OF_THE_SALE).flatMap(([promise, holds]) => (holds(sale) ? [] : { promise })),
    ...Object.entries(TO_EACH_BIDDER).flatMap(([promise, holds]) => {
      const to = cases.find((bidder) => !holds(bidder, sale));
      return to ? { promise, to } : [];
    }),
  ];
}
