import { Injectable } from '@nestjs/common';
import { bundleOf } from '../../../engine/market/bundle.js';
import { indexOfId } from '../../../engine/market/catalogue.js';
import type { Comparison, PlayerResult } from '../../../practice/comparison.js';
import type { AuctionMarket } from '../../../sale/state/auction.js';
import type { OfferTerms } from '../../../sale/state/turn.js';
import { Dealer } from '../../live/dealing/dealer.service.js';
import { AnalysisService } from '../../platform/analysis/analysis.service.js';
import { taskModule } from '../../platform/analysis/task-module.js';
import type { Auction, Prisma } from '../../platform/database/generated/client.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { Settings } from '../../platform/settings/settings.js';
import { tallyOf } from '../auctions/auction-view.js';
import { AuctionsService } from '../auctions/auctions.service.js';

const TASKS = taskModule<typeof import('./comparison-tasks.js')>(
  './comparison-tasks.js',
  import.meta.url,
);

/** Each one's menu is priced again, to find their best choice. */
export const MAX_COMPARED_BIDDERS = 2000;

export type KnownPlayer = PlayerResult & { bidderId: string; playerId: string };

/** As it is stored: with each bidder's id, and no name, since that may be erased. */
export type RoundResult = Omit<Comparison, 'players'> & { players: KnownPlayer[] };

/** Works out how a closed round did, once, when it is first asked for. */
@Injectable()
export class ComparisonsService {
  /** A whole class asks at the moment that a round closes. */
  private readonly underWay = new Map<string, Promise<RoundResult>>();

  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
    private readonly dealer: Dealer,
    private readonly analysis: AnalysisService,
    private readonly settings: Settings,
  ) {}

  of(auctionId: string): Promise<RoundResult> {
    const result =
      this.underWay.get(auctionId) ??
      this.storedOrNew(auctionId).finally(() => this.underWay.delete(auctionId));
    this.underWay.set(auctionId, result);
    return result;
  }

  private async storedOrNew(auctionId: string): Promise<RoundResult> {
    const stored = await this.prisma.comparison.findUnique({ where: { auctionId } });
    if (stored) return stored.result as unknown as RoundResult;
    const { auction, market } = await this.auctions.find(auctionId);
    requireClosedRound(auction);
    const result = await this.workOut(auction, market);
    const data = { auctionId, result: result as unknown as Prisma.InputJsonObject };
    await this.prisma.comparison.createMany({ data, skipDuplicates: true });
    return result;
  }

  private async workOut(auction: Auction, market: AuctionMarket): Promise<RoundResult> {
    const { catalogue, engine, seed } = market;
    const { supply, isComplete = false } = tallyOf(auction);
    const bidders = await this.participantsOf(auction);
    const valuations = await this.dealer.valuationsOf(market, bidders);
    const players = bidders.map(({ segment, offers: [offer], orders: [order] }, at) => ({
      segment: indexOfId(catalogue.segments, segment, 'segment', 'segment'),
      valuation: valuations[at],
      offer: offer?.terms as unknown as OfferTerms | undefined,
      bought: order && {
        bundle: bundleOf(catalogue, order.items, 'items'),
        price: Number(order.price),
      },
    }));
    const comparison = await this.analysis.run(TASKS, 'compareRound', {
      ...{ engine, seed, supply, players, knewCrowd: isComplete },
      marketText: await this.auctions.marketText(auction.id),
      policyModules: this.settings.policyModules,
    });
    const known = bidders.map(({ id, playerId }, at) => ({
      ...comparison.players[at],
      bidderId: id,
      playerId: playerId ?? id,
    }));
    return { ...comparison, players: known };
  }

  /** Those who had a turn, in that order, and then those who were still waiting for one. */
  private async participantsOf({ id: auctionId, endedAt }: Auction) {
    const where = { auctionId, OR: [{ turns: { gt: 0 } }, { number: { not: null } }] };
    if ((await this.prisma.bidder.count({ where })) > MAX_COMPARED_BIDDERS) {
      throw new Problem('too_large', `At most ${MAX_COMPARED_BIDDERS} bidders can be compared.`);
    }
    // An order that is voided after the end changes nothing, so the result is the same at any time.
    const stoodAtTheEnd = { OR: [{ payment: { not: 'void' } }, { settledAt: { gt: endedAt! } }] };
    const bidders = await this.prisma.bidder.findMany({
      where,
      include: {
        offers: { orderBy: { visit: 'desc' }, take: 1 },
        orders: { where: stoodAtTheEnd },
      },
      orderBy: { number: 'asc' },
    });
    const turnOf = ({ offers }: (typeof bidders)[number]): number =>
      offers[0]?.number ?? Number.MAX_SAFE_INTEGER;
    return bidders.sort((a, b) => turnOf(a) - turnOf(b));
  }
}

export function requireDealing({ assignValues }: Pick<Auction, 'assignValues'>): void {
  if (!assignValues) throw new Problem('conflict', 'This auction does not deal values.');
}

function requireClosedRound(auction: Auction): void {
  requireDealing(auction);
  if (auction.status !== 'closed') {
    throw new Problem('conflict', 'A round is compared once it has closed.');
  }
}
