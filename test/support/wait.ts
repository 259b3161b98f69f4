import { setTimeout as sleep } from 'node:timers/promises';

type Falsy = false | null | undefined | 0 | '';

/** Asks until the answer is truthy, and gives that answer. A long wait asks less often. */
export async function waitFor<T>(
  ask: () => T | Falsy | Promise<T | Falsy>,
  timeoutMs = 90_000,
): Promise<T> {
  const startedAt = Date.now();
  for (;;) {
    const answer = await ask();
    if (answer) return answer;
    const waitedMs = Date.now() - startedAt;
    if (waitedMs > timeoutMs) throw new Error(`Gave up waiting for ${ask}`);
    await sleep(Math.min(25 + waitedMs / 10, 200));
  }
}
