/**
 * How one link leads through every round. A round is an auction with bidders and join links of its
 * own. One that is carried on has no token: its stored hash extends the hash that it came from.
 */
import type { Auction, JoinLink } from '../../platform/database/generated/client.js';
import type { Transaction } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';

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

/** SQL for the id of the last round after the auction of this alias, or null if it is the last. */
export const laterRoundSql = (auction: string): string => `
  CASE WHEN ${auction}.assign_values THEN (
    SELECT later.id FROM auctions later
    WHERE later.first_round_id = coalesce(${auction}.first_round_id, ${auction}.id)
      AND later.round > ${auction}.round
    ORDER BY later.round DESC LIMIT 1) END`;

/** A new link to an earlier round would lead nowhere, and would end the one that works. */
export async function requireLastRound(tx: Transaction, id: string): Promise<void> {
  const auction = await tx.auction.findUnique({ where: { id } });
  if (!auction?.assignValues || (await roundsWith(tx, auction)).at(-1)?.id === id) return;
  throw new Problem('conflict', 'This round has been run again. Do this in the latest round.');
}

/**
 * The join links of the last round that `link` leads to. A class's link stands for one in each
 * segment. The least used comes first, with some chance in it for those who come at one moment.
 */
export async function linksInLastRound(
  tx: Transaction,
  link: JoinLink & { auction: Auction },
): Promise<(JoinLink & { auction: Auction })[]> {
  const rounds = await roundsWith(tx, link.auction);
  const links = await tx.joinLink.findMany({
    where: { auctionId: rounds.at(-1)?.id ?? link.auctionId, ...sharingToken(link.tokenHash!) },
    include: { auction: true },
  });
  const fullness = ({ used, cap }: JoinLink): number =>
    used < cap ? (used + Math.random()) / cap : 1;
  return links
    .map((each) => ({ each, share: fullness(each) }))
    .sort((a, b) => a.share - b.share)
    .map(({ each }) => each);
}
