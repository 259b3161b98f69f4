/** One yes or no, folded into normal beliefs by matching their first two moments. */
import { normalDensity, normalShare } from '../normal.js';

export type Normal = readonly [mean: number, variance: number];

/** An unknown, and how fast the answer's score grows with it. */
export interface Term {
  belief: Normal;
  slope: number;
  /** Under 1 where other answers say the same thing. */
  weight: number;
}

export interface Answer {
  isYes: boolean;
  /** The chance of a yes is that of a normal draw under this, plus the terms. */
  base: number;
  /** The chances of a yes and of a no that are given whatever the unknowns. */
  strayYes: number;
  strayNo: number;
}

/** The answer's chance before it was given, and each belief after it. */
export function heard(
  { isYes, base, strayYes, strayNo }: Answer,
  terms: readonly Term[],
): { chance: number; beliefs: Normal[] } {
  let [score, variance] = [base, 1];
  for (const { belief, slope } of terms) {
    score += slope * belief[0];
    variance += slope ** 2 * belief[1];
  }
  const towards = (isYes ? 1 : -1) / Math.sqrt(variance);
  const z = towards * score;
  const heeded = 1 - strayYes - strayNo;
  const chance = heeded * normalShare(z) + (isYes ? strayYes : strayNo);
  // The first derivative of the log of that chance, and minus the second.
  const pull = (heeded * normalDensity(z)) / chance;
  const firming = Math.max(0, pull * (pull + z));
  const beliefs = terms.map(({ belief: [mean, own], slope, weight }): Normal => [
    mean + weight * own * slope * towards * pull,
    own * (1 - (weight * own * slope ** 2 * firming) / variance),
  ]);
  return { chance, beliefs };
}
