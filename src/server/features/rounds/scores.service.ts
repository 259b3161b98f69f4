import { Injectable } from '@nestjs/common';
import { scoresOf } from '../../../practice/totals.js';
import type { AuctionStatus } from '../../../protocol/bidder.js';
import { roundsWith } from '../../live/dealing/later-rounds.js';
import { BiddingService } from '../../live/sockets/bidding.service.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { AuctionsService } from '../auctions/auctions.service.js';
import { amountsOf, comparisonOf, debriefOf, welfareOf } from './comparison-view.js';
import type { ComparisonDto, DebriefDto, RoundsDto } from './comparison.dto.js';
import { ComparisonsService, requireDealing, type RoundResult } from './comparisons.service.js';

/** Tells the seller and the bidders how the rounds went. */
@Injectable()
export class ScoresService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
    private readonly comparisons: ComparisonsService,
    private readonly bidding: BiddingService,
  ) {}

  async comparison(auctionId: string): Promise<ComparisonDto> {
    const { market } = await this.auctions.find(auctionId);
    const result = await this.comparisons.of(auctionId);
    const people = await this.prisma.bidder.findMany({
      where: { id: { in: result.players.map(({ bidderId }) => bidderId) } },
      select: { id: true, name: true, segment: true },
    });
    return comparisonOf(market.catalogue, result, people);
  }

  /** The same from whichever round it is asked. */
  async rounds(auctionId: string): Promise<RoundsDto> {
    const { auction, market } = await this.auctions.find(auctionId);
    requireDealing(auction);
    const { catalogue } = market;
    const rounds = await roundsWith(this.prisma, auction);
    const results = await this.resultsOf(rounds);
    const players = [...results.values()].flatMap((result) => result.players);
    const latestIds = new Map(players.map(({ playerId, bidderId }) => [playerId, bidderId]));
    const people = await this.prisma.bidder.findMany({
      where: { id: { in: [...latestIds.values()] } },
      select: { id: true, name: true },
    });
    const names = new Map(people.map(({ id, name }) => [id, name]));
    return {
      rounds: rounds.map(({ id, round, status }) => ({
        auctionId: id,
        round,
        status: status as AuctionStatus,
        welfare: results.has(id) ? welfareOf(catalogue, [results.get(id)!]) : null,
      })),
      welfare: welfareOf(catalogue, [...results.values()]),
      scores: [...scoresOf(players)]
        .sort(([, a], [, b]) => b.gain - a.gain)
        .map(([playerId, { rounds: played, ...gains }]) => ({
          playerId,
          name: names.get(latestIds.get(playerId)!) ?? null,
          rounds: played,
          ...amountsOf(catalogue, gains),
        })),
    };
  }

  /** For the round that the token leads to. */
  async debrief(token: string): Promise<DebriefDto> {
    const { auctionId, bidderId } = await this.bidding.authenticate(token);
    const own = await this.comparisons.of(auctionId);
    const { auction, market } = await this.auctions.find(auctionId);
    const { playerId } = await this.prisma.bidder.findUniqueOrThrow({ where: { id: bidderId } });
    const rounds = await roundsWith(this.prisma, auction);
    const earlier = await this.resultsOf(rounds.filter(({ round }) => round < auction.round));
    const debrief = debriefOf(market.catalogue, [...earlier.values(), own], playerId ?? bidderId);
    return { auctionId, round: auction.round, ...debrief };
  }

  /** Of the closed ones, by their ids. */
  private async resultsOf(
    rounds: { id: string; status: string }[],
  ): Promise<Map<string, RoundResult>> {
    const results = new Map<string, RoundResult>();
    for (const { id, status } of rounds) {
      if (status === 'closed') results.set(id, await this.comparisons.of(id));
    }
    return results;
  }
}
