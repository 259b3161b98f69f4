import { Injectable } from '@nestjs/common';
import { correctionOf } from '../../../engine/learning/levels.js';
import { isSoldOut, restocked } from '../../../engine/market/stock.js';
import type { Command } from '../../../sale/commands/commands.js';
import { AnalysisService } from '../../platform/analysis/analysis.service.js';
import { taskModule } from '../../platform/analysis/task-module.js';
import { isUniqueViolation } from '../../platform/database/database-errors.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { detailsOf, tallyOf } from '../auctions/auction-view.js';
import type { AuctionDto } from '../auctions/auction.dto.js';
import { AuctionsService } from '../auctions/auctions.service.js';
import { DraftsService, sameTerms } from '../auctions/drafts.service.js';
import { newInvitee } from '../invitations/invitee.js';

const TASKS = taskModule<typeof import('./follow-up-tasks.js')>(
  './follow-up-tasks.js',
  import.meta.url,
);

/** "Sell what is left": a draft from a closed auction's stock, lessons and bidders who did not buy. */
@Injectable()
export class FollowUpsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
    private readonly drafts: DraftsService,
    private readonly analysis: AnalysisService,
  ) {}

  /** An auction has one follow-up that is not cancelled, so that no unit goes on sale twice. */
  async make(id: string, by: string): Promise<AuctionDto> {
    const { auction, market } = await this.auctions.find(id);
    if (auction.followUp) return this.auctions.get(auction.followUp.id);
    const { catalogue } = market;
    const { remaining, status } = auction;
    const { supply, belief } = tallyOf(auction);
    if (status !== 'closed') throw new Problem('conflict', 'Close this auction first.');
    if (isSoldOut(restocked(catalogue, supply), remaining)) {
      throw new Problem('conflict', 'Nothing is left to sell.');
    }
    const cancelled = { followsId: id, status: 'cancelled' };
    await this.prisma.auction.updateMany({ where: cancelled, data: { followsId: null } });
    const invitations = await this.invitations(id, catalogue.segments, by);
    const leftovers = await this.analysis.run(TASKS, 'marketOfLeftovers', {
      marketText: await this.auctions.marketText(id),
      remaining,
      supply,
      correction: belief && catalogue.learning && correctionOf(belief.levels, catalogue.learning),
      invited: invitations.map(({ count }) => count),
    });
    const request = { ...sameTerms(detailsOf(auction, market)), market: leftovers };
    const inherited = {
      fromId: id,
      columns: { followsId: id },
      commands: invitations.filter(({ count }) => count > 0),
    };
    try {
      return await this.auctions.get(await this.drafts.create(request, by, inherited));
    } catch (error) {
      if (isUniqueViolation(error)) return this.make(id, by);
      throw error;
    }
  }

  /** For each segment. Someone with neither a name nor an address could not be given a new link. */
  private async invitations(
    auctionId: string,
    segments: readonly { id: string }[],
    by: string,
  ): Promise<Command<'invite'>[]> {
    const people = await this.prisma.bidder.findMany({
      where: {
        auctionId,
        tokenHash: { not: null },
        orders: { none: {} },
        OR: [{ name: { not: null } }, { email: { not: null } }],
      },
      select: { segment: true, name: true, email: true },
      orderBy: { serial: 'asc' },
    });
    return segments.map(({ id: segment }) => {
      const invitees = people.filter((person) => person.segment === segment).map(newInvitee);
      return { type: 'invite', by, segment, count: invitees.length, invitees };
    });
  }
}
