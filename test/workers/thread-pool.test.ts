import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { packagePath } from '../../src/package-root.js';
import { TaskTimeout, ThreadPool } from '../../src/workers/thread-pool.js';

let pool: ThreadPool;
beforeEach(() => (pool = new ThreadPool(packagePath('test/workers/mortal-worker.js'), 1, {})));
afterEach(() => pool.close());

async function dieWhileIdle(): Promise<void> {
  await pool.run('id', null);
  const thread: Worker = (pool as any).pool.workers[0].worker;
  // A crash could overtake the task's answer, so it waits until that has come.
  const flag = new Int32Array(new SharedArrayBuffer(4));
  await pool.run('crashWhenSet', flag);
  Atomics.store(flag, 0, 1);
  await once(thread, 'error');
}

test('a crash fails its task with the real cause, and the next task has a new thread', async () => {
  const first = await pool.run('id', null);
  await expect(pool.run('crash', null)).rejects.toMatchObject({ message: 'the real cause' });
  expect(await pool.run('id', null)).not.toBe(first);
});

test('a task that runs out of time loses its thread', async () => {
  const first = await pool.run('id', null);
  await expect(pool.run('hang', null, 20)).rejects.toThrow(TaskTimeout);
  expect(await pool.run('id', null)).not.toBe(first);
});

test('a thread that dies while idle fails no task, and does not keep the pool from closing', async () => {
  await dieWhileIdle();
  expect(await pool.run('id', null)).toEqual(expect.any(Number));
  await dieWhileIdle();
  await expect(pool.close()).resolves.toBeUndefined();
});
