import { workerData } from 'node:worker_threads';
import workerpool from 'workerpool';
import { createRehearsal, type RehearsalPlan, type RunResult } from '../rehearsal/rehearsal.js';
import type { RehearsalReport } from '../rehearsal/report.js';
import { type TaskResult, caught } from './task-result.js';
import { loadPolicyModules } from './policy-modules.js';

export interface RehearsalWork {
  plan: RehearsalPlan;
  policyModules: readonly string[];
}

const { plan, policyModules } = workerData as RehearsalWork;

// Prepared once a thread, so that all of its runs share one cache of menus.
let prepared: ReturnType<typeof createRehearsal> | undefined;
const rehearsal = (): ReturnType<typeof createRehearsal> =>
  (prepared ??= loadPolicyModules(policyModules).then((custom) => createRehearsal(plan, custom)));

function run({ from, to }: { from: number; to: number }): Promise<TaskResult<RunResult[]>> {
  return caught(async () => {
    const ready = await rehearsal();
    return Array.from({ length: to - from }, (_, offset) => ready.run(from + offset));
  });
}

function report(results: RunResult[]): Promise<TaskResult<RehearsalReport[]>> {
  return caught(async () => (await rehearsal()).report(results));
}

workerpool.worker({ run, report });
