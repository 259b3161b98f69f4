import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { openDatabase } from '../../dist/server/platform/database/open-database.js';

const TOKEN = 'only-for-benchmarks';
const here = (path) => new URL(path, import.meta.url);

/** Runs `work` with a new embedded Postgres (fsync on), and then ends all that it started. */
export async function withRig(work) {
  const dataDir = mkdtempSync(join(tmpdir(), 'sibyl-bench-'));
  const database = await openDatabase({ dataDir }, 'owner');
  const children = [];
  const start = (path, args = [], options = {}) => {
    const env = { ...process.env, DATABASE_URL: database.url, ...options.env };
    children.push(fork(here(path), args, { execArgv: [], ...options, env }));
    return children.at(-1);
  };
  try {
    return await work({ start, startServer: () => startServer(start) });
  } finally {
    await Promise.all(children.map((child) => child.kill('SIGKILL') && once(child, 'exit')));
    await database.close();
    rmSync(dataDir, { recursive: true });
  }
}

/** Sends a child process a message, and gives its next one. */
export async function ask(child, message = {}) {
  child.send(message);
  return (await once(child, 'message'))[0];
}

async function startServer(start) {
  const child = start('../../dist/cli/main.js', ['serve', '--port', '0'], {
    execArgv: ['--import', here('probe.js').href],
    env: { SIBYL_ADMIN_TOKEN: TOKEN, SIBYL_LOG_LEVEL: 'warn' },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const [greeting] = await once(createInterface(child.stdout), 'line');
  const url = greeting.split(' ').at(-1);

  /** A string is sent as JSON that is written already, and a buffer as a file. */
  const send = async (path, body) => {
    const type = Buffer.isBuffer(body) ? 'octet-stream' : 'json';
    const reply = await fetch(url + path, {
      method: body ? 'POST' : 'GET',
      headers: { authorization: `Bearer ${TOKEN}`, 'content-type': `application/${type}` },
      body: typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body),
    });
    if (!reply.ok) throw new Error(`${path}: ${await reply.text()}`);
    return reply;
  };
  const api = async (path, body) => (await send(`/api/v1/${path}`, body)).json();

  return {
    url,
    api,
    probe: () => ask(child),
    async metric(name) {
      const lines = (await (await send('/metrics')).text()).split('\n');
      return Number(
        lines
          .find((line) => line.startsWith(`${name} `))
          ?.split(' ')
          .at(-1) ?? 0,
      );
    },
    async createAuction(market, settings) {
      const path = `auctions/${(await api('auctions', { market, turnSeconds: 600, ...settings })).id}`;
      return {
        open: () => api(`${path}/open`, {}),
        invite: async (count, segment = 'all') =>
          (await api(`${path}/invitations`, { segment, count })).data.map(({ token }) => token),
        async closed() {
          while ((await api(path)).status === 'open') await sleep(50);
        },
        async allocations(cursor = '') {
          const { data, nextCursor } = await api(`${path}/allocations?cursor=${cursor}`);
          return nextCursor ? [...data, ...(await this.allocations(nextCursor))] : data;
        },
      };
    },
  };
}
