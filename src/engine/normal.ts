/** The standard normal distribution. */

export const normalDensity = (z: number): number => Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI);

/** Abramowitz and Stegun's formula 26.2.17, highest power first. Its error is under 1e-7. */
const TAIL_SERIES = [1.330274429, -1.821255978, 1.781477937, -0.356563782, 0.31938153];

/** The chance of a draw below `z`. */
export function normalShare(z: number): number {
  const t = 1 / (1 + 0.2316419 * Math.abs(z));
  let series = 0;
  for (const term of TAIL_SERIES) series = (series + term) * t;
  const tail = normalDensity(z) * series;
  return z > 0 ? 1 - tail : tail;
}

/** The inverse of `normalShare`, for a share strictly between 0 and 1. */
export function normalQuantile(share: number): number {
  if (share > 0.5) return -normalQuantile(1 - share);
  // The log of the share is concave, so Newton's method closes in on it from below.
  let z = -Math.sqrt(-2 * Math.log(share));
  for (let round = 0; round < 5; round++) {
    const below = normalShare(z);
    z -= (Math.log(below / share) * below) / normalDensity(z);
  }
  return z;
}
