/** Finds the few buyers who want far more than the rest, and takes their bids out of the samples. */
import { bundleKey, reserveOf, type Bundle } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import { feasibility, fullStock } from '../../market/stock.js';
import type { Valuation } from '../../market/valuation.js';

const LEAST_UNITS = 3;
/** Large buyers are a class apart: at most this share of bidders want over half as much, yet less. */
const IN_BETWEEN = 0.02;
/** Only a few of them can be served: few are expected, or each would take much of the stock. */
const FEW = 2.5;
const MOST_BUNDLES = 48;

export interface LargeBuyers {
  /** The samples without their large bids. */
  ordinary: readonly Samples[];
  bundles: Bundle[];
  bids: LargeBid[];
}

export interface LargeBid {
  segment: number;
  row: number;
  bundle: Bundle;
  gain: number;
  mass: number;
}

export function largeBuyers(catalogue: Catalogue, samples: readonly Samples[]): LargeBuyers {
  const least = leastLargeSize(catalogue, samples);
  const isFeasible = feasibility(catalogue, fullStock(catalogue));
  const byBundle = new Map<string, { bundle: Bundle; bids: LargeBid[]; stake: number }>();
  samples.forEach(({ valuations, weights }, segment) =>
    valuations.forEach(({ bids }, row) => {
      for (const { bundle, value } of bids) {
        // The table of one item sees a lot of that item alone.
        if (bundle.length < least || bundle[0] === bundle.at(-1)) continue;
        const gain = value - reserveOf(catalogue, bundle);
        if (gain <= 0 || !isFeasible(bundle)) continue;
        const entry = byBundle.get(bundleKey(bundle)) ?? { bundle, bids: [], stake: 0 };
        byBundle.set(bundleKey(bundle), entry);
        entry.bids.push({ segment, row, bundle, gain, mass: weights[row] });
        entry.stake += Math.max(1, catalogue.segments[segment].count) * weights[row] * gain;
      }
    }),
  );
  const chosen = [...byBundle.values()].sort((a, b) => b.stake - a.stake).slice(0, MOST_BUNDLES);
  if (chosen.length === 0) return { ordinary: samples, bundles: [], bids: [] };
  const keys = new Set(chosen.map(({ bundle }) => bundleKey(bundle)));
  const without = (valuation: Valuation): Valuation => ({
    ...valuation,
    bids: valuation.bids.filter(
      ({ bundle }) => bundle.length < least || !keys.has(bundleKey(bundle)),
    ),
  });
  return {
    ordinary: samples.map(({ valuations, weights }) => ({
      valuations: valuations.map(without),
      weights,
    })),
    bundles: chosen.map(({ bundle }) => bundle),
    bids: chosen.flatMap(({ bids }) => bids),
  };
}

/** Each expected bidder counts by their largest bid, and a clause as a bid for one unit. */
function leastLargeSize({ segments, items }: Catalogue, samples: readonly Samples[]): number {
  const bySize: number[] = [];
  samples.forEach(({ valuations, weights }, segment) =>
    valuations.forEach(({ bids, clauses }, row) => {
      const size = bids.reduce(
        (most, { bundle }) => Math.max(most, bundle.length),
        Math.sign(clauses.length),
      );
      if (size > 0) bySize[size] = (bySize[size] ?? 0) + segments[segment].count * weights[row];
    }),
  );
  const upTo = [0];
  for (let size = 1; size < bySize.length; size++) upTo.push(upTo[size - 1] + (bySize[size] ?? 0));
  const all = upTo[upTo.length - 1];
  const units = items.reduce((sum, { stock }) => sum + stock, 0);
  for (let size = LEAST_UNITS; size < upTo.length; size++) {
    const small = upTo[size >> 1];
    const isApart = small >= all / 2 && upTo[size - 1] - small <= IN_BETWEEN * all;
    if (isApart && Math.min(all - upTo[size - 1], units / size) <= FEW) return size;
  }
  return Infinity;
}
