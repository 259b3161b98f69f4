/**
 * After a failover, or when a firewall forgets it, a connection falls silent without closing, and
 * pg waits on it for ever. A time limit on queries would also end those that are only long. So the
 * watchdog asks Postgres, on a new connection, whether it is still at work on a quiet one.
 */
import { setImmediate as afterPendingReads } from 'node:timers/promises';
import { Logger } from '@nestjs/common';
import type pg from 'pg';
import { WatchedClient } from './watched-client.js';

/** Time is counted in looks, so that a pause of this process is not taken for the database's. */
const LOOK_EVERY_MS = 500;
/** An idle connection is asked for a sign of life. One that listens would otherwise never be. */
const PING_AFTER = 5;
const SUSPECT_AFTER = 6;
const GIVE_UP_CONNECTING_AFTER = 9;
/** Postgres's own time limit does not end a statement that waits for a stuck disk. */
const GIVE_UP_AFTER = 300;
/** Postgres is idle while a large statement is on its way. This allows for a slow link. */
const BYTES_PER_LOOK = 100_000;
const TOO_MANY_CONNECTIONS = '53300';

const BACKENDS = `
  FROM pg_stat_activity JOIN json_to_recordset($1) AS ours (pid int, "startedAt" text) USING (pid)
  WHERE extract(epoch FROM backend_start)::text = "startedAt"`;
/** A commit that waits for a lost standby is as stuck as one that waits for a lost client. */
const AT_WORK = `
  SELECT pid ${BACKENDS} AND state IN ('active', 'disabled')
    AND coalesce(wait_event, '') NOT IN ('ClientRead', 'ClientWrite', 'SyncRep')`;
const END = `SELECT pg_terminate_backend(pid) ${BACKENDS}`;

const backendsOf = (clients: WatchedClient[]): string[] => [
  JSON.stringify(clients.map(({ backend }) => backend)),
];

/** Drops the silent connections of one pool, which makes new ones as it needs them. */
export class Watchdog {
  private readonly logger = new Logger('Database');
  private readonly clients = new Set<WatchedClient>();
  private timer?: NodeJS.Timeout;
  private isInquiring = false;
  private unreachableAt = -Infinity;

  constructor(private readonly config: pg.ClientConfig) {}

  /** A new connection has just had no answer, so those who queue for one need not wait as long. */
  get isUnreachable(): boolean {
    return performance.now() - this.unreachableAt < LOOK_EVERY_MS;
  }

  watch(client: WatchedClient): void {
    this.clients.add(client);
    this.timer ??= setInterval(() => this.look(), LOOK_EVERY_MS).unref();
    // Not the client's own event, whose listeners socket.io's adapter removes when it closes.
    client.connection.once('end', () => {
      this.clients.delete(client);
      if (this.clients.size > 0) return;
      clearInterval(this.timer);
      this.timer = undefined;
    });
  }

  private look(): void {
    for (const client of this.clients) {
      client.look();
      if (!client.backend) {
        if (client.quietLooks < GIVE_UP_CONNECTING_AFTER) continue;
        this.unreachableAt = performance.now();
        client.drop('it does not answer a new connection');
      } else if (client.isIdle && client.quietLooks === PING_AFTER) {
        client.query('').catch(() => {});
      }
    }
    // A long statement is asked after again every few seconds.
    const isDue = (client: WatchedClient): boolean =>
      isSuspect(client) && client.quietLooks % SUSPECT_AFTER === 0;
    if (!this.isInquiring && [...this.clients].some(isDue)) void this.inquire();
  }

  private async inquire(): Promise<void> {
    this.isInquiring = true;
    const known = [...this.clients].filter(({ backend }) => backend);
    const suspects = known.filter(isSuspect);
    let inquirer: WatchedClient | undefined;
    let atWork: number[] = [];
    try {
      inquirer = new WatchedClient(this.config);
      this.watch(inquirer);
      await inquirer.connect();
      const { rows } = await inquirer.query<{ pid: number }>(AT_WORK, backendsOf(known));
      atWork = rows.map(({ pid }) => pid);
    } catch (error) {
      // That Postgres has no connection to spare says nothing of ours, while some of them answer.
      const isFull = (error as pg.DatabaseError).code === TOO_MANY_CONNECTIONS;
      if (isFull && known.some((each) => !each.isHeld && !isSuspect(each))) {
        atWork = known.map(({ backend }) => backend!.pid);
      }
      inquirer?.drop('it cannot be asked');
      inquirer = undefined;
    }
    await afterPendingReads();
    const silent = silentAmong(known, suspects, atWork).filter((each) => this.clients.has(each));
    if (silent.length > 0) this.logger.warn(`connections fell silent: ${silent.length} dropped`);
    for (const client of silent) client.drop('its connection fell silent');
    // Their backends may hold locks, and would learn only much later that nobody is there.
    if (silent.length > 0) await inquirer?.query(END, backendsOf(silent)).catch(() => {});
    void inquirer?.end();
    this.isInquiring = false;
  }
}

function isSuspect({ backend, isHeld, quietLooks, unsentBytes }: WatchedClient): boolean {
  const patience = SUSPECT_AFTER + Math.floor(unsentBytes / BYTES_PER_LOOK);
  return backend !== undefined && !isHeld && quietLooks >= patience;
}

/** With one that is silent go all that have heard nothing since, or each would take its own wait. */
function silentAmong(
  clients: WatchedClient[],
  suspects: WatchedClient[],
  atWork: number[],
): WatchedClient[] {
  const unheard = clients.filter(
    ({ backend, hasNews, quietLooks }) =>
      !hasNews && (!atWork.includes(backend!.pid) || quietLooks >= GIVE_UP_AFTER),
  );
  const proven = unheard.filter((client) => suspects.includes(client) && isSuspect(client));
  const since = Math.min(...proven.map(({ quietLooks }) => quietLooks));
  return unheard.filter(({ deafLooks }) => deafLooks >= since - 1);
}
