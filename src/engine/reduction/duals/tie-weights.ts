import type { SparseValues } from '../../transport/problem.js';

/** Scaling stops when the odds are this close, summed over the outcomes. */
const AIM = 1e-8;
/** After many rounds it settles for this. */
const GOOD_ENOUGH = 1e-6;
/** Prices that miss the odds by more than this are not posted. */
const LIMIT = 1e-4;
const MANY_ROUNDS = 100;
const MOST_ROUNDS = 20_000;
/** Keeps weights, and their ratios, within the range of a double. */
const LARGEST_LOG_WEIGHT = 300;

export interface TiedSamples {
  values: SparseValues;
  weights: Float64Array;
  odds: Float64Array;
  prices: Float64Array;
  utilities: Float64Array;
  tiers: Int32Array;
}

/** Samples that are tied between the same outcomes of one tier. */
interface Tie {
  outcomes: number[];
  weight: number;
}

/**
 * Weights under which tied samples, each picking in proportion to the weights within its first
 * tier, give every outcome its odds. Found by iterative scaling, with momentum.
 */
export function tieWeights(samples: TiedSamples): Float64Array {
  const { ties, free, owed } = findTies(samples);
  const anyFree = owed.length;
  const weight = new Float64Array(anyFree + 1).fill(1);
  const pull = new Float64Array(anyFree + 1);
  const logWeight = new Float64Array(anyFree);
  const lastStep = new Float64Array(anyFree);

  for (let round = 0, streak = 0; ; round++) {
    weight[anyFree] = free.reduce((sum, outcome) => sum + weight[outcome], 0);
    pull.fill(0);
    for (const { outcomes, weight: mass } of ties) {
      let sum = 0;
      for (let i = 0; i < outcomes.length; i++) sum += weight[outcomes[i]];
      for (let i = 0; i < outcomes.length; i++) pull[outcomes[i]] += mass / sum;
    }
    for (const outcome of free) pull[outcome] += pull[anyFree];

    let error = 0;
    let progress = 0;
    for (let outcome = 0; outcome < anyFree; outcome++) {
      const miss = owed[outcome] - weight[outcome] * pull[outcome];
      error += Math.abs(miss);
      progress += miss * (logWeight[outcome] - lastStep[outcome]);
    }
    if (error <= (round < MANY_ROUNDS ? AIM : GOOD_ENOUGH) || round === MOST_ROUNDS) {
      if (error <= LIMIT) return weight.slice(0, anyFree);
      throw new Error(`breaking ties misses the odds by ${error}`);
    }

    streak = progress < 0 ? 0 : streak + 1;
    for (let outcome = 0; outcome < anyFree; outcome++) {
      if (pull[outcome] === 0) continue;
      const step = Math.log(Math.max(owed[outcome], AIM ** 2) / pull[outcome]);
      const ahead = step + (Math.max(0, streak - 1) / (streak + 2)) * (step - lastStep[outcome]);
      lastStep[outcome] = step;
      logWeight[outcome] = Math.max(-LARGEST_LOG_WEIGHT, Math.min(LARGEST_LOG_WEIGHT, ahead));
      weight[outcome] = Math.exp(logWeight[outcome]);
    }
  }
}

/**
 * Groups the tied samples, and works out the odds `owed` to each outcome after the untied ones.
 * A sample that gains nothing is tied with everything that costs nothing. So that this takes no
 * room, one extra outcome, numbered after the real ones, stands for the `free` ones that come first.
 */
function findTies({ values, weights, odds, prices, utilities, tiers }: TiedSamples): {
  ties: Tie[];
  free: number[];
  owed: Float64Array;
} {
  const { rows, columns, rowStart, column, value } = values;
  const costless = [...prices.keys()].filter((outcome) => prices[outcome] === 0);
  const freeTier = costless.reduce((first, outcome) => Math.min(first, tiers[outcome]), Infinity);
  const free = costless.filter((outcome) => tiers[outcome] === freeTier);
  const owed = odds.slice();
  const ties: Tie[] = [];
  const byHash = new Map<number, Tie>();
  const tied = new Int32Array(columns + 1);

  for (let row = 0; row < rows; row++) {
    let size = 0;
    let tier = Infinity;
    if (utilities[row] === 0) {
      tied[size++] = free.length > 1 ? columns : free[0];
      tier = freeTier;
    }
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const outcome = column[entry];
      if (value[entry] - prices[outcome] !== utilities[row]) continue;
      if (value[entry] === 0 || tiers[outcome] > tier) continue;
      if (tiers[outcome] < tier) size = 0;
      tier = tiers[outcome];
      tied[size++] = outcome;
    }
    if (size === 1 && tied[0] < columns) owed[tied[0]] -= weights[row];
    else if (weights[row] > 0) {
      let hash = 0;
      for (let i = 0; i < size; i++) hash = Math.imul(hash + tied[i] + 1, 0x9e3779b1) >> 1;
      const twin = byHash.get(hash);
      if (twin?.outcomes.length === size && twin.outcomes.every((each, i) => each === tied[i])) {
        twin.weight += weights[row];
      } else {
        ties.push({ outcomes: Array.from(tied.subarray(0, size)), weight: weights[row] });
        byHash.set(hash, ties[ties.length - 1]);
      }
    }
  }
  return { ties, free, owed };
}
