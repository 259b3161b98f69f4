import { spawnSync } from 'node:child_process';

/** Runs one step of setting up. Its output goes to standard error, and its failure ends ours. */
export function runStep(label, command, args, { env, ...options } = {}) {
  console.error(`${label}...`);
  const { status, error } = spawnSync(command, args, {
    stdio: ['ignore', process.stderr, process.stderr],
    env: { ...process.env, CHECKPOINT_DISABLE: '1', ...env },
    ...options,
  });
  if (status === 0) return;
  console.error(`${label} failed.`, error?.message ?? '');
  process.exit(status ?? 1);
}
