import { Logger } from '@nestjs/common';
import { isDatabaseOutage } from '../../platform/database/database-errors.js';
import { Problem } from '../../platform/errors/problem.js';
import { PriceBook } from '../pricing/ready-prices.js';
import type { PricingService } from '../pricing/pricing.service.js';
import { advance, type Halt } from '../../floor/advance.js';
import { Audience, type BidderSocket } from '../broadcast/connected-bidders.js';
import { nextDeadline } from '../../floor/deadlines.js';
import type { FloorStore } from '../storage/sale-store.service.js';
import { likelySituations, nextInLine } from '../pricing/forecast.js';
import { Ledger, type LockedRequest, type Request } from '../storage/sale-writer.js';
import { transition } from '../../floor/life-cycle.js';
import type { PulseService } from '../timers/database-clock.service.js';
import type { MarketRecord } from '../../floor/records.js';
import type { Changes, Replica } from '../../floor/replica.js';

/** Lets the offer that was just made go out first. */
const FORECAST_DELAY_MS = 1;
const MAX_TIMER_MS = 2 ** 31 - 1;

export interface FloorServices {
  store: FloorStore;
  pulse: PulseService;
  pricing: PricingService;
  tellOtherServers(auctionId: string, seq: number): void;
}

/** One auction on one server: keeps it moving, and keeps the bidders connected here up to date. */
export class Floor {
  usedAt = performance.now();
  private readonly logger = new Logger('Floor');
  private readonly ledger: Ledger;
  private readonly audience: Audience;
  /** Bidders whom the replica may no longer need. */
  private readonly spare = new Set<string>();
  private book?: PriceBook;
  private deadline?: NodeJS.Timeout;
  private forecast?: NodeJS.Timeout;
  private isPricing = false;
  private isStopped = false;

  constructor(
    readonly auctionId: string,
    private readonly services: FloorServices,
  ) {
    const { store, pulse } = services;
    this.audience = new Audience(
      () => this.ledger.replica,
      () => pulse.now(),
    );
    this.ledger = new Ledger(auctionId, store, pulse, {
      advance: (step) => advance(step, this.bookOf(step.market)),
      changed: (replica, changes, isOwn) => this.publish(replica, changes, isOwn),
      settled: (replica, halt) => this.carryOn(replica, halt),
    });
  }

  get seq(): number {
    return this.ledger.replica?.auction.seq ?? 0;
  }

  get isWatched(): boolean {
    return !this.audience.isEmpty;
  }

  submit<T>(request: Request<T> | LockedRequest<T>): Promise<T> {
    this.usedAt = performance.now();
    if (request.bidderId) this.spare.add(request.bidderId);
    return this.ledger.submit(request);
  }

  /** Catches up with the database, and does whatever is due. */
  wake(): void {
    if (this.ledger.hasBacklog || this.isStopped) return;
    this.submit({ act: () => undefined }).catch((error: unknown) => this.report(error));
  }

  async admit(socket: BidderSocket): Promise<void> {
    this.audience.add(socket);
    await this.submit({ bidderId: socket.data.bidderId, act: () => undefined });
    this.audience.greet(socket);
  }

  seeOut(socket: BidderSocket): void {
    this.audience.remove(socket);
    this.spare.add(socket.data.bidderId);
  }

  /** Starts nothing more, and lets the commit under way finish. */
  async stop(): Promise<void> {
    this.isStopped = true;
    clearTimeout(this.deadline);
    clearTimeout(this.forecast);
    this.book?.expect([]);
    await this.ledger.idle();
  }

  dismissBidders(): void {
    this.audience.dismiss();
  }

  private bookOf(market: MarketRecord): PriceBook {
    if (this.book?.market.id !== market.id)
      this.book = new PriceBook(market, this.services.pricing);
    return this.book;
  }

  private publish(replica: Replica, { auction, bidders }: Changes, isOwn: boolean): void {
    const ids = bidders.map(({ id }) => id);
    this.audience.publish(replica, ids);
    const elsewhere = ids.filter((id) => !this.audience.has(id));
    for (const id of elsewhere) this.spare.add(id);
    // News that only concerns bidders who are here can wait for the other servers' next sweep.
    if (isOwn && (elsewhere.length > 0 || auction.noticeSeq === auction.seq || ids.length === 0)) {
      this.services.tellOtherServers(auction.id, auction.seq);
    }
  }

  private carryOn(replica: Replica, halt: Halt): void {
    for (const id of this.spare) if (!this.audience.has(id)) replica.release(id);
    this.spare.clear();
    clearTimeout(this.deadline);
    if (this.isStopped) return;
    const { pulse } = this.services;
    const delayMs = (nextDeadline(replica) ?? Infinity) - pulse.now();
    if (delayMs < MAX_TIMER_MS) this.deadline = setTimeout(() => this.wake(), delayMs + 1);
    if (halt === 'unfinished') this.wake();
    else if (halt === 'unpriced') void this.priceNextTurns(replica);
    else this.forecast ??= setTimeout(() => this.priceAhead(replica), FORECAST_DELAY_MS);
  }

  private async priceNextTurns(replica: Replica): Promise<void> {
    if (this.isPricing) return;
    this.isPricing = true;
    const { auction, market } = replica;
    try {
      await this.bookOf(market).priceRun(auction, nextInLine(replica));
      this.wake();
    } catch (error) {
      await this.pauseFor(error, auction.tally.place).catch((cause) => this.report(cause));
    } finally {
      this.isPricing = false;
    }
  }

  /** Unless another server has priced that turn meanwhile, or the fault was not in the pricing. */
  private async pauseFor(error: unknown, place: number): Promise<void> {
    if (this.isStopped || isDatabaseOutage(error)) return;
    const cause = error instanceof Error ? error.message : String(error);
    const reason = `Pricing failed: ${cause.slice(0, 500).replace(/[\p{Cc}\p{Cs}]/gu, ' ')}`;
    this.logger.error(`auction ${this.auctionId}: ${reason}`);
    await this.submit({
      act(step) {
        const isStuck = step.auction.status === 'open' && step.tally.place === place;
        if (isStuck) transition(step, 'pause', { reason });
      },
    });
  }

  /** The server that will hear the bidder's choice is the one that needs the next menu. */
  private priceAhead(replica: Replica): void {
    this.forecast = undefined;
    const { auction, holders, market } = replica;
    const [holder] = holders.keys();
    const isNeededHere = holder ? this.audience.has(holder) : this.isWatched;
    const isLikely = isNeededHere && auction.endedAt === null;
    this.bookOf(market).expect(isLikely ? likelySituations(replica) : []);
  }

  /** The sweep tries again. */
  private report(error: unknown): void {
    if (isDatabaseOutage(error) || error instanceof Problem) return;
    this.logger.error(error);
  }
}
