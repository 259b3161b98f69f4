import { randomUUID } from 'node:crypto';
import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { Bidder, BidderError } from '../../../bidder/index.js';
import type { Valuation } from '../../../engine/market/valuation.js';
import { shuffled } from '../../../engine/random.js';
import { AnalysisService } from '../../platform/analysis/analysis.service.js';
import { taskModule } from '../../platform/analysis/task-module.js';
import type { AuctionDto } from '../auctions/auction.dto.js';
import { AuctionsService } from '../auctions/auctions.service.js';
import { InvitationsService } from '../invitations/invitations.service.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { listeningUrl } from '../../platform/http/listening-url.js';
import { MAX_SIMULATED_BIDDERS, type SimulateBiddersDto } from './practice.dto.js';
import { takeTurn } from './take-turn.js';

const TASKS = taskModule<typeof import('./practice-tasks.js')>(
  './practice-tasks.js',
  import.meta.url,
);

/** Each holds both ends of a socket in this process. */
export const MAX_SIMULATED_AT_ONCE = 5 * MAX_SIMULATED_BIDDERS;

export interface SimulatedBidder {
  token: string;
  /** Absent where the auction deals values itself. */
  valuation?: Valuation;
}

/** Made-up bidders, who reach this server through its sockets like anyone else. */
@Injectable()
export class SimulatedBiddersService implements OnModuleDestroy {
  private readonly logger = new Logger(SimulatedBiddersService.name);
  private readonly connected = new Set<Bidder>();

  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
    private readonly invitations: InvitationsService,
    private readonly analysis: AnalysisService,
    private readonly http: HttpAdapterHost,
  ) {}

  /** Puts simulated bidders in the queue of a practice auction, and says how many. */
  async fill(auctionId: string, request: SimulateBiddersDto, by: string): Promise<number> {
    const auction = await this.auctions.get(auctionId);
    if (!auction.practice) {
      throw new Problem('conflict', 'Only a practice auction may have simulated bidders.');
    }
    const bidders = await this.invite(auction, segmentCounts(auction, request.count), by);
    await this.enqueue(bidders, request.thinkSeconds ?? 1);
    return bidders.length;
  }

  /** Invites so many bidders of each segment, and gives them in a random order. */
  async invite(auction: AuctionDto, counts: number[], by: string): Promise<SimulatedBidder[]> {
    this.requireRoomFor(sum(counts));
    const drawn = auction.assignValues ? undefined : await this.draw(auction, counts);
    let number = await this.prisma.bidder.count({
      where: { auctionId: auction.id, simulated: true },
    });
    const bidders: SimulatedBidder[] = [];
    for (const [segment, length] of counts.entries()) {
      if (length === 0) continue;
      const names = Array.from({ length }, () => `Simulated bidder ${++number}`);
      const request = { segment: auction.segments[segment].id, names };
      const { data } = await this.invitations.invite(auction.id, request, by, this.ownAddress());
      const where = { id: { in: data.map(({ bidderId }) => bidderId) } };
      await this.prisma.bidder.updateMany({ where, data: { simulated: true } });
      bidders.push(...data.map(({ token }, at) => ({ token, valuation: drawn?.[segment][at] })));
    }
    return shuffled(bidders, Math.random);
  }

  requireRoomFor(count: number): void {
    if (this.connected.size + count <= MAX_SIMULATED_AT_ONCE) return;
    const detail = `A server runs at most ${MAX_SIMULATED_AT_ONCE} simulated bidders at once.`;
    throw new Problem('conflict', detail);
  }

  /** Resolves once they are all in the queue. Each then takes its turn by itself. */
  async enqueue(bidders: SimulatedBidder[], thinkSeconds: number): Promise<void> {
    const joins = bidders.map(({ token, valuation }) => {
      const bidder = this.connect(token);
      const joined = bidder.join();
      joined
        .then(() => takeTurn(bidder, valuation, thinkSeconds * 1000 * (0.5 + Math.random())))
        .catch((error: unknown) => {
          // A refusal means that the seller has ended the turn, the invitation or the auction.
          if (!(error instanceof BidderError)) this.logger.error(error);
        })
        .finally(() => bidder.close());
      return joined;
    });
    await Promise.allSettled(joins);
  }

  /** A connection to this server, which ends with the server at the latest. */
  connect(token: string): Bidder {
    const bidder = new Bidder(this.ownAddress(), token);
    this.connected.add(bidder);
    bidder.subscribe(({ connection }) => connection === 'ended' && this.connected.delete(bidder));
    return bidder;
  }

  onModuleDestroy(): void {
    for (const bidder of this.connected) bidder.close();
  }

  private async draw({ id, decimals }: AuctionDto, counts: number[]): Promise<Valuation[][]> {
    const draw = { marketText: await this.auctions.marketText(id), decimals, counts };
    return this.analysis.run(TASKS, 'drawValuations', { ...draw, seed: randomUUID() });
  }

  /** From the listening socket: a request's Host header must not decide where this connects. */
  private ownAddress(): string {
    return listeningUrl(this.http.httpAdapter.getHttpServer());
  }
}

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

/** `count` bidders in the market's proportions, or else all who are expected and not yet invited. */
function segmentCounts({ segments }: AuctionDto, count?: number): number[] {
  if (count) {
    const share = count / sum(segments.map((segment) => segment.count));
    let expected = 0;
    return segments.map((segment) => {
      const before = Math.round(expected * share);
      return Math.round((expected += segment.count) * share) - before;
    });
  }
  const missing = segments.map((each) => Math.max(0, each.count - each.seats - each.served));
  if (sum(missing) === 0) {
    throw new Problem('conflict', 'Every expected bidder is invited. Give a count to add more.');
  }
  if (sum(missing) > MAX_SIMULATED_BIDDERS) {
    const detail = `${sum(missing)} bidders are missing. Give a count of up to ${MAX_SIMULATED_BIDDERS}.`;
    throw new Problem('invalid_input', detail, 'count');
  }
  return missing;
}
