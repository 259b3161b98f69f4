/**
 * How one link leads through every round. A round is an auction with bidders and join links of its
 * own. One that is carried on has no token: its stored hash extends the hash that it came from.
 */
import type { Auction } from '../../platform/database/generated/client.js';
import type { Transaction } from '../../platform/database/prisma.service.js';

type Round = Pick<Auction, 'id' | 'round' | 'status' | 'marketId'>;

const rootOf = (tokenHash: string): string => tokenHash.split(':')[0];

/** For the bidder or link of this `id`. No token has such a hash, so it opens nothing by itself. */
export const extendedHash = (tokenHash: string, id: string): string => `${rootOf(tokenHash)}:${id}`;

/** Matches the rows that the same token leads to. Replacing or revoking a link breaks the match. */
export const sharingToken = (tokenHash: string): { tokenHash: { startsWith: string } } => ({
  tokenHash: { startsWith: rootOf(tokenHash) },
});

/** All the rounds that this auction is one of, in order. */
export function roundsWith(
  tx: Transaction,
  { id, firstRoundId }: Pick<Auction, 'id' | 'firstRoundId'>,
): Promise<Round[]> {
  const first = firstRoundId ?? id;
  return tx.auction.findMany({
    where: { OR: [{ id: first }, { firstRoundId: first }] },
    select: { id: true, round: true, status: true, marketId: true },
    orderBy: { round: 'asc' },
  });
}
