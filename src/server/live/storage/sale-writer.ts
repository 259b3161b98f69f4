import { randomUUID } from 'node:crypto';
import type { Prices } from '../../../sale/commands/prices.js';
import type { AuctionMarket } from '../../../sale/state/auction.js';
import type { Sale } from '../../../sale/state/sale.js';
import { nextDeadline, passTime } from '../../../sale/steps/pass-time.js';
import { serve, type Halt } from '../../../sale/steps/serve.js';
import { Step } from '../../../sale/steps/step.js';
import { isDatabaseOutage, isDeadlock } from '../../platform/database/database-errors.js';
import type { Transaction } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { changesOf } from './changes.js';
import { OUTAGE_MS, type DatabaseClock } from './database-clock.service.js';
import { caughtUp, withoutIdle, type Replica } from './replica.js';
import { answerOf, type LockedRequest, type Request, type Waiting } from './requests.js';
import type { SaleStore } from './sale-store.service.js';
import { stallOf, timeOwed, type Stall } from './stall.js';

/** A server that keeps losing the race for an auction then takes its lock, and so its turn. */
const TRIES_WITHOUT_LOCK = 3;
const TRIES = 6;
const MAX_REQUESTS_IN_A_STEP = 256;

/** A step that holds: it is stored, or it changed nothing in a sale that was up to date. */
interface Settled {
  step: Step;
  halt: Halt;
  downMs: number;
  bidderIds: string[];
  answers: (() => void)[];
  /** Whether it took as long to store as an outage lasts, as when it waited for a lock. */
  wasHeldUp: boolean;
}

export interface WriterHooks {
  pricesOf(market: AuctionMarket): Prices;
  /** The sale has changed for these bidders. `since` is given if this server made the change. */
  changed(sale: Sale, bidderIds: string[], since?: Sale): void;
  settled(sale: Sale, halt: Halt): void;
}

/**
 * Stores the changes to one sale that reach this server. It decides on its replica, and stores the
 * result only if the sale is still where the replica has it; if not, it catches up and decides
 * again. Requests that arrive during a commit share the next one.
 */
export class SaleWriter {
  private replica?: Replica;
  private stall?: Stall;
  private readonly waiting: Waiting[] = [];
  private working?: Promise<void>;

  constructor(
    private readonly auctionId: string,
    private readonly store: SaleStore,
    private readonly clock: DatabaseClock,
    private readonly hooks: WriterHooks,
  ) {}

  get sale(): Sale | undefined {
    return this.replica?.sale;
  }

  /** Whether a step that has not begun is sure to follow. */
  get hasBacklog(): boolean {
    return this.waiting.length > 0;
  }

  /** Whether bidders have lost time that a step has still to give back. */
  get isStalled(): boolean {
    return this.stall !== undefined;
  }

