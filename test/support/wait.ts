import { setTimeout as sleep } from 'node:timers/promises';

type Falsy = false | null | undefined | 0 | '';

/** Asks until the answer is truthy, and gives that answer. */
export async function waitFor<T>(
  ask: () => T | Falsy | Promise<T | Falsy>,
  timeoutMs = 90_000,
): Promise<T> {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    const answer = await ask();
    if (answer) return answer;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${ask}`);
    await sleep(50);
  }
}
