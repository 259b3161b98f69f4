/**
 * A belief about how many bidders are still to come. They arrive as a Poisson process, whose total
 * has a gamma prior about the seller's guess. A busy opening may mean a large crowd or only an
 * eager one, so the belief also weighs several shapes that arrivals take over the selling period.
 */

export interface Crowd {
  /** Those who came with no time, such as before the opening. They say nothing of the rate. */
  early: number;
  /** Those who came in each equal part of the selling period. */
  arrivals: readonly number[];
}

const PARTS = 20;
/** The prior's shape: its standard deviation is the guess over the root of this. */
const CONFIDENCE = 4;
/** However many came early, this share of the guess may still follow. */
const LEAST_TO_FOLLOW = 0.25;

/** The shares of all bidders who come in a rush at the opening and at the close, and its length. */
const RUSHES = [
  { prior: 0.36, opening: 0, closing: 0, length: 0.1 },
  { prior: 0.08, opening: 0.2, closing: 0, length: 0.1 },
  { prior: 0.14, opening: 0.45, closing: 0, length: 0.1 },
  { prior: 0.04, opening: 0.8, closing: 0, length: 0.1 },
  { prior: 0.06, opening: 0.5, closing: 0, length: 0.3 },
  { prior: 0.06, opening: 0, closing: 0.2, length: 0.1 },
  { prior: 0.14, opening: 0, closing: 0.45, length: 0.1 },
  { prior: 0.06, opening: 0, closing: 0.5, length: 0.3 },
  { prior: 0.06, opening: 0.25, closing: 0.25, length: 0.1 },
];

const SHAPES = RUSHES.map(({ prior, opening, closing, length }) => {
  const rushed = Math.round(length * PARTS);
  const shares = Array.from(
    { length: PARTS },
    (_, part) =>
      (1 - opening - closing) / PARTS +
      ((part < rushed ? opening : 0) + (part >= PARTS - rushed ? closing : 0)) / rushed,
  );
  return { prior, shares };
});

export const NO_CROWD: Crowd = { early: 0, arrivals: Array<number>(PARTS).fill(0) };

const partOf = (elapsed: number): number => Math.min(PARTS - 1, Math.floor(elapsed * PARTS));
const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export const crowdSize = ({ early, arrivals }: Crowd): number => early + sum(arrivals);

/** `elapsed` is the share of the selling period that has gone. */
export function withArrivals({ early, arrivals }: Crowd, count: number, elapsed?: number): Crowd {
  if (elapsed === undefined) return { early: early + count, arrivals };
  return { early, arrivals: arrivals.with(partOf(elapsed), arrivals[partOf(elapsed)] + count) };
}

/** The same arrivals, in a selling period that has become `factor` times as long, or has no end. */
export function stretched({ early, arrivals }: Crowd, factor: number | null): Crowd {
  if (factor === null || !(factor > 0)) return { ...NO_CROWD, early: early + sum(arrivals) };
  const moved = NO_CROWD.arrivals.slice();
  arrivals.forEach((count, part) => (moved[partOf((part + 0.5) / PARTS / factor)] += count));
  return { early, arrivals: moved };
}

/** How many more will come, of a crowd that was guessed at `guess`. */
export function stillToCome(
  { early, arrivals }: Crowd,
  guess: number,
  elapsed: number,
): { mean: number; deviation: number } {
  const expected = Math.max(guess - early, LEAST_TO_FOLLOW * guess);
  const seen = CONFIDENCE + sum(arrivals);
  const forecasts = SHAPES.map(({ prior, shares }) => {
    const gone = sum(
      shares.map((share, part) => share * Math.max(0, Math.min(1, elapsed * PARTS - part))),
    );
    const exposure = CONFIDENCE / expected + gone;
    const timing = sum(arrivals.map((count, part) => count * Math.log(shares[part])));
    const mean = (seen * Math.max(0, 1 - gone)) / exposure;
    return { mean, fit: Math.log(prior) + timing - seen * Math.log(exposure) };
  });
  const best = Math.max(...forecasts.map(({ fit }) => fit));
  const weights = forecasts.map(({ fit }) => Math.exp(fit - best));
  const average = (figure: (mean: number) => number): number =>
    sum(forecasts.map(({ mean }, at) => weights[at] * figure(mean))) / sum(weights);
  const mean = average((count) => count);
  // Under one shape the count is negative binomial.
  const meanSquare = average((count) => count + count ** 2 * (1 + 1 / seen));
  return { mean, deviation: Math.sqrt(Math.max(0, meanSquare - mean ** 2)) };
}