  /** Resolves once what the request did is durable. */
  submit<T>(request: Request<T> | LockedRequest<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.waiting.push({ ...request, resolve, reject });
      this.working ??= this.work();
    });
  }

  /** Frees the memory of bidders whom this server has no more use for. */
  forget(bidderIds: Iterable<string>): void {
    this.replica &&= withoutIdle(this.replica, bidderIds);
  }

  async idle(): Promise<void> {
    await this.working;
  }

  private async work(): Promise<void> {
    do {
      const batch = this.nextBatch();
      const startedAt = performance.now();
      try {
        await this.settle(batch);
      } catch (error) {
        if (isDatabaseOutage(error)) {
          this.stall ??= stallOf(this.sale, this.clock.now() - (performance.now() - startedAt));
          this.clock.doubt();
          // Those behind would each wait as long again, for the same answer.
          batch.push(...this.waiting.splice(0));
        }
        for (const request of batch) request.reject(error);
      }
    } while (this.waiting.length > 0);
    this.working = undefined;
  }

  private nextBatch(): Waiting[] {
    const batch = this.waiting.slice(0, MAX_REQUESTS_IN_A_STEP);
    const locked = batch.findIndex((request) => 'transact' in request);
    return this.waiting.splice(0, locked < 0 ? batch.length : Math.max(1, locked));
  }

  private async settle(batch: Waiting[]): Promise<void> {
    // A step that waited for a lock would be stored with the time of before its wait.
    if (this.stall) await this.store.awaitLock(this.auctionId);
    for (let tried = 0; tried < TRIES; tried++) {
      if (!this.clock.isFresh) await this.clock.beat();
      const needsLock = 'transact' in batch[0] || tried >= TRIES_WITHOUT_LOCK;
      const attempt = needsLock ? this.attemptLocked(batch, tried) : this.attempt(batch, tried);
      const settled = await attempt.catch((error: unknown) => {
        if (!isDeadlock(error)) throw error;
      });
      if (!settled) continue;
      const { step, halt, downMs, bidderIds, answers, wasHeldUp } = settled;
      this.stall = wasHeldUp ? stallOf(step.sale, step.now) : undefined;
      if (step.happenings.length > 0) {
        this.replica = { sale: step.sale, downMs };
        this.hooks.changed(step.sale, bidderIds, step.base);
      }
      for (const answer of answers) answer();
      return this.hooks.settled(step.sale, halt);
    }
    throw new Problem('unavailable', 'The auction is too busy to answer. Try again.');
  }

  private async attemptLocked(batch: Waiting[], tried: number): Promise<Settled | undefined> {
    try {
      return await this.store.locked(this.auctionId, async (tx) => {
        const settled = await this.attempt(batch, tried, tx);
        if (!settled) throw new RolledBack();
        return settled;
      });
    } catch (error) {
      if (!(error instanceof RolledBack)) throw error;
    }
  }

  /** Gives nothing if it must be tried again. */
  private async attempt(
    batch: Waiting[],
    tried: number,
    tx?: Transaction,
  ): Promise<Settled | undefined> {
    const { clock, replica: known } = this;
    const missing = batch
      .flatMap(({ bidderIds = [] }) => bidderIds)
      .filter((id) => !known?.sale.bidders.get(id));
    const isGuess = tried === 0 && !tx && known && missing.length === 0;
    const replica = isGuess ? known : await this.catchUp(missing, tx);
    const deadline = nextDeadline(replica.sale);
    if (!tx && deadline !== null && deadline <= clock.now()) await clock.proveRoom();
    // An outage that began while this server waited could otherwise pass for a bidder's silence.
    if (!clock.isFresh && deadline !== null) {
      // A beat needs a second connection, so a holder of the lock waits for one only if it must.
      if (tx && tried === 0) return;
      await clock.beat();
    }

    const step = new Step(replica.sale, clock.now(), this.hooks.pricesOf(replica.sale.market));
    const downMs = Math.max(replica.downMs, clock.downMs);
    passTime(step, Math.max(downMs - replica.downMs, timeOwed(this.stall, step.sale, step.now)));
    const endsTime = step.happenings.some(({ event }) => event.type !== 'extended');
    const answers: Settled['answers'] = [];
    let follow: (() => Promise<void> | undefined) | undefined;
    for (const request of batch) {
      if ('act' in request) answers.push(answerOf(request, step));
      else if (tx) {
        const value = await request.transact(step, tx);
        answers.push(() => request.resolve(value));
        follow = () => request.follow?.(value, tx);
      }
    }
    const halt = serve(step, randomUUID);

    const changes = changesOf(step);
    // Work that is left is due now, so that another server takes it up should this one die.
    const wakeAt = halt === 'idle' ? nextDeadline(step.sale) : step.now;
    const sentAt = clock.now();
    // While this step waited, someone whose time it ends could not have been served either.
    if (endsTime) step.mustBeStoredBefore(sentAt + OUTAGE_MS);
    // A write proves a guess right by being stored. A bare answer has no such proof.
    const holds =
      step.happenings.length > 0
        ? await this.store.write(step, changes, { wakeAt, downMs }, tx)
        : !isGuess;
    const wasHeldUp = clock.now() - sentAt > OUTAGE_MS;
    if (wasHeldUp && !holds) this.stall ??= stallOf(step.base, step.now);
    if (holds) await follow?.();
    const bidderIds = changes.bidders.map(({ id }) => id);
    return holds ? { step, halt, downMs, bidderIds, answers, wasHeldUp } : undefined;
  }

  private async catchUp(bidderIds: string[], tx?: Transaction): Promise<Replica> {
    const rows = await this.store.read(this.auctionId, bidderIds, this.sale?.auction.seq, tx);
    const market = await this.store.market(rows.auction.marketId, tx);
    const replica = (this.replica = caughtUp(this.replica, rows, market));
    this.hooks.changed(
      replica.sale,
      rows.bidders.map(({ id }) => id),
    );
    return replica;
  }
}

class RolledBack extends Error {}
