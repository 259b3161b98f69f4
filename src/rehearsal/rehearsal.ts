import { z } from 'zod';
import { parseWith } from '../engine/market/parse-with.js';
import type { CustomPolicy } from '../engine/policies/custom/custom.js';
import { createContest, policiesOf, type Contest } from './contest.js';
import { planSchema, splitOf, stagesOf, type RehearsalPlan } from './plan.js';
import type { RehearsalReport } from './report.js';
import type { RunResult } from './results.js';
import { summarise } from './summary.js';

export type { RehearsalPlan, RunResult };

export interface Rehearsal {
  /** A run depends on the plan and its index alone, so runs may be shared among threads. */
  run(from: number, to: number): Promise<RunResult[]>;
  /** A report for each policy, from all the runs in order. */
  report(results: readonly RunResult[]): RehearsalReport[];
}

export function createRehearsal(
  plan: RehearsalPlan,
  custom: readonly CustomPolicy[] = [],
): Rehearsal {
  const stageOf = stagesOf(plan);
  let current: { split: number; contest: Contest } | undefined;
  return {
    async run(from, to) {
      const results: RunResult[] = [];
      for (let run = from; run < to; run++) {
        const split = splitOf(plan, run);
        if (current?.split !== split)
          current = { split, contest: await createContest(plan, stageOf(split), custom) };
        results.push(current.contest(run));
      }
      return results;
    },
    report(results) {
      const stage = stageOf(0);
      return policiesOf(plan, stage).map((policy, at) =>
        summarise(plan, { ...stage, market: { ...stage.market, policy } }, results, at),
      );
    },
  };
}

export interface RehearsalOptions {
  /** Policies of your own, which the plan may name. */
  policies?: readonly CustomPolicy[];
}

const optionsSchema = z.strictObject({ policies: z.array(z.unknown()).optional() });

/** Simulates the plan on this thread, and gives a report for each policy. */
export async function rehearse(
  plan: RehearsalPlan,
  options: RehearsalOptions = {},
): Promise<RehearsalReport[]> {
  parseWith(planSchema, plan, 'plan');
  parseWith(optionsSchema, options, 'options');
  const { run, report } = createRehearsal(plan, options.policies);
  return report(await run(0, plan.runs));
}
