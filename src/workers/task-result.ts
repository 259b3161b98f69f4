import { InputError, PolicyError } from '../engine/errors.js';

/** A task's result or its expected error, since an error loses its class between threads. */
export type TaskResult<T> =
  | { value: T }
  | { input: { place: string; reason: string } }
  | { policy: { name: string; reason: string } };

/** For the worker's side. */
export async function caught<T>(task: () => T | Promise<T>): Promise<TaskResult<T>> {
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
export function rethrown<T>(result: TaskResult<T>): T {
  if ('input' in result) throw new InputError(result.input.place, result.input.reason);
  if ('policy' in result) throw new PolicyError(result.policy.name, result.policy.reason);
  return result.value;
}
