const ZOOMS = 5;

/** The best index of a score with about one peak: a grid, then finer ones round the best so far. */
export function gridSearch(count: number, scoreOf: (index: number) => number, steps = 16): number {
  const scores = new Map<number, number>();
  const score = (index: number): number => {
    const value = scores.get(index) ?? scoreOf(index);
    scores.set(index, value);
    return value;
  };
  let [best, low, high] = [0, 0, count - 1];
  for (let zoom = 0; zoom < ZOOMS; zoom++) {
    const step = Math.max(1, (high - low) / (zoom === 0 ? steps : 4));
    for (let at = low; at < high + 0.5; at += step) {
      if (score(Math.round(at)) > score(best)) best = Math.round(at);
    }
    low = Math.max(0, best - Math.ceil(step));
    high = Math.min(count - 1, best + Math.ceil(step));
  }
  return best;
}
