import { setTimeout as sleep } from 'node:timers/promises';
import { isDatabaseOutage } from './database-errors.js';

/** Less than a server that is stopping allows its jobs. */
const PATIENCE_MS = 10_000;
const RETRY_MS = 500;

/** Stores what has happened outside the database, so that a short outage does not repeat it. */
export async function throughShortOutage<T>(store: () => PromiseLike<T>): Promise<T> {
  const giveUpAt = performance.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await store();
    } catch (error) {
      if (!isDatabaseOutage(error) || performance.now() > giveUpAt) throw error;
      await sleep(RETRY_MS);
    }
  }
}
