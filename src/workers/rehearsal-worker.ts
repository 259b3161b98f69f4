import { workerData } from 'node:worker_threads';
import workerpool from 'workerpool';
import {
  createRehearsal,
  type Rehearsal,
  type RehearsalPlan,
  type RunResult,
} from '../rehearsal/rehearsal.js';
import type { RehearsalReport } from '../rehearsal/report.js';
import { type TaskResult, caught } from './task-result.js';
import { loadPolicyModules } from './policy-modules.js';

export interface RehearsalWork {
  plan: RehearsalPlan;
  policyModules: readonly string[];
}

const { plan, policyModules } = workerData as RehearsalWork;

// Prepared once a thread, so that all of its runs share one cache of menus.
let prepared: Promise<Rehearsal> | undefined;
const rehearsal = (): Promise<Rehearsal> =>
  (prepared ??= loadPolicyModules(policyModules).then((custom) => createRehearsal(plan, custom)));

function run({ from, to }: { from: number; to: number }): Promise<TaskResult<RunResult[]>> {
  return caught(async () => (await rehearsal()).run(from, to));
}

function report(results: RunResult[]): Promise<TaskResult<RehearsalReport[]>> {
  return caught(async () => (await rehearsal()).report(results));
}

workerpool.worker({ run, report });
