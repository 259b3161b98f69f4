import type { PlanningDraws, Setting } from '../../policies/policy.js';

const BUDGET_STEPS = 2e6;
const [LEAST_FUTURES, MOST_FUTURES] = [48, 128];

/** Each turn draws its plan anew, from one stream. */
export function drawsByTurn(stream: Setting['stream']): PlanningDraws {
  return {
    futures({ turn }) {
      const random = stream('futures', turn);
      return {
        count: (_, steps) => (steps < BUDGET_STEPS ? MOST_FUTURES : LEAST_FUTURES),
        streamOf: () => random,
      };
    },
    clearing: ({ turn }) => stream('clearing', turn),
  };
}
