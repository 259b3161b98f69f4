import type { Samples } from '../market/distribution.js';
import type { Random } from '../random.js';

/** A policy's coin, left untossed so that the odds can be counted exactly. */
export class Lottery<O> {
  /** The chances sum to 1. */
  constructor(readonly prizes: readonly { outcome: O; chance: number }[]) {}

  /** `outcome` with the given chance, and `otherwise` if not. */
  static of<O>(chance: number, outcome: O, otherwise: O): Lottery<O> {
    return new Lottery([
      { outcome, chance },
      { outcome: otherwise, chance: 1 - chance },
    ]);
  }
}

export type Decision<O> = O | Lottery<O>;

export function settle<O>(decision: Decision<O>, random: Random): O {
  if (!(decision instanceof Lottery)) return decision;
  const prizes = decision.prizes.filter(({ chance }) => chance > 0);
  let point = random();
  return (prizes.find(({ chance }) => (point -= chance) < 0) ?? prizes[prizes.length - 1]).outcome;
}

/** How often each outcome is given. */
export class Odds<O> {
  private readonly byKey = new Map<string, { outcome: O; chance: number }>();

  constructor(private readonly keyOf: (outcome: O) => string) {}

  add(decision: Decision<O>, weight: number): void {
    if (decision instanceof Lottery) {
      for (const { outcome, chance } of decision.prizes) this.add(outcome, weight * chance);
    } else if (weight > 0) {
      const key = this.keyOf(decision);
      const entry = this.byKey.get(key);
      if (entry) entry.chance += weight;
      else this.byKey.set(key, { outcome: decision, chance: weight });
    }
  }

  of(outcome: O): number {
    return this.byKey.get(this.keyOf(outcome))?.chance ?? 0;
  }

  /** Those with a chance above 0. */
  outcomes(): O[] {
    return Array.from(this.byKey.values(), ({ outcome }) => outcome);
  }

  /** Equation 6.9: the mixture of these odds with the uniform law on `feasible`. */
  softened(epsilon: number, feasible: readonly O[]): Odds<O> {
    const mixed = new Odds(this.keyOf);
    for (const { outcome, chance } of this.byKey.values())
      mixed.add(outcome, (1 - epsilon) * chance);
    for (const outcome of feasible) mixed.add(outcome, epsilon / feasible.length);
    return mixed;
  }
}

/** Runs a policy on the samples, at least `draws` times in all, and counts its outcomes. */
export function countOdds<V, O>(
  { valuations, weights }: Samples<V>,
  decide: (valuation: V) => Decision<O>,
  keyOf: (outcome: O) => string,
  draws = 0,
): Odds<O> {
  const odds = new Odds(keyOf);
  valuations.forEach((valuation, at) => {
    const repeats = Math.max(1, Math.round(draws * weights[at]));
    for (let repeat = 0; repeat < repeats; repeat++) {
      odds.add(decide(valuation), weights[at] / repeats);
    }
  });
  return odds;
}
