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

/** A lottery from a user's list of chances. What they leave of 1 goes to `nothing`. */
export function checkedLottery<O>(prizes: Lottery<O>['prizes'], nothing: O): Lottery<O> {
  let left = 1;
  for (const { chance } of prizes) {
    if (typeof chance !== 'number' || !(chance >= 0)) {
      throw new RangeError(`a chance must be a number from 0 to 1, not ${chance}`);
    }
    left -= chance;
  }
  if (left < -1e-9) throw new RangeError(`its chances add up to ${1 - left}, which is over 1`);
  return new Lottery(left > 1e-9 ? [...prizes, { outcome: nothing, chance: left }] : prizes);
}

export type Decision<O> = O | Lottery<O>;

export function settle<O>(decision: Decision<O>, random: Random): O {
  if (!(decision instanceof Lottery)) return decision;
  const prizes = decision.prizes.filter(({ chance }) => chance > 0);
  let point = random();
  return (prizes.find(({ chance }) => (point -= chance) < 0) ?? prizes[prizes.length - 1]).outcome;
}

/** Visits each outcome that a decision may come to. */
export function forEachOutcome<O>(decision: Decision<O>, visit: (outcome: O) => void): void {
  if (!(decision instanceof Lottery)) visit(decision);
  else for (const { outcome, chance } of decision.prizes) if (chance > 0) visit(outcome);
}

/** The chance that a decision comes to an outcome that passes `test`. */
export function chanceOf<O>(decision: Decision<O>, test: (outcome: O) => boolean): number {
  if (!(decision instanceof Lottery)) return test(decision) ? 1 : 0;
  return decision.prizes.reduce(
    (sum, { outcome, chance }) => sum + (test(outcome) ? chance : 0),
    0,
  );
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

/** How a policy treats one arrival, for any kind of valuation and outcome. */
export interface Decider<V, O> {
  /** A `Lottery` is counted exactly, where the use of `random` has to be estimated. */
  decide(valuation: V, random: Random): Decision<O>;
  /** For a rule that uses `random`: how many decisions to estimate its odds from. */
  draws?: number;
}

/** Puts valuations to a policy. A decision that tosses a coin is asked for again, to average it. */
export class Trials {
  tossedCoins = 0;
  private readonly coin: Random;

  constructor(random: Random) {
    this.coin = () => {
      this.tossedCoins++;
      return random();
    };
  }

  /** Shares `weight` out among the decisions that `valuation` gets. */
  run<V, O>(
    rule: Decider<V, O>,
    valuation: V,
    weight: number,
    record: (decision: Decision<O>, weight: number) => void,
  ): void {
    const before = this.tossedCoins;
    const first = rule.decide(valuation, this.coin);
    const wanted = this.tossedCoins > before ? Math.round((rule.draws ?? 0) * weight) : 1;
    const repeats = Math.max(1, wanted);
    record(first, weight / repeats);
    for (let repeat = 1; repeat < repeats; repeat++) {
      record(rule.decide(valuation, this.coin), weight / repeats);
    }
  }
}

/** Runs a policy on the samples, and counts its outcomes. */
export function countOdds<V, O>(
  { valuations, weights }: Samples<V>,
  rule: Decider<V, O>,
  keyOf: (outcome: O) => string,
  random: Random,
): Odds<O> {
  const odds = new Odds(keyOf);
  const record = odds.add.bind(odds);
  const trials = new Trials(random);
  valuations.forEach((valuation, at) => trials.run(rule, valuation, weights[at], record));
  return odds;
}
