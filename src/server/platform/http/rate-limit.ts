import { type RateLimiterAbstract, RateLimiterRes } from 'rate-limiter-flexible';
import { Problem } from '../errors/problem.js';

export class RateLimited extends Problem {
  constructor(
    what: string,
    readonly retryAfterSeconds: number,
  ) {
    const minutes = Math.ceil(retryAfterSeconds / 60);
    const wait = minutes > 1 ? `${minutes} minutes` : 'a minute';
    super('rate_limited', `There have been too many ${what}. Try again in ${wait}.`);
  }
}

/** Counts one of `what` against `key`, and throws once the limiter's allowance is used up. */
export async function spend(
  limiter: RateLimiterAbstract,
  key: string,
  what: string,
): Promise<void> {
  try {
    await limiter.consume(key);
  } catch (refusal) {
    if (!(refusal instanceof RateLimiterRes)) throw refusal;
    throw new RateLimited(what, Math.max(1, Math.ceil(refusal.msBeforeNext / 1000)));
  }
}
