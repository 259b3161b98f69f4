import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/scratch-folder.js';
import { waitFor } from '../support/wait.js';

const dataDir = join(scratchFolder().path, 'data');

test('`npm start` serves the demo, and Ctrl-C stops it and its database', async () => {
  const npm = spawn('npm', ['start', '--', '--port', '0', '--data-dir', dataDir], {
    env: { ...process.env, DATABASE_URL: '' },
    stdio: ['ignore', 'pipe', 'ignore'],
    detached: true,
  });
  const closed = once(npm, 'close');
  let stdout = '';
  npm.stdout.on('data', (chunk) => (stdout += chunk));
  const pidFile = join(dataDir, 'postgres', 'postmaster.pid');
  try {
    const link = await waitFor(() => /http:\S+\/demo$/m.exec(stdout)?.[0]);
    expect((await fetch(link)).status).toBe(200);
    expect(existsSync(pidFile)).toBe(true);
  } finally {
    // A terminal sends Ctrl-C to the whole process group.
    process.kill(-npm.pid!, 'SIGINT');
    await closed;
  }
  expect(existsSync(pidFile)).toBe(false);
});
