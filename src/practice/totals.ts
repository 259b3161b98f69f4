/** Adds up rounds. */
import { gainOf, type PlayerResult, type Welfare } from './comparison.js';

/** One person's rounds so far, in minor units. */
export interface Score {
  rounds: number;
  gain: number;
  /** Had they made the best choice in every turn. */
  bestGain: number;
}

export function totalWelfare(rounds: readonly Welfare[]): Welfare {
  const total = (way: keyof Welfare): number => rounds.reduce((sum, each) => sum + each[way], 0);
  return {
    reached: total('reached'),
    prophet: total('prophet'),
    prophetBound: total('prophetBound'),
    policy: total('policy'),
    priceList: total('priceList'),
  };
}

/** By each person's id, from their results in any number of rounds. */
export function scoresOf(
  results: readonly (Pick<PlayerResult, 'bought' | 'best'> & { playerId: string })[],
): Map<string, Score> {
  const scores = new Map<string, Score>();
  for (const { playerId, bought, best } of results) {
    const { rounds, gain, bestGain } = scores.get(playerId) ?? { rounds: 0, gain: 0, bestGain: 0 };
    scores.set(playerId, {
      rounds: rounds + 1,
      gain: gain + gainOf(bought),
      bestGain: bestGain + gainOf(best ?? bought),
    });
  }
  return scores;
}
