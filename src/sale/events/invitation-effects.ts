import { invitedBidder } from '../state/bidder.js';
import { bidderOf, linkOf, segmentIndex, type Sale } from '../state/sale.js';
import { plus } from '../state/tally.js';
import type { Effects } from './events.js';

export const INVITATION_EFFECTS: Effects<
  | 'invited'
  | 'reissued'
  | 'revoked'
  | 'amended'
  | 'erased'
  | `link-${'created' | 'reissued' | 'revoked'}`
> = {
  invited(sale, { link: linkId, segment, count, invitees }) {
    const { tally } = sale.auction;
    const first = tally.invitations + 1;
    tally.invitations += count;
    sale.bidders = sale.bidders.with(
      invitees.map((invitee, at) => invitedBidder(invitee, segment, first + at)),
    );
    if (linkId === undefined) return addSeats(sale, segment, count);
    // A link's seats were counted when it was made.
    const link = linkOf(sale, linkId);
    sale.links = sale.links.with([{ ...link, used: link.used + count }]);
  },

  reissued(sale, { bidder, tokenHash }) {
    sale.bidders = sale.bidders.with([{ ...bidderOf(sale, bidder), tokenHash }]);
  },

  revoked(sale, event) {
    const bidder = bidderOf(sale, event.bidder);
    const hasSeat =
      bidder.status === 'invited' && (bidder.turns > 0 || !sale.auction.tally.isComplete);
    if (hasSeat) addSeats(sale, bidder.segment, -1);
    sale.bidders = sale.bidders.with([{ ...bidder, tokenHash: null }]);
  },

  amended(sale, { bidder, name, email }) {
    sale.bidders = sale.bidders.with([{ ...bidderOf(sale, bidder), name, email }]);
  },

  erased(sale, event) {
    const bidder = bidderOf(sale, event.bidder);
    const order = bidder.order && { ...bidder.order, reason: null };
    sale.bidders = sale.bidders.with([
      { ...bidder, name: null, email: null, answers: null, order },
    ]);
  },

  'link-created'(sale, { link: id, segment, cap, tokenHash, asksWho }) {
    addSeats(sale, segment, cap);
    sale.links = sale.links.with([{ id, segment, cap, used: 0, tokenHash, asksWho }]);
  },

  'link-reissued'(sale, { link, tokenHash }) {
    sale.links = sale.links.with([{ ...linkOf(sale, link), tokenHash }]);
  },

  'link-revoked'(sale, event) {
    const link = linkOf(sale, event.link);
    if (!sale.auction.tally.isComplete) addSeats(sale, link.segment, link.used - link.cap);
    sale.links = sale.links.with([{ ...link, tokenHash: null }]);
  },
};

function addSeats(sale: Sale, segment: string, count: number): void {
  const { tally } = sale.auction;
  tally.seats = plus(tally.seats, segmentIndex(sale, segment), count);
}
