import workerpool from 'workerpool';
import { caught } from '../../../workers/task-result.js';
import { unpacked } from './packed-list.js';
import type { Task } from './task-module.js';

workerpool.worker({
  async run(url: string, name: string, input: unknown) {
    const tasks = (await import(url)) as Record<string, Task>;
    return caught(() => tasks[name](unpacked(input) as never, workerpool.workerEmit));
  },
});
