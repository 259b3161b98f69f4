import { Piscina } from 'piscina';
import {
  createRehearsal,
  type RehearsalPlan,
  type RunResult,
} from '../engine/rehearsal/rehearsal.js';
import type { RehearsalReport } from '../engine/rehearsal/report.js';
import { type Outcome, outcomeOf } from './outcome.js';
import { loadPolicyModules } from './policy-modules.js';

export interface RehearsalWork {
  plan: RehearsalPlan;
  policyModules: readonly string[];
}

const { plan, policyModules } = Piscina.workerData as RehearsalWork;

// Prepared once a thread, so that all of its runs share one cache of menus.
let prepared: ReturnType<typeof createRehearsal> | undefined;
const rehearsal = (): ReturnType<typeof createRehearsal> =>
  (prepared ??= loadPolicyModules(policyModules).then((custom) => createRehearsal(plan, custom)));

export function run({ from, to }: { from: number; to: number }): Promise<Outcome<RunResult[]>> {
  return outcomeOf(async () => {
    const ready = await rehearsal();
    return Array.from({ length: to - from }, (_, offset) => ready.run(from + offset));
  });
}

export function report(results: RunResult[]): Promise<Outcome<RehearsalReport[]>> {
  return outcomeOf(async () => (await rehearsal()).report(results));
}
