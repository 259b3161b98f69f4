// Runs the Postgres of one test run, and removes it when that run ends, however it ends.
import { chmodSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const [folder, runPid] = process.argv.slice(2);

function report(outcome) {
  writeFileSync(join(folder, 'draft'), JSON.stringify(outcome));
  renameSync(join(folder, 'draft'), join(folder, 'outcome.json'));
}

function isRunAlive() {
  try {
    return process.kill(Number(runPid), 0);
  } catch {
    return false;
  }
}

let cluster;
try {
  const { PostgresCluster } =
    await import('../../dist/server/platform/database/embedded/postgres-cluster.js');
  // Under root it runs as `nobody`, and before version 16 it must be able to walk to its folder.
  if (process.env.SIBYL_TEST_POSTGRES) chmodSync(folder, 0o711);
  cluster = new PostgresCluster(folder, process.env.SIBYL_TEST_POSTGRES);
  await cluster.start({ max_connections: 400 });
  report({ url: cluster.url });
} catch (error) {
  report({ error: error.message });
}
while (isRunAlive()) await sleep(200);
await cluster?.stop('immediate').catch(() => {});
rmSync(folder, { recursive: true, force: true });
