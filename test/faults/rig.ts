import { setTimeout as sleep } from 'node:timers/promises';
import { PostgresCluster } from '../../src/server/platform/database/postgres-cluster.js';
import type { Reply } from '../support/api.js';
import { keepPostgres, query } from '../support/database.js';
import { MailServer } from '../support/mail-server.js';
import { startServer, type TestServer } from '../support/server.js';
import { waitFor } from '../support/wait.js';

export interface Span {
  fromMs: number;
  toMs: number;
}

/** Two server processes, with a Postgres and a mail server of their own, all on loopback, to be broken at will. */
export class Rig {
  /** Times when no bidder's clock may run. Each lies wholly inside a true pause or outage. */
  readonly stoppages: Span[] = [];
  private readonly down = new Set<TestServer>();
  private isStopped = false;

  private constructor(
    private readonly postgres: PostgresCluster,
    readonly smtp: MailServer,
    readonly servers: TestServer[],
  ) {}

  static async start(): Promise<Rig> {
    const { url, folder } = await keepPostgres('faults');
    const postgres = new PostgresCluster(folder);
    await postgres.start();
    const smtp = await new MailServer().start();
    const options = { databaseUrl: url, env: { ...smtp.env, SIBYL_LOG_LEVEL: 'error' } };
    return new Rig(postgres, smtp, await Promise.all([startServer(options), startServer(options)]));
  }

  /** A running server, as a proxy with no sticky sessions would pick one. */
  anyServer(draw: number): TestServer {
    const running = this.servers.filter((server) => !this.down.has(server));
    return running[Math.floor(draw * running.length)] ?? this.servers[0];
  }

  sql(statement: string, values?: unknown[]): Promise<any[]> {
    return query(this.servers[0].databaseUrl, statement, values);
  }

  /** Sends an admin's request until it is answered, as a careful integration would. */
  async admin(method: string, path: string, body?: unknown, key?: string): Promise<any> {
    const headers = key ? { 'Idempotency-Key': key } : undefined;
    let tries = 0;
    const reply = await waitFor(async (): Promise<Reply | false> => {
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
    this.down.add(server);
    const exitCode = await server.stop(signal);
    if (exitCode) throw new Error(`A server ended with ${exitCode}:\n${server.log.slice(-3000)}`);
  }

  async restartServers(): Promise<void> {
    await Promise.all([...this.down].map((server) => server.restart()));
    this.down.clear();
  }

  async restartPostgres(mode: 'fast' | 'immediate', downMs = 0): Promise<void> {
    await this.postgres.stop(mode);
    await this.whileStopped(() => sleep(downMs));
    await this.postgres.start();
  }

  async cutDatabaseConnections(): Promise<void> {
    await this.sql(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
      WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()`);
  }

  async whileStopped(wait: () => Promise<unknown>): Promise<void> {
    const fromMs = Date.now();
    await wait();
    this.stoppages.push({ fromMs, toMs: Date.now() });
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await Promise.all(this.servers.map((server) => server.kill()));
    await Promise.all([this.postgres.stop('immediate'), this.smtp.stop()]);
  }
}
