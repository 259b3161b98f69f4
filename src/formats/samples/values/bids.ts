import { type Bundle, bundleKey, contains } from '../../../engine/market/bundle.js';

export interface Bid {
  bundle: Bundle;
  value: number;
}

/** Keeps one bid a bundle, the highest, in the order in which the bundles first appear. */
export function highestBids(bids: Bid[]): Bid[] {
  if (bids.length < 2) return bids;
  const byBundle = new Map<string, Bid>();
  for (const bid of bids) {
    const key = bundleKey(bid.bundle);
    if (bid.value > (byBundle.get(key)?.value ?? -1)) byBundle.set(key, bid);
  }
  return [...byBundle.values()];
}

/** Comparing two bundles in full costs about this many steps, and one more for each unit. */
const STEPS_TO_COMPARE = 10;

/**
 * Raises each bid to the highest bid on a part of its bundle, and counts those raised.
 * The work is quadratic, so it is reported to `spend`, which may throw to end it.
 */
export function raiseToParts(bids: Bid[], spend: (steps: number) => void): number {
  if (bids.length < 2) return 0;
  const sorted = bids.toSorted((a, b) => b.value - a.value);
  // A bit for each item modulo 32 rules out most pairs at the cost of one comparison.
  const masks = sorted.map(({ bundle }) => bundle.reduce((bits, item) => bits | (1 << item), 0));
  let raised = 0;
  // From the lowest up, so that every bid still ahead has its own value.
  for (let low = sorted.length - 1; low > 0; low--) {
    const bid = sorted[low];
    if (bid.bundle.length < 2) continue;
    let steps = low;
    for (let high = 0; high < low; high++) {
      if ((masks[high] & ~masks[low]) !== 0) continue;
      steps += STEPS_TO_COMPARE + bid.bundle.length;
      if (!contains(bid.bundle, sorted[high].bundle)) continue;
      if (sorted[high].value > bid.value) raised++;
      bid.value = sorted[high].value;
      break;
    }
    spend(steps);
  }
  return raised;
}
