import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Command } from '../../../sale/commands/commands.js';
import { hasEnded } from '../../../sale/state/auction.js';
import { extendedHash, roundsWith } from '../../live/dealing/later-rounds.js';
import { isUniqueViolation } from '../../platform/database/database-errors.js';
import type { Bidder, JoinLink } from '../../platform/database/generated/client.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { detailsOf } from '../auctions/auction-view.js';
import type { AuctionDto } from '../auctions/auction.dto.js';
import { AuctionsService } from '../auctions/auctions.service.js';
import { DraftsService, sameTerms } from '../auctions/drafts.service.js';
import { MarketCopies } from '../auctions/market-copies.service.js';
import { newInvitee } from '../invitations/invitee.js';
import { SimulatedBiddersService } from '../practice/simulated-bidders.service.js';
import { MAX_COMPARED_BIDDERS, requireDealing } from './comparisons.service.js';

export const MAX_ROUNDS = 100;
const THINK_SECONDS = 1;

/** A bidder of the next round. Only a simulated one has a token of its own. */
type Carried = Pick<Bidder, 'id' | 'name' | 'email' | 'segment'> & {
  playerId: string;
  tokenHash: string | null;
  token?: string;
};

/** "Run again": a draft of the same market and terms, to which the same links lead. */
@Injectable()
export class NextRoundService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
    private readonly drafts: DraftsService,
    private readonly copies: MarketCopies,
    private readonly simulated: SimulatedBiddersService,
  ) {}

  /** A round is run again once. Asking twice gives the same next round. */
  async make(id: string, by: string): Promise<AuctionDto> {
    const { auction, market } = await this.auctions.find(id);
    requireDealing(auction);
    const round = auction.round + 1;
    const made = (await roundsWith(this.prisma, auction)).find((each) => each.round === round);
    if (made) return this.auctions.get(made.id);
    if (!hasEnded(auction)) throw new Problem('conflict', 'Close this round first.');
    if (round > MAX_ROUNDS) {
      throw new Problem('limit_reached', `An auction can be run for ${MAX_ROUNDS} rounds.`);
    }

    const people = await this.peopleOf(id);
    const bots = people.flatMap(({ token }) => (token ? { token } : []));
    this.simulated.requireRoomFor(bots.length);
    const links = await this.prisma.joinLink.findMany({
      where: { auctionId: id, tokenHash: { not: null } },
    });
    const inherited = {
      fromId: id,
      columns: { round, firstRoundId: auction.firstRoundId ?? id },
      commands: [...invitationsOf(people, by), ...links.map((link) => carriedLink(link, by))],
      follow: (tx: Transaction) => markPlayers(tx, people),
    };
    const terms = sameTerms(detailsOf(auction, market));
    try {
      const next = await this.drafts.createOf(
        await this.copies.again(market),
        terms,
        by,
        inherited,
      );
      await this.simulated.enqueue(bots, THINK_SECONDS);
      return await this.auctions.get(next);
    } catch (error) {
      if (isUniqueViolation(error)) return this.make(id, by);
      throw error;
    }
  }

  /** Everyone whose invitation stands, whether or not they took part. */
  private async peopleOf(auctionId: string): Promise<Carried[]> {
    const bidders = await this.prisma.bidder.findMany({
      where: { auctionId, tokenHash: { not: null } },
      orderBy: { serial: 'asc' },
      take: MAX_COMPARED_BIDDERS + 1,
    });
    if (bidders.length > MAX_COMPARED_BIDDERS) {
      throw new Problem('too_large', `At most ${MAX_COMPARED_BIDDERS} bidders can play again.`);
    }
    return bidders.map(({ id: before, playerId, name, email, segment, tokenHash, simulated }) => {
      const person = { name, email, segment, playerId: playerId ?? before };
      if (simulated) return { ...newInvitee({}), ...person };
      const id = randomUUID();
      return { ...person, id, tokenHash: extendedHash(tokenHash!, id) };
    });
  }
}

function invitationsOf(people: Carried[], by: string): Command[] {
  return [...new Set(people.map(({ segment }) => segment))].map((segment) => {
    const invitees = people.filter((person) => person.segment === segment);
    return { type: 'invite', by, segment, count: invitees.length, invitees };
  });
}

/** With the places that are left, since those who took one are invited. */
function carriedLink({ segment, cap, used, asksWho, tokenHash }: JoinLink, by: string): Command {
  const link = randomUUID();
  const carried = { link, tokenHash: extendedHash(tokenHash!, link), cap: cap - used };
  return { type: 'create-link', by, segment, asksWho, ...carried };
}

async function markPlayers(tx: Transaction, people: Carried[]): Promise<void> {
  const rows = people.map(({ id, playerId, token }) => ({ id, playerId, isBot: Boolean(token) }));
  await tx.$executeRaw`
    UPDATE bidders SET player_id = given."playerId", simulated = given."isBot"
    FROM json_to_recordset(${JSON.stringify(rows)}::json)
      AS given (id uuid, "playerId" uuid, "isBot" boolean)
    WHERE bidders.id = given.id`;
}
