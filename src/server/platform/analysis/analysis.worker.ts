import workerpool from 'workerpool';
import { caught } from '../../../workers/task-result.js';
import type { Task } from './task-module.js';

workerpool.worker({
  async run(url: string, name: string, input: never) {
    const tasks = (await import(url)) as Record<string, Task>;
    return caught(() => tasks[name](input, workerpool.workerEmit));
  },
});
