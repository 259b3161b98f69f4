/** Who may bid. A seat is a turn that has been promised: by an invitation, or a place on a link. */
import { drawIsMade } from '../formats/draw-format.js';
import { Refusal } from '../refusal.js';
import { hasEnded } from '../state/auction.js';
import type { JoinLink } from '../state/bidder.js';
import { bidderOf, linkOf, noSuchLink, segmentIndex, type Sale } from '../state/sale.js';
import { total, type Tally } from '../state/tally.js';
import type { Rules } from './commands.js';
import { withdrawal } from './queue-rules.js';

export const MAX_SEATS = 1_000_000;
export const MAX_LINKS = 1000;

export const INVITATION_RULES: Rules<
  'invite' | 'reissue' | 'revoke' | 'create-link' | 'reissue-link' | 'revoke-link' | 'use-link'
> = {
  invite(sale, { by, segment, count, invitees }) {
    requireSeats(sale, segment, count);
    return [{ type: 'invited', by, segment, count, invitees }];
  },

  reissue(sale, { by, bidder, tokenHash }) {
    if (bidderOf(sale, bidder).tokenHash === null) {
      throw new Refusal('conflict', 'This invitation has been revoked.');
    }
    return [{ type: 'reissued', by, bidder, tokenHash }];
  },

  /** Ends whatever the bidder is in the middle of. What they have bought stands. */
  revoke(sale, { by, bidder }) {
    if (bidderOf(sale, bidder).tokenHash === null) return [];
    return [...withdrawal(sale, bidder, 'skipped', by), { type: 'revoked', by, bidder }];
  },

  'create-link'(sale, { by, link, segment, cap, tokenHash, asksWho = false }) {
    requireSeats(sale, segment, cap);
    if (sale.links.size >= MAX_LINKS) {
      throw new Refusal('limit_reached', `An auction may have ${MAX_LINKS} join links.`);
    }
    if (sale.links.get(link)) return [];
    return [{ type: 'link-created', by, link, segment, cap, tokenHash, asksWho }];
  },

  'reissue-link'(sale, { by, link, tokenHash }) {
    if (linkOf(sale, link).tokenHash === null) {
      throw new Refusal('conflict', 'This link has been revoked.');
    }
    return [{ type: 'link-reissued', by, link, tokenHash }];
  },

  /** Those who have already taken a place keep it. */
  'revoke-link'(sale, { by, link }) {
    return linkOf(sale, link).tokenHash === null ? [] : [{ type: 'link-revoked', by, link }];
  },

  'use-link'(sale, { link: id, invitee }) {
    const link = linkOf(sale, id);
    requirePlace(link, sale.auction);
    const invitees = invitee ? [invitee] : [];
    return [{ type: 'invited', link: id, segment: link.segment, count: 1, invitees }];
  },
};

export function requirePlace(
  { tokenHash, used, cap }: JoinLink,
  auction: { status: string; tally: Pick<Tally, 'isComplete'> },
): void {
  if (tokenHash === null) throw noSuchLink();
  if (hasEnded(auction)) throw new Refusal('auction_ended', 'The sale has ended.');
  if (auction.tally.isComplete) throw drawIsMade();
  if (used >= cap) throw new Refusal('limit_reached', 'All places on this link are taken.');
}

function requireSeats(sale: Sale, segment: string, count: number): void {
  const { tally } = sale.auction;
  if (hasEnded(sale.auction)) throw new Refusal('auction_ended', 'The auction has ended.');
  if (tally.isComplete) throw drawIsMade();
  segmentIndex(sale, segment);
  if (total(tally.seats) + tally.offers + count > MAX_SEATS) {
    throw new Refusal('limit_reached', `An auction may have at most ${MAX_SEATS} bidders.`);
  }
}
