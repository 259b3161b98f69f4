import { LRUCache } from 'lru-cache';
import type { Samples } from '../market/distribution.js';
import { shuffled, type Random } from '../random.js';
import { chanceOf, Odds, Trials, type Decider, type Decision } from './odds.js';

/** One turn, as a policy that looks at past valuations would meet it. */
export interface Arrival<V, O> {
  samples: Samples<V>;
  ruleAfter(pastValuations: readonly V[]): Decider<V, O>;
}

export interface CountedOdds<O> {
  odds: Odds<O>;
  warnings: string[];
}

/** The valuations that earlier bidders may have had, latest first. Runs share their beginnings. */
type Run<V> = { valuation: V; before: Run<V> } | null;

/** The runs in which the policy would have made the history so far. */
interface Agreeing<V> {
  runs: Samples<Run<V>>;
  /** The sum of 1 / (decisions that agreed) over the turns that were simulated. */
  noise: number;
  /** Turns whose outcome no run gave. */
  unexplained: number[];
}

/** With fewer runs than this, an estimate of the odds has a standard error of up to 5 points. */
const ENOUGH_RUNS = 100;
const CACHED_RUNS = 500_000;

/**
 * Equation 4.5 for a policy that looks at past valuations. A menu may not see them, so the policy
 * is run on every past that the samples allow, weighted by its chance of making the real history.
 * While there are at most `budget` pairs of a past and a sample that is exact. Beyond it, pairs
 * are drawn, and filtered turn by turn so that a long history does not thin them to nothing.
 */
export class LookBack<V, O> {
  private readonly cache = new LRUCache<string, Agreeing<V>>({ maxSize: CACHED_RUNS });

  constructor(
    private readonly keyOf: (outcome: O) => string,
    private readonly budget: number,
    private readonly stream: (...labels: string[]) => Random,
  ) {}

  /** `arrivalAt` is asked for past turns by their index, and for this one by `history.length`. */
  odds(
    history: readonly { segment: number | string; outcome: O }[],
    random: Random,
    arrivalAt: (turn: number) => Arrival<V, O>,
  ): CountedOdds<O> {
    const steps = history.map(({ segment, outcome }) =>
      JSON.stringify([segment, this.keyOf(outcome)]),
    );
    const nameOf = (turns: number): string => steps.slice(0, turns).join();
    let known = history.length;
    while (known > 0 && !this.cache.has(nameOf(known))) known--;
    let agreeing = this.cache.get(nameOf(known)) ?? {
      runs: { valuations: [null], weights: Float64Array.of(1) },
      noise: 0,
      unexplained: [],
    };
    for (let turn = known; turn < history.length; turn++) {
      const name = nameOf(turn + 1);
      agreeing = this.narrow(agreeing, arrivalAt(turn), history[turn].outcome, turn, name);
      this.cache.set(name, agreeing, { size: agreeing.runs.weights.length + turn });
    }

    const odds = new Odds(this.keyOf);
    this.play(agreeing.runs, arrivalAt(history.length), random, (_, decision, weight) =>
      odds.add(decision, weight),
    );
    return { odds, warnings: warningsOf(agreeing) };
  }

  /** Plays one more turn, and keeps the runs that give its real outcome. */
  private narrow(
    { runs, noise, unexplained }: Agreeing<V>,
    arrival: Arrival<V, O>,
    outcome: O,
    turn: number,
    name: string,
  ): Agreeing<V> {
    const key = this.keyOf(outcome);
    const isReal = (given: O): boolean => this.keyOf(given) === key;
    const [all, kept] = [new Map<Run<V>, number>(), new Map<Run<V>, number>()];
    let [sum, squares] = [0, 0];
    const isExact = this.play(runs, arrival, this.stream('past', name), (run, decision, weight) => {
      all.set(run, (all.get(run) ?? 0) + weight);
      const agrees = weight * chanceOf(decision, isReal);
      if (agrees > 0) kept.set(run, (kept.get(run) ?? 0) + agrees);
      sum += agrees;
      squares += agrees ** 2;
    });
    // A real sale strays: a bidder is absent, or takes a quote. It must go on all the same.
    if (sum === 0) return { runs: weighted(all, 1), noise, unexplained: [...unexplained, turn] };
    const added = isExact ? 0 : squares / sum ** 2;
    return { runs: weighted(kept, sum), noise: noise + added, unexplained };
  }

  /** Puts samples to the policy after each run. True if that left nothing to chance. */
  private play(
    runs: Samples<Run<V>>,
    { samples, ruleAfter }: Arrival<V, O>,
    random: Random,
    record: (longer: Run<V>, decision: Decision<O>, weight: number) => void,
  ): boolean {
    const trials = new Trials(random);
    const [pasts, present] = [runs.weights.length, samples.weights.length];
    const isListed = pasts === 1 || pasts * present <= this.budget;
    const pairs = isListed ? pasts * present : this.budget;
    const pastAt = isListed ? null : spread(runs.weights, pairs, random);
    const sampleAt = isListed ? null : shuffled(spread(samples.weights, pairs, random), random);

    let current: { past: number; rule: Decider<V, O> } | undefined;
    for (let pair = 0; pair < pairs; pair++) {
      const past = pastAt?.[pair] ?? Math.floor(pair / present);
      const sample = sampleAt?.[pair] ?? pair % present;
      const run = { valuation: samples.valuations[sample], before: runs.valuations[past] };
      if (current?.past !== past) current = { past, rule: ruleAfter(valuationsIn(run.before)) };
      const weight = isListed ? runs.weights[past] * samples.weights[sample] : 1 / pairs;
      trials.run(current.rule, run.valuation, weight, (given, share) => record(run, given, share));
    }
    return isListed && trials.tossedCoins === 0;
  }
}

function weighted<T>(masses: Map<T, number>, total: number): Samples<T> {
  const weights = Float64Array.from(masses.values(), (mass) => mass / total);
  return { valuations: [...masses.keys()], weights };
}

/** `count` indexes in rising order, each within 1 of as often as its weight asks. */
function spread(weights: Float64Array, count: number, random: Random): number[] {
  const offset = random();
  let [index, reach] = [0, weights[0]];
  return Array.from({ length: count }, (_, at) => {
    while (reach <= (at + offset) / count && index < weights.length - 1) reach += weights[++index];
    return index;
  });
}

function valuationsIn<V>(run: Run<V>): V[] {
  const valuations: V[] = [];
  for (let link = run; link; link = link.before) valuations.push(link.valuation);
  return valuations.reverse();
}

function warningsOf({ noise, unexplained }: Agreeing<unknown>): string[] {
  const warnings: string[] = [];
  if (unexplained.length > 0) {
    const more = unexplained.length > 1 ? ` or ${unexplained.length - 1} later` : '';
    warnings.push(
      `No run of the policy on the samples agrees with turn ${unexplained[0] + 1}${more}, so these prices draw no conclusion from what was taken there.`,
    );
  }
  if (noise * ENOUGH_RUNS > 1) {
    warnings.push(
      `Too few simulated runs of the policy agree with the sale so far (about ${Math.ceil(1 / noise)}), so its odds are rough. Raise "pricing.samples".`,
    );
  }
  return warnings;
}
