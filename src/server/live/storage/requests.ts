/** What callers ask of a sale's writer. */
import { InputError } from '../../../engine/errors.js';
import { Unpriced } from '../../../sale/commands/prices.js';
import { Refusal } from '../../../sale/refusal.js';
import type { Step } from '../../../sale/steps/step.js';
import type { Transaction } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';

export interface Request<T = unknown> {
  /** Those whom `act` names. */
  bidderIds?: string[];
  /** Gives at most one command. It may be run more than once. */
  act(step: Step): T;
}

/** A request that also reads or writes other tables, under the auction's lock. */
export interface LockedRequest<T = unknown> {
  bidderIds?: string[];
  /** If it throws, nothing is stored, so it may give several commands that stand or fall together. */
  transact(step: Step, tx: Transaction): Promise<T>;
  /** For rows that refer to the step's own. It runs once those are written, before the commit. */
  follow?(value: T, tx: Transaction): Promise<void>;
}

export type Waiting = (Request | LockedRequest) & {
  resolve(value: unknown): void;
  reject(error: unknown): void;
};

/** One request's refusal does not spoil the others in its step. */
export function answerOf(request: Request & Waiting, step: Step): () => void {
  try {
    const value = request.act(step);
    return () => request.resolve(value);
  } catch (error) {
    const isRefusal = [Refusal, Unpriced, Problem, InputError].some(
      (kind) => error instanceof kind,
    );
    if (isRefusal) return () => request.reject(error);
    throw error;
  }
}
