import type { Days, Estimate } from './report.js';

/** A figure for each run, in order. A run that did not measure it has none. */
export type Figures = readonly (number | undefined)[];

export type Estimator = (figures: Figures) => Estimate;

const LEAST_FREEDOM = 2;

const measured = (figures: Figures): number[] => figures.filter((figure) => figure !== undefined);

export function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);
}

/** One value says nothing of the spread, so that is given as 0. */
function varianceOf(values: readonly number[]): number {
  const mean = meanOf(values);
  return (
    (meanOf(values.map((value) => (value - mean) ** 2)) * values.length) /
    Math.max(1, values.length - 1)
  );
}

/** For runs that are independent. */
export function estimate(figures: Figures): Estimate {
  const values = measured(figures);
  return {
    mean: meanOf(values),
    stderr: Math.sqrt(varianceOf(values) / Math.max(1, values.length)),
  };
}

/**
 * For runs on several splits of the same samples. More splits settle what those samples say, but
 * they are still only samples. How far the splits differ tells how far other samples would, and
 * the error includes that, by Nadeau and Bengio's correction for resampled tests.
 */
export function estimateOverSplits(
  figures: Figures,
  splitOf: (run: number) => number,
  holdout: number,
): Estimate {
  const bySplit: number[][] = [];
  figures.forEach(
    (figure, run) => figure !== undefined && (bySplit[splitOf(run)] ??= []).push(figure),
  );
  const splits = bySplit.filter(Boolean);
  if (splits.length < 2) return estimate(figures);
  const between = varianceOf(splits.map(meanOf));
  const ofRuns = meanOf(splits.map((values) => varianceOf(values) / values.length));
  const ratio = holdout / (1 - holdout);
  const variance =
    Math.max(between, ofRuns) / splits.length + ratio * Math.max(0, between - ofRuns);
  // Satterthwaite: the more of `between` that the runs account for, the less is known of the rest.
  const known = variance / ((1 / splits.length + ratio) * Math.max(between, ofRuns)) || 1;
  const freedom = Math.max(LEAST_FREEDOM, (splits.length - 1) * known ** 2);
  return {
    mean: meanOf(measured(figures)),
    stderr: Math.sqrt(variance) * studentOverNormal(freedom),
  };
}

/** How much wider a 95% interval is when its variance has so few degrees of freedom. */
const studentOverNormal = (freedom: number): number => 1 + 1.21 / freedom + 1.6 / freedom ** 2;

/** The 10th and the 90th percentiles, between the two nearest runs. */
export function daysOf(figures: Figures): Days {
  const sorted = Float64Array.from(measured(figures)).sort();
  const at = (share: number): number => {
    const place = share * (sorted.length - 1);
    const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
    return below + (place % 1) * (above - below);
  };
  return { bad: at(0.1), good: at(0.9) };
}
