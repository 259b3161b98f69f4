import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Role } from '../../src/server/platform/access/admin.js';
import { packagePath } from '../../src/package-root.js';
import { Api } from './api.js';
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

/** Starts `sibyl serve` from dist on a free loopback port. Stop or kill it in `afterAll`. */
export async function startServer(options: ServerOptions = {}): Promise<TestServer> {
  const server = new TestServer(options.databaseUrl ?? (await createDatabase()), options);
  await server.restart();
  return server;
}

export class TestServer {
  url = '';
  /** What the process has printed for people, and its JSON log. */
  stdout = '';
  log = '';
  private accounts = 0;
  private child?: ChildProcess;

  constructor(
    readonly databaseUrl: string,
    private readonly options: ServerOptions,
  ) {}

  /** Calls the API with full rights. */
  get api(): Api {
    return new Api(this.url).as(ADMIN_TOKEN);
  }

  get pid(): number {
    return this.child!.pid!;
  }

  /** A link that signs a browser in to a new account, which has a password already. */
  async signInUrl(role: Role = 'owner'): Promise<string> {
    const account = { username: `${role}-${++this.accounts}`, role, password: PASSWORD };
    const { id } = await this.api.post('accounts', account);
    return (await this.api.post(`accounts/${id}/sign-in-links`)).url;
  }

  /** Kills the process if it runs, and starts another on the same port and database. */
  async restart(): Promise<void> {
    await this.kill();
    const { env, args = [], bin = packagePath('dist/cli/main.js') } = this.options;
    const port = this.url ? new URL(this.url).port : '0';
    const preload = ['--import', new URL('exit-with-parent.js', import.meta.url).href];
    const command = [...preload, bin, 'serve', '--port', port, ...args];
    const ours = { DATABASE_URL: this.databaseUrl, SIBYL_ADMIN_TOKEN: ADMIN_TOKEN };
    const child = spawn(process.execPath, command, { env: { ...process.env, ...ours, ...env } });
    this.child = child;
    this.stdout = '';
    let isClosed = false;
    child.on('close', () => (isClosed = true));
    child.stdout.on('data', (chunk) => (this.stdout += chunk));
    child.stderr.on('data', (chunk) => (this.log += chunk));
    this.url = await waitFor(() => {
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
    const { child } = this;
    if (child?.kill(signal)) await once(child, 'exit');
    return child?.exitCode ?? null;
  }
}
