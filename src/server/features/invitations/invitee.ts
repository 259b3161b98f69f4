import { randomUUID } from 'node:crypto';
import type { Invitee } from '../../../sale/state/bidder.js';
import { derivedToken, hashToken, newToken } from '../../platform/access/secret-token.js';
import type { PersonDto } from './person.dto.js';

export type NewInvitee = Required<Invitee> & { token: string };

export const newInvitee = (person: PersonDto): NewInvitee => inviteeWith(newToken(), person);

/** The sale is given the token's hash. The token itself goes only into the reply. */
export function inviteeWith(token: string, { name = null, email = null }: PersonDto): NewInvitee {
  return { id: randomUUID(), name, email, token, tokenHash: hashToken(token) };
}

/** The same link and key give the same bidder, with the same token, and nothing need be stored. */
export function anonymousInvitee(linkToken: string, retryKey?: string, name?: string): NewInvitee {
  if (!retryKey) return newInvitee({ name });
  const token = derivedToken(linkToken, `retry ${retryKey}`);
  const id = hashToken(`bidder ${token}`).replace(
    /^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/,
    '$1-$2-4$3-8$4-$5',
  );
  return { ...inviteeWith(token, { name }), id };
}

/** The token follows a #, so that it reaches no log and no Referer header. */
export const invitationUrl = (baseUrl: string, token: string): string => `${baseUrl}/b#${token}`;

export const confirmationUrl = (baseUrl: string, token: string): string =>
  `${baseUrl}/join#confirm=${token}`;
