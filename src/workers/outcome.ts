import { InputError, PolicyError } from '../engine/errors.js';

/** A task's result or its expected error, since an error loses its class between threads. */
export type Outcome<T> =
  | { value: T }
  | { input: { place: string; reason: string } }
  | { policy: { name: string; reason: string } };

/** For the worker's side. */
export async function outcomeOf<T>(task: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await task() };
  } catch (error) {
    if (error instanceof InputError) return { input: { place: error.place, reason: error.reason } };
    if (error instanceof PolicyError)
      return { policy: { name: error.policy, reason: error.reason } };
    throw error;
  }
}

/** For the caller's side: the result, or the same error thrown again. */
export function resultOf<T>(outcome: Outcome<T>): T {
  if ('input' in outcome) throw new InputError(outcome.input.place, outcome.input.reason);
  if ('policy' in outcome) throw new PolicyError(outcome.policy.name, outcome.policy.reason);
  return outcome.value;
}
