import type { ProblemDetails } from '../../protocol/errors.js';
import { problemOf } from '../errors/problem.js';
import * as marketTasks from '../markets/market-tasks.js';
import * as practiceTasks from '../practice/practice-tasks.js';
import * as rehearsalTasks from '../rehearsals/rehearsal-tasks.js';
import * as sampleTasks from '../samples/sample-tasks.js';

const tasks = { ...sampleTasks, ...marketTasks, ...rehearsalTasks, ...practiceTasks };

export type Tasks = typeof tasks;

/** An error loses its class on the way between threads, so a refusal travels as a value. */
export type Reply<Result> = { result: Result } | { refusal: ProblemDetails };

export default async function runTask(call: {
  name: keyof Tasks;
  input: never;
}): Promise<Reply<unknown>> {
  try {
    return { result: await tasks[call.name](call.input) };
  } catch (error) {
    const refusal = problemOf(error);
    if (refusal.code === 'internal_error') throw error;
    return { refusal };
  }
}
