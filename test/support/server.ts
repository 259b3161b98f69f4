import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';
import type { Role } from '../../src/server/platform/access/admin.js';
import { Api } from './api.js';
import { NODE_FLAGS, SIBYL } from './command.js';
import { createDatabase } from './database.js';
import { waitFor } from './wait.js';

export const ADMIN_TOKEN = 'a-token-for-tests-only';
export const PASSWORD = 'a password for tests only';

export interface ServerOptions {
  /** A fresh database unless given. An empty string leaves the server to its embedded one. */
  databaseUrl?: string;
  env?: Record<string, string>;
  /** More flags for `sibyl serve`. */
  args?: string[];
  /** Another `sibyl` than the checkout's. */
  bin?: string;
}

/** What a `TestServer` knows of its process. Plain data, so that it can outlive a test file. */
export interface ServerProcess {
  databaseUrl: string;
  url: string;
  stdout: string;
  log: string;
  child?: ChildProcess;
}

/**
 * Starts `sibyl serve` from dist on a free loopback port. Stop or kill it in `afterAll`.
 * A start takes seconds, so prefer `useServer` unless the test needs settings of its own.
 */
export async function startServer(options: ServerOptions = {}): Promise<TestServer> {
  const server = new TestServer(options);
  await server.start(options.databaseUrl ?? (await createDatabase()));
  return server;
}

export class TestServer {
  private accounts = 0;

  constructor(
    private readonly options: ServerOptions,
    readonly process: ServerProcess = { databaseUrl: '', url: '', stdout: '', log: '' },
  ) {}

  get url(): string {
    return this.process.url;
  }

  get databaseUrl(): string {
    return this.process.databaseUrl;
  }

  /** What the process has printed for people. */
  get stdout(): string {
    return this.process.stdout;
  }

  /** The JSON log, over all restarts. */
  get log(): string {
    return this.process.log;
  }

  get pid(): number {
    return this.process.child!.pid!;
  }

  get isRunning(): boolean {
    const { child } = this.process;
    return child?.exitCode === null && child.signalCode === null;
  }

  /** Calls the API with full rights. */
  get api(): Api {
    return new Api(this.url).as(ADMIN_TOKEN);
  }

  /** A link that signs a browser in to a new account, which has a password already. */
  async signInUrl(role: Role = 'owner'): Promise<string> {
    const account = { username: `${role}-${++this.accounts}`, role, password: PASSWORD };
    const { id } = await this.api.post('accounts', account);
    return (await this.api.post(`accounts/${id}/sign-in-links`)).url;
  }

  /** Starts afresh, on a free port. */
  start(databaseUrl: string): Promise<void> {
    Object.assign(this.process, { databaseUrl, url: '', log: '' });
    return this.restart();
  }

  /** Kills the process if it runs, and starts another on the same port and database. */
  async restart(): Promise<void> {
    await this.kill();
    const { env, args = [], bin = SIBYL } = this.options;
    const port = this.url ? new URL(this.url).port : '0';
    const preload = ['--import', new URL('exit-with-parent.js', import.meta.url).href];
    const command = [...NODE_FLAGS, ...preload, bin, 'serve', '--port', port, ...args];
    const ours = { DATABASE_URL: this.databaseUrl, SIBYL_ADMIN_TOKEN: ADMIN_TOKEN };
    const child = spawn(process.execPath, command, { env: { ...process.env, ...ours, ...env } });
    const state = Object.assign(this.process, { child, stdout: '' });
    let isClosed = false;
    child.on('close', () => (isClosed = true));
    child.stdout.on('data', (chunk) => (state.stdout += chunk));
    child.stderr.on('data', (chunk) => (state.log += chunk));
    // A server that is left running does not hold its worker up, and ends with it.
    for (const handle of [child, ...(child.stdio as Socket[])]) handle.unref();
    state.url = await waitFor(() => {
      if (isClosed) throw new Error(`The server ended with ${child.exitCode}:\n${this.log}`);
      return /listening on (\S+)\n/.exec(this.stdout)?.[1];
    });
  }

  /** `kill -9`. */
  async kill(): Promise<void> {
    await this.stop('SIGKILL');
  }

  /** Lets the server drain, and gives its exit code. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    const { child } = this.process;
    child?.ref();
    if (child?.kill(signal)) await once(child, 'exit');
    return child?.exitCode ?? null;
  }
}
