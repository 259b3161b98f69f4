/** What a sale has learnt of its bidders' values, and the samples that follow from it. */
import type { Samples } from './distribution.js';
import { MAX_AMOUNT } from './money.js';
import type { Valuation } from './valuation.js';

/**
 * How far values stand from the samples, in whole ticks. An item's ticks and a segment's add to
 * the common level. Whole numbers let menus be cached, and keep the last digit of a logarithm,
 * which may differ between machines, out of every price.
 */
export interface Correction {
  level: number;
  /** Empty while none differs from the common level. */
  items: readonly number[];
  segments: readonly number[];
}

/** The log of the factor that one tick stands for: about 2%. */
export const TICK = 0.02;
/** An item or a segment moves in strides of this many ticks, since each move needs a new plan. */
export const STRIDE = 6;

export const NO_CORRECTION: Correction = { level: 0, items: [], segments: [] };

export const correctionKey = ({ level, items, segments }: Correction): string =>
  `${level};${items.join()};${segments.join()}`;

export const isCorrection = ({ level, items, segments }: Correction): boolean =>
  level !== 0 || items.length > 0 || segments.length > 0;

export const factorOf = (ticks: number): number => Math.round(1e6 * Math.exp(ticks * TICK)) / 1e6;

/** To the nearest multiple of `step`, and never -0. */
export const roundedTo = (step: number, value: number): number =>
  step * Math.round(value / step) + 0;

/** What multiplies a segment's value for each item. */
export function itemFactors(
  { level, items, segments }: Correction,
  segment: number,
): (item: number) => number {
  const ticks = level + (segments[segment] ?? 0);
  const common = factorOf(ticks);
  const own = items.map((more) => (more === 0 ? common : factorOf(ticks + more)));
  return own.length > 0 ? (item) => own[item] : () => common;
}

export function correctedSamples(
  samples: Samples,
  correction: Correction,
  segment: number,
): Samples {
  if (!isCorrection(correction)) return samples;
  const factor = itemFactors(correction, segment);
  const valuations = samples.valuations.map((valuation) => scaled(valuation, factor));
  return { valuations, weights: samples.weights };
}

/** A bid, or a budget, moves by the mean of its items' factors. */
export function scaled(
  { bids, clauses, budget }: Valuation,
  factor: (item: number) => number,
): Valuation {
  if (clauses.length === 0) {
    // Bids are within their budget already.
    const moved = bids.map(({ bundle, value }) => ({
      bundle,
      value: times(value, meanOver(bundle, factor)),
    }));
    return { bids: moved, clauses, budget: Infinity };
  }
  return {
    bids,
    clauses: clauses.map(({ items, values }) => ({
      items,
      values: values.map((value, at) => times(value, factor(items[at]))),
    })),
    budget:
      budget === Infinity
        ? budget
        : times(
            budget,
            meanOver(
              clauses.flatMap(({ items }) => items),
              factor,
            ),
          ),
  };
}

const times = (value: number, factor: number): number =>
  Math.min(MAX_AMOUNT, Math.round(value * factor));

export function meanOver(items: readonly number[], factor: (item: number) => number): number {
  let sum = 0;
  for (const item of items) sum += factor(item);
  return sum / items.length || 1;
}
