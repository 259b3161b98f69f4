import { Logger } from '@nestjs/common';
import type { Command } from '../../../sale/commands/commands.js';
import type { Unpriced } from '../../../sale/commands/prices.js';
import { hasEnded, type AuctionMarket } from '../../../sale/state/auction.js';
import type { Sale } from '../../../sale/state/sale.js';
import type { Halt } from '../../../sale/steps/serve.js';
import { isDatabaseOutage } from '../../platform/database/database-errors.js';
import { Problem } from '../../platform/errors/problem.js';
import { ConnectedBidders, type BidderSocket } from '../broadcast/connected-bidders.js';
import type { Dealer } from '../dealing/dealer.service.js';
import { awaitedTurn, likelySituations, nextInLine } from '../pricing/forecast.js';
import type { PricingService } from '../pricing/pricing.service.js';
import { ReadyPrices } from '../pricing/ready-prices.js';
import type { DatabaseClock } from '../storage/database-clock.service.js';
import type { SaleStore } from '../storage/sale-store.service.js';
import type { LockedRequest, Request } from '../storage/requests.js';
import { SaleWriter } from '../storage/sale-writer.js';
import { DeadlineTimer } from '../timers/deadline-timer.js';

/** Lets the offer that was just made go out first. */
const FORECAST_DELAY_MS = 1;

export interface LiveServices {
  store: SaleStore;
  clock: DatabaseClock;
  pricing: PricingService;
  dealer: Dealer;
  sendsMail: boolean;
  tellOtherServers(auctionId: string, seq: number): void;
}

/** One sale on one server: keeps it moving, and keeps the bidders connected here up to date. */
export class RunningSale {
  usedAt = performance.now();
  private readonly logger = new Logger('Sale');
  private readonly writer: SaleWriter;
  private readonly connected: ConnectedBidders;
  private readonly deadline: DeadlineTimer;
  /** Bidders whom this server may no longer need to keep in memory. */
  private readonly spare = new Set<string>();
  private prices?: ReadyPrices;
  private forecast?: NodeJS.Timeout;
  private isPricing = false;
  private isStopped = false;

  constructor(
    readonly auctionId: string,
    private readonly services: LiveServices,
  ) {
    const { store, clock } = services;
    this.writer = new SaleWriter(auctionId, store, clock, {
      pricesOf: (market) => this.pricesOf(market),
      changed: (sale, bidderIds, since) => this.publish(sale, bidderIds, since),
      settled: (sale, halt) => this.carryOn(sale, halt),
    });
    this.connected = new ConnectedBidders(
      () => this.writer.sale,
      () => clock.now(),
      services.sendsMail,
      (sale, bidder) =>
        services.dealer.dealTo(sale, bidder).catch((error: unknown) => void this.report(error)),
    );
    this.deadline = new DeadlineTimer(clock, () => this.wake());
  }

  get seq(): number {
    return this.writer.sale?.auction.seq ?? 0;
  }

  get isStalled(): boolean {
    return this.writer.isStalled;
  }

  get isWatched(): boolean {
    return !this.connected.isEmpty;
  }

  /** Gives the sale as the command left it, once that is stored. `check` may throw to stop it. */
  run(command: Command, check?: (sale: Sale) => void): Promise<Sale> {
    return this.submit({
      bidderIds: 'bidder' in command ? [command.bidder] : [],
      act(step) {
        check?.(step.sale);
        step.run(command);
        return step.sale;
      },
    });
  }

  submit<T>(request: Request<T> | LockedRequest<T>): Promise<T> {
    this.usedAt = performance.now();
    for (const id of request.bidderIds ?? []) this.spare.add(id);
    return this.writer.submit(request);
  }

  /** Catches up with the database, and does whatever is due. */
  wake(): void {
    if (this.writer.hasBacklog || this.isStopped) return;
    this.submit({ act: () => undefined }).catch((error: unknown) => this.report(error));
  }

  /** Makes ready the quote that a command had to wait for. */
  async priceBundle({ situation, bundle }: Required<Unpriced>['quote']): Promise<void> {
    await this.prices?.priceBundle(situation, bundle);
  }

  async admit(socket: BidderSocket): Promise<void> {
    this.connected.add(socket);
    await this.submit({ bidderIds: [socket.data.bidderId], act: () => undefined });
    this.connected.greet(socket);
  }

  seeOut(socket: BidderSocket): void {
    this.connected.remove(socket);
    this.spare.add(socket.data.bidderId);
  }

  /** Starts nothing more, and lets the commit under way finish. */
  async stop(): Promise<void> {
    this.isStopped = true;
    this.deadline.clear();
    clearTimeout(this.forecast);
    this.prices?.expect([]);
    await this.writer.idle();
  }

  dismissBidders(): void {
    this.connected.dismiss();
  }

  private pricesOf(market: AuctionMarket): ReadyPrices {
    if (this.prices?.market.id !== market.id)
      this.prices = new ReadyPrices(market, this.services.pricing);
    return this.prices;
  }

  private publish(sale: Sale, bidderIds: string[], since?: Sale): void {
    const { id, seq, noticeSeq } = sale.auction;
    this.connected.publish(sale, bidderIds);
    const elsewhere = bidderIds.filter((bidderId) => !this.connected.has(bidderId));
    for (const bidderId of elsewhere) this.spare.add(bidderId);
    // News that only concerns bidders who are here can wait for the other servers' next sweep.
    if (
      since &&
      (elsewhere.length > 0 || noticeSeq > since.auction.seq || bidderIds.length === 0)
    ) {
      this.services.tellOtherServers(id, seq);
    }
  }

  private carryOn(sale: Sale, halt: Halt): void {
    this.writer.forget([...this.spare].filter((id) => !this.connected.has(id)));
    this.spare.clear();
    if (this.isStopped) return;
    this.deadline.set(sale);
    if (halt === 'unfinished') this.wake();
    else if (halt === 'unpriced') void this.priceNextTurns(sale);
    else this.forecast ??= setTimeout(() => this.priceAhead(), FORECAST_DELAY_MS);
  }

  private async priceNextTurns(sale: Sale): Promise<void> {
    if (this.isPricing) return;
    this.isPricing = true;
    const { auction, market } = sale;
    try {
      await this.pricesOf(market).priceRun(auction, nextInLine(sale), this.services.clock.now());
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
        const { status, tally } = step.sale.auction;
        if (status === 'open' && tally.place === place) step.run({ type: 'pause', reason });
      },
    });
  }

  /** The server that will hear the bidder's choice is the one that needs the next menu. */
  private priceAhead(): void {
    this.forecast = undefined;
    const { sale } = this.writer;
    if (!sale) return;
    const turn = awaitedTurn(sale);
    const isNeededHere = turn ? this.connected.has(turn.bidderId) : this.isWatched;
    const isLikely = isNeededHere && !hasEnded(sale.auction) && !sale.auction.tally.moment;
    this.pricesOf(sale.market).expect(
      isLikely ? likelySituations(sale, this.services.clock.now()) : [],
    );
  }

  /** The sweep tries again. */
  private report(error: unknown): void {
    if (isDatabaseOutage(error) || error instanceof Problem) return;
    this.logger.error(error);
  }
}
