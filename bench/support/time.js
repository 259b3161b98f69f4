/**
 * The least milliseconds that `work` takes in up to `runs` runs, stopping early after `budgetMs`.
 * Synchronous work is charged its processor time where that is less, so that a busy machine does
 * not count against it.
 */
export async function time(work, { runs = 15, budgetMs = 1_500 } = {}) {
  let [least, spent] = [Infinity, 0];
  for (let run = 0; run < runs && spent < budgetMs; run++) {
    const [cpuBefore, before] = [process.cpuUsage(), performance.now()];
    const result = work();
    const waits = result instanceof Promise;
    if (waits) await result;
    const wallMs = performance.now() - before;
    const { user, system } = process.cpuUsage(cpuBefore);
    const ms = waits ? wallMs : Math.min(wallMs, (user + system) / 1_000 || wallMs);
    least = Math.min(least, ms);
    spent += ms;
  }
  return least;
}
