import type { Server } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { RequestHandler, Response } from 'express';

const POLL_INTERVAL_MS = 20;

/** Lets the requests under way finish. Nest alone would stop the services that they still need. */
export class Drain {
  private readonly open = new Set<Response>();
  private isDraining = false;

  readonly track: RequestHandler = (_, response, next) => {
    if (this.isDraining) response.setHeader('Connection', 'close');
    this.open.add(response);
    response.once('close', () => this.open.delete(response));
    next();
  };

  /** Takes no new connection from now on. Bidders' sockets stay up until the app closes. */
  async finish(server: Server, timeoutMs: number): Promise<void> {
    this.isDraining = true;
    server.close();
    const deadline = Date.now() + timeoutMs;
    while (this.open.size > 0 && Date.now() < deadline) await sleep(POLL_INTERVAL_MS);
    server.closeAllConnections();
  }
}
