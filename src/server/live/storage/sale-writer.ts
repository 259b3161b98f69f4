import { InputError } from '../../../engine/errors.js';
import type { Transaction } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import type { Halt } from '../../floor/advance.js';
import { nextDeadline, passTime } from '../../floor/deadlines.js';
import type { FloorStore } from './sale-store.service.js';
import type { PulseService } from '../timers/database-clock.service.js';
import { Replica, type Changes } from '../../floor/replica.js';
import { Step } from '../../floor/step.js';

/** A server that keeps losing the race for an auction then takes its lock, and so its turn. */
const TRIES_WITHOUT_LOCK = 3;
const TRIES = 6;
const MAX_REQUESTS_IN_A_STEP = 256;

export interface Request<T = unknown> {
  /** The bidder whom `act` reads, if it reads one by id. */
  bidderId?: string;
  /** May run more than once, and must refuse before it changes anything. */
  act(step: Step): T;
}

/** A request that also reads or writes other tables, under the auction's lock. */
export interface LockedRequest<T = unknown> {
  bidderId?: string;
  transact(step: Step, tx: Transaction): Promise<T>;
}

type Waiting = (Request | LockedRequest) & {
  resolve(value: unknown): void;
  reject(error: unknown): void;
};

interface Outcome {
  step: Step;
  halt: Halt;
  answers: (() => void)[];
}

export interface LedgerHooks {
  /** Runs at the end of every step. */
  advance(step: Step): Halt;
  /** The replica has taken in changes, made by this server if `isOwn`. */
  changed(replica: Replica, changes: Changes, isOwn: boolean): void;
  settled(replica: Replica, halt: Halt): void;
}

/**
 * Makes the changes to one auction that reach this server. It decides on its replica, and stores
 * the result only if the auction is still where the replica has it; if not, it catches up and
 * decides again. Requests that arrive during a commit share the next one.
 */
export class Ledger {
  replica?: Replica;
  private readonly waiting: Waiting[] = [];
  private working?: Promise<void>;

  constructor(
    private readonly auctionId: string,
    private readonly store: FloorStore,
    private readonly pulse: PulseService,
    private readonly hooks: LedgerHooks,
  ) {}

  /** Resolves once what the request did is durable. */
  submit<T>(request: Request<T> | LockedRequest<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.waiting.push({ ...request, resolve, reject });
      this.working ??= this.work();
    });
  }

  /** Whether a step that has not begun is sure to follow. */
  get hasBacklog(): boolean {
    return this.waiting.length > 0;
  }

  async idle(): Promise<void> {
    await this.working;
  }

  private async work(): Promise<void> {
    do {
      const batch = this.nextBatch();
      try {
        await this.settle(batch);
      } catch (error) {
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
    const bidderIds = batch.flatMap(({ bidderId }) => bidderId ?? []);
    for (let tried = 0; tried < TRIES; tried++) {
      if (!this.pulse.isFresh) await this.pulse.beat();
      const needsLock = 'transact' in batch[0] || tried >= TRIES_WITHOUT_LOCK;
      const outcome = needsLock
        ? await this.attemptLocked(batch, bidderIds)
        : await this.attempt(batch, bidderIds, tried === 0);
      if (!outcome) continue;
      const { step, halt, answers } = outcome;
      if (step.entries.length > 0) this.take(step.base, step, true);
      for (const answer of answers) answer();
      return this.hooks.settled(step.base, halt);
    }
    throw new Problem('unavailable', 'The auction is too busy to answer. Try again.');
  }

  private async attemptLocked(batch: Waiting[], bidderIds: string[]): Promise<Outcome | undefined> {
    let outcome: Outcome | undefined;
    try {
      await this.store.locked(this.auctionId, async (tx) => {
        outcome = await this.attempt(batch, bidderIds, false, tx);
        if (!outcome) throw new RolledBack();
      });
      return outcome;
    } catch (error) {
      outcome?.step.discard();
      if (!(error instanceof RolledBack)) throw error;
    }
  }

  /** Gives nothing if it must be tried again. */
  private async attempt(
    batch: Waiting[],
    bidderIds: string[],
    mayGuess: boolean,
    tx?: Transaction,
  ): Promise<Outcome | undefined> {
    const known = this.replica;
    const isGuess = mayGuess && known && bidderIds.every((id) => known.bidders.has(id));
    const replica = isGuess ? known : await this.catchUp(bidderIds, tx);
    // An outage that began while this server waited could otherwise pass for a bidder's silence.
    if (!this.pulse.isFresh && replica.holders.size > 0 && !tx) await this.pulse.beat();
    const step = new Step(replica, this.pulse.now());
    let holds = false;
    try {
      if (!this.pulse.isFresh && replica.holders.size > 0 && tx) return;
      passTime(step, this.pulse.downMs);
      const answers: Outcome['answers'] = [];
      for (const request of batch) {
        if ('act' in request) answers.push(answerOf(request, step));
        else if (tx) answers.push(request.resolve.bind(null, await request.transact(step, tx)));
      }
      const halt = this.hooks.advance(step);
      // Work that is left is due now, so that another server takes it up should this one die.
      step.auction.wakeAt = halt === 'idle' ? nextDeadline(step) : step.now;
      // A write proves a guess right by being stored. A bare answer has no such proof.
      holds = step.entries.length > 0 ? await this.store.write(step, tx) : !isGuess;
      return holds ? { step, halt, answers } : undefined;
    } finally {
      if (!holds) step.discard();
    }
  }

  private async catchUp(bidderIds: string[], tx?: Transaction): Promise<Replica> {
    const known = this.replica;
    const missing = bidderIds.filter((id) => !known?.bidders.has(id));
    const changes = await this.store.read(this.auctionId, missing, known?.auction.seq, tx);
    const replica = (this.replica = known ?? new Replica(changes.auction, changes.market));
    this.take(replica, changes, false);
    return replica;
  }

  private take(replica: Replica, changes: Changes, isOwn: boolean): void {
    replica.apply(changes);
    this.hooks.changed(replica, changes, isOwn);
  }
}

class RolledBack extends Error {}

/** One request's refusal does not spoil the others in its step. */
function answerOf(request: Request & Waiting, step: Step): () => void {
  try {
    const value = request.act(step);
    return () => request.resolve(value);
  } catch (error) {
    if (error instanceof Problem || error instanceof InputError) return () => request.reject(error);
    throw error;
  }
}
