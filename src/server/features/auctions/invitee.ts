import { randomUUID } from 'node:crypto';
import type { Invitee } from '../../../sale/state/bidder.js';
import { hashToken, newToken } from '../../platform/access/secret-token.js';

/** The sale is given the token's hash. The token itself goes only into the reply. */
export function newInvitee(name: string | null): Invitee & { token: string } {
  const token = newToken();
  return { id: randomUUID(), name, token, tokenHash: hashToken(token) };
}

/** The token follows a #, so that it reaches no log and no Referer header. */
export const invitationUrl = (baseUrl: string, token: string): string => `${baseUrl}/b#${token}`;
