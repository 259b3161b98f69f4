import { taskModule } from '../../platform/analysis/task-module.js';

export const SAMPLE_TASKS = taskModule<typeof import('./sample-tasks.js')>(
  './sample-tasks.js',
  import.meta.url,
);
