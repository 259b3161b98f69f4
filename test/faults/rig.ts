import { appendFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { PostgresCluster } from '../../src/server/platform/database/embedded/postgres-cluster.js';
import type { Reply } from '../support/api.js';
import { keepPostgres, query } from '../support/database.js';
import { MailServer } from '../support/mail-server.js';
import { startServer, type TestServer } from '../support/server.js';
import { waitFor } from '../support/wait.js';
import { DatabaseProxy } from '../database/database-proxy.js';

/** A folder on a disk that may be filled. `npm run soak` sets it, if it is given one. */
export const SMALL_DISK = process.env.SIBYL_SOAK_DISK;

/** Silent connections linger, and must leave room for the rig's own. */
const SETTINGS = { max_connections: 300 };

type Wait = () => Promise<unknown>;

export interface Span {
  fromMs: number;
  toMs: number;
}

/** Two server processes, with a Postgres and a mail server of their own, all on loopback, to be broken at will. */
export class Rig {
  /** Times when no bidder's clock may run. Each lies wholly inside a true pause or outage. */
  readonly stoppages: Span[] = [];
  private readonly down = new Set<TestServer>();
  /** The longest that the servers took to say that they were unwell, and then that they were well. */
  readonly slowestMs = { 503: 0, 200: 0 };
  private isStopped = false;

  private constructor(
    private readonly postgres: PostgresCluster,
    readonly network: DatabaseProxy,
    readonly smtp: MailServer,
    readonly servers: TestServer[],
  ) {}

  static async start(): Promise<Rig> {
    const { url, folder } = await keepPostgres('faults', SMALL_DISK);
    const postgres = new PostgresCluster(folder, process.env.SIBYL_TEST_POSTGRES);
    await postgres.start();
    const smtp = await new MailServer().start();
    const network = await DatabaseProxy.start(url);
    const env = { ...smtp.env, SIBYL_LOG_LEVEL: 'error', SIBYL_ALLOW_PRIVATE_WEBHOOKS: 'true' };
    const start = () => startServer({ databaseUrl: network.url, env });
    return new Rig(postgres, network, smtp, await Promise.all([start(), start()]));
  }

  /** The recipient and the subject of each mail that has arrived. */
  get mail(): string[] {
    return this.smtp.delivered.map(({ recipients, subject }) => `${recipients} ${subject}`);
  }

  /** A running server, as a proxy with no sticky sessions would pick one. */
  anyServer(draw: number): TestServer {
    const running = this.servers.filter((server) => !this.down.has(server));
    return running[Math.floor(draw * running.length)] ?? this.servers[0];
  }

  sql(statement: string, values?: unknown[]): Promise<any[]> {
    return query(this.postgres.url, statement, values);
  }

  /** Sends an admin's request until it is answered, as a careful integration would. */
  async admin(method: string, path: string, body?: unknown, key?: string): Promise<any> {
    const headers = key ? { 'Idempotency-Key': key } : undefined;
    let tries = 0;
    const reply = await waitFor(async (): Promise<Reply | false> => {
      this.checkServersRun();
      if (this.isStopped) throw new Error(`The test ended before ${path} was answered`);
      const { api } = this.anyServer((tries++ % 2) / 2);
      const answer = await api.send(method, path, { body, headers }).catch(() => false as const);
      return answer && !['unavailable', 'request_in_progress'].includes(answer.body.code) && answer;
    });
    // The sale may have ended by itself a moment before.
    if (reply.status < 300 || reply.body.code === 'conflict') return reply.body;
    // A server's log may come a moment after its answer.
    await sleep(500);
    const logs = this.servers
      .flatMap(({ log }) => log.split('\n'))
      .filter((line) => line.startsWith('{"level":"error"'))
      .slice(-3)
      .join('\n');
    throw new Error(
      `${method} ${path} gave ${reply.status}: ${JSON.stringify(reply.body)}\n${logs}`,
    );
  }

  async stopServer(server: TestServer, signal: 'SIGKILL' | 'SIGTERM'): Promise<void> {
    this.checkServersRun();
    this.down.add(server);
    const exitCode = await server.stop(signal);
    if (exitCode) throw new Error(`A server ended with ${exitCode}:\n${server.log.slice(-3000)}`);
  }

  async restartServers(): Promise<void> {
    await Promise.all([...this.down].map((server) => server.restart()));
    this.down.clear();
  }

  /** Bidders would move on unawares from a server that had died of a fault. */
  checkServersRun(): void {
    const dead = this.servers.find((server) => !server.isRunning && !this.down.has(server));
    if (dead) throw new Error(`A server ended by itself:\n${dead.log.slice(-3000)}`);
  }

  async untilHealthIs(status: 200 | 503): Promise<void> {
    const fromMs = Date.now();
    const says = async ({ api }: TestServer) => {
      this.checkServersRun();
      return (await api.send('GET', '/healthz').catch(() => undefined))?.status === status;
    };
    await Promise.all(this.servers.map((server) => waitFor(() => says(server))));
    this.slowestMs[status] = Math.max(this.slowestMs[status], Date.now() - fromMs);
  }

  async restartPostgres(mode: 'fast' | 'immediate', meanwhile?: Wait): Promise<void> {
    await this.postgres.stop(mode);
    await meanwhile?.();
    await this.postgres.start(SETTINGS);
  }

  async whileUnreachable(wait: Wait): Promise<void> {
    this.network.isUnreachable = true;
    this.network.silence();
    await wait();
    this.network.isUnreachable = false;
    await this.untilHealthIs(200);
  }

  async whileReadOnly(wait: Wait): Promise<void> {
    const set = async (value: string) => {
      await this.sql(`ALTER SYSTEM SET default_transaction_read_only = ${value}`);
      await this.sql('SELECT pg_reload_conf()');
    };
    await set('on');
    await wait();
    await set('off');
    await this.untilHealthIs(200);
  }

  /** Holds the locks that a statement takes, as someone's forgotten transaction would. */
  async whileHolding(statement: string, wait: Wait): Promise<void> {
    const client = new pg.Client(this.postgres.url);
    await client.connect();
    await client.query(`BEGIN; ${statement}`);
    await wait().finally(() => client.end());
  }

  /** Postgres ends if its log finds no room, and is then started as its supervisor would. */
  async whileDiskIsFull(wait: Wait): Promise<void> {
    const filler = join(SMALL_DISK!, `filler-${process.pid}`);
    expect(appendUntilFull(filler)).toBe('ENOSPC');
    // Postgres frees a little now and then, and would then be able to commit.
    const topUp = setInterval(() => appendUntilFull(filler), 10);
    await wait().finally(() => {
      clearInterval(topUp);
      return rm(filler);
    });
    await waitFor(() =>
      this.postgres
        .start(SETTINGS)
        .then(() => this.sql('SELECT'))
        .catch(() => false),
    );
    await this.untilHealthIs(200);
  }

  async cutDatabaseConnections(): Promise<void> {
    await this.sql(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
      WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()`);
  }

  async whileStopped(wait: Wait): Promise<void> {
    const fromMs = Date.now();
    await wait();
    this.stoppages.push({ fromMs, toMs: Date.now() });
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await Promise.all(this.servers.map((server) => server.kill()));
    await Promise.all([this.postgres.stop('immediate'), this.smtp.stop()]);
    this.network.close();
  }
}

/** Gives the code of the error that stopped it. */
function appendUntilFull(path: string): string | undefined {
  try {
    for (const block = Buffer.alloc(2 ** 20); ;) appendFileSync(path, block);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code;
  }
}
