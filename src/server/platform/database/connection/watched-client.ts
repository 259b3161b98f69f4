import type { Socket } from 'node:net';
import pg from 'pg';
import type { Backend } from './session.js';

const READ_ONLY = '25006';

/** Its message is how `isDatabaseOutage` knows it, through Prisma too. */
export class DatabaseAway extends Error {
  override readonly name = 'DatabaseAway';

  /** It has no `code`, since for some graphile-worker would sleep for minutes before it tried again. */
  constructor(reason: string) {
    super(`The database is away: ${reason}`);
  }
}

/** A connection that can tell how long it has been quiet. */
export class WatchedClient extends pg.Client {
  /** Known once the session is set up. */
  backend?: Backend;
  /** How many looks in a row found nothing sent or received. */
  quietLooks = 0;
  /** How many found nothing received. */
  deafLooks = 0;
  /** pg's own: false from a question until its whole answer. */
  declare readonly readyForQuery?: boolean;
  private seen = { read: 0, written: 0, unsent: 0 };

  constructor(config?: pg.ClientConfig) {
    super(config);
    // An 'error' event with no listener ends the process. Queries in flight get the error anyway.
    this.on('error', () => {});
    // After a failover this may be the old primary, and a new connection may find the new one.
    this.connection.on('errorMessage', ({ code }: pg.DatabaseError) => {
      if (code === READ_ONLY) setImmediate(() => this.drop('it is read-only'));
    });
  }

  get isIdle(): boolean {
    return this.readyForQuery === true && this.getTransactionStatus() === 'I';
  }

  /** In a transaction whose next statement is still to come. */
  get isHeld(): boolean {
    return this.readyForQuery === true && !this.isIdle;
  }

  get unsentBytes(): number {
    return this.socket.writableLength;
  }

  /** Whether anything has arrived since the last look. */
  get hasNews(): boolean {
    return this.socket.bytesRead !== this.seen.read;
  }

  look(): void {
    const { bytesRead: read, bytesWritten: written, writableLength: unsent } = this.socket;
    const hasSent = written !== this.seen.written || unsent !== this.seen.unsent;
    this.deafLooks = this.hasNews ? 0 : this.deafLooks + 1;
    this.quietLooks = this.hasNews || hasSent ? 0 : this.quietLooks + 1;
    this.seen = { read, written, unsent };
  }

  /** Ends the connection without a goodbye, and fails its queries. */
  drop(reason: string): void {
    this.socket.destroy(new DatabaseAway(reason));
  }

  private get socket(): Socket {
    return this.connection.stream as Socket;
  }
}
