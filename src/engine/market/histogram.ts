import { createRandom } from '../random.js';
import { bundleKey, compareBundles, contains, idsOf, type Bundle } from './bundle.js';
import type { Vocabulary } from './catalogue.js';
import type { Distribution, Samples } from './distribution.js';
import { type Valuation, valueOf } from './valuation.js';

/** What one bundle is worth to those who want it. Amounts are in major units. */
export interface Histogram {
  items: string[];
  /** The share of bidders who bid on the bundle itself, or value each of its items. */
  interested: number;
  median: number;
  from: number;
  binWidth: number;
  /** Shares of all bidders, so they sum to `interested`. */
  bins: number[];
  /** Whether the last bin also holds a tail of higher values. */
  openEnded: boolean;
}

export interface Histograms {
  /** For the bundles that are named most often. */
  histograms: Histogram[];
  bundleCount: number;
}

const MOST_BUNDLES = 48;
const MOST_BINS = 24;
/** A heavy tail would otherwise squeeze everyone else into the first bin. */
const SHOWN_SHARE = 0.99;

/** Exact for up to `draws` stored samples. Anything else is estimated from that many draws. */
export function histogramsOf(
  vocabulary: Vocabulary,
  distribution: Distribution,
  draws: number,
): Histograms {
  const random = createRandom('histograms');
  const samples: Samples =
    distribution.size <= draws
      ? distribution.samples(draws, random)
      : {
          valuations: Array.from({ length: draws }, () => distribution.draw(random)),
          weights: new Float64Array(draws).fill(1 / draws),
        };
  const bundles = commonestFirst(samples);
  const histograms = bundles
    .slice(0, MOST_BUNDLES)
    .sort(compareBundles)
    .map((bundle) => histogramOf(vocabulary, samples, bundle));
  return { histograms, bundleCount: bundles.length };
}

function commonestFirst({ valuations, weights }: Samples): Bundle[] {
  const named = new Map<string, { bundle: Bundle; weight: number }>();
  const count = (bundle: Bundle, weight: number): void => {
    const key = bundleKey(bundle);
    named.set(key, { bundle, weight: weight + (named.get(key)?.weight ?? 0) });
  };
  valuations.forEach(({ bids, clauses }, at) => {
    for (const { bundle } of bids) count(bundle, weights[at]);
    for (const { items } of clauses) for (const item of items) count([item], weights[at]);
  });
  return [...named.values()].sort((a, b) => b.weight - a.weight).map(({ bundle }) => bundle);
}

function histogramOf(vocabulary: Vocabulary, samples: Samples, bundle: Bundle): Histogram {
  const points = samples.valuations
    .map((valuation, at) => ({ value: bidOn(valuation, bundle), weight: samples.weights[at] }))
    .filter(({ value }) => value > 0)
    .sort((a, b) => a.value - b.value);
  const interested = points.reduce((sum, { weight }) => sum + weight, 0);
  const quantile = (share: number): number => {
    let left = share * interested - 1e-12;
    return points.find(({ weight }) => (left -= weight) <= 0)?.value ?? 0;
  };

  const [lowest, highest] = [quantile(0), quantile(SHOWN_SHARE)];
  const width = roundWidth((highest - lowest || highest) / MOST_BINS);
  const first = Math.floor(lowest / width);
  const bins = new Array<number>(Math.floor(highest / width) - first + 1).fill(0);
  for (const { value, weight } of points) {
    bins[Math.min(bins.length - 1, Math.floor(value / width) - first)] += weight;
  }
  const unit = 10 ** vocabulary.decimals;
  return {
    items: idsOf(vocabulary, bundle),
    interested,
    median: quantile(0.5) / unit,
    from: (first * width) / unit,
    binWidth: width / unit,
    bins,
    openEnded: (points.at(-1)?.value ?? 0) >= (first + bins.length) * width,
  };
}

/** Nothing from someone who wants only a part of the bundle, though it is worth that part to them. */
function bidOn(valuation: Valuation, bundle: Bundle): number {
  const isWanted =
    valuation.bids.some((bid) => compareBundles(bid.bundle, bundle) === 0) ||
    valuation.clauses.some(({ items }) => contains(items, bundle));
  return isWanted ? valueOf(valuation, bundle) : 0;
}

/** The smallest of 1, 2, 5, 10, 20 and so on that is at least `least`. */
function roundWidth(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return power * ([1, 2, 5].find((step) => step * power >= least) ?? 10);
}
