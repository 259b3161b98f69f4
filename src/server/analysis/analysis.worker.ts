import workerpool from 'workerpool';
import { outcomeOf } from '../../workers/outcome.js';
import * as marketTasks from '../markets/market-tasks.js';
import * as practiceTasks from '../practice/practice-tasks.js';
import * as rehearsalTasks from '../rehearsals/rehearsal-tasks.js';
import * as sampleTasks from '../samples/sample-tasks.js';

const tasks = { ...sampleTasks, ...marketTasks, ...rehearsalTasks, ...practiceTasks };

export type Tasks = typeof tasks;

workerpool.worker({
  run: (name: keyof Tasks, input: never) =>
    outcomeOf<unknown>(() => tasks[name](input, workerpool.workerEmit)),
});
