/** Seats are the turns that have been promised: one an invitation, and one a place on a link. */
import { randomUUID } from 'node:crypto';
import { hashToken, newToken } from '../../platform/access/secret-token.js';
import { Problem } from '../../platform/errors/problem.js';
import { hasEnded } from '../../floor/life-cycle.js';
import type { Step } from '../../floor/step.js';
import { plus, total } from '../../floor/tally.js';
import type { IssuedInvitationDto } from './invitation.dto.js';

export const MAX_SEATS = 1_000_000;

export function requireNotEnded({ auction }: Step): void {
  if (hasEnded(auction)) throw new Problem('auction_ended', 'The auction has ended.');
}

/** A negative `count` takes seats back. */
export function addSeats(step: Step, segment: string, count: number): void {
  const { tally } = step;
  const index = step.segmentOf({ segment });
  if (total(tally.seats) + tally.offers + count > MAX_SEATS) {
    throw new Problem('limit_reached', `An auction may have at most ${MAX_SEATS} bidders.`);
  }
  tally.seats = plus(tally.seats, index, count);
}

/** The token follows a #, so that it reaches no log and no Referer header. */
export const invitationUrl = (baseUrl: string, token: string): string => `${baseUrl}/b#${token}`;

/** Makes a bidder for a seat that is already counted. */
export function addBidder(
  step: Step,
  segment: string,
  name: string | null,
  baseUrl: string,
): IssuedInvitationDto {
  const [id, token] = [randomUUID(), newToken()];
  step.save({
    id,
    serial: ++step.tally.invitations,
    segment,
    name,
    tokenHash: hashToken(token),
    status: 'invited',
    number: null,
    rank: null,
    valuation: null,
    joins: 0,
    seq: 0,
    offer: null,
    allocation: null,
  });
  return { bidderId: id, segment, name, token, url: invitationUrl(baseUrl, token) };
}
