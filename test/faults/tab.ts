import { setTimeout as sleep } from 'node:timers/promises';
import { io, type Socket } from 'socket.io-client';
import type { Ack, Allocation, BidderState } from '../../src/protocol/bidder.js';

export type Answer = Ack<{ allocation?: Allocation; price?: string }>;

const RETRY_MS = 150;
const NOT_NOW = ['unavailable', 'auction_paused'];

/**
 * One connection of a bidder. Unlike the packaged client it hides nothing that a server says, and
 * it moves between servers. It stays connected, and repeats a request until that is answered.
 */
export class Tab {
  private socket?: Socket;
  private connected = Promise.resolve();
  private isClosed = false;

  constructor(
    private readonly token: string,
    private readonly pickServer: () => string,
    private readonly onState: (state: BidderState) => void,
  ) {
    this.connected = this.connect();
  }

  async request(event: string, payload: object, afterSending?: () => void): Promise<Answer> {
    while (!this.isClosed) {
      await this.connected;
      if (this.socket?.connected) {
        const sent = this.socket.emitWithAck(event, payload).catch(() => undefined);
        afterSending?.();
        afterSending = undefined;
        const answer: Answer | undefined = await sent;
        if (answer && (answer.ok || !NOT_NOW.includes(answer.error.code))) return answer;
      }
      await sleep(RETRY_MS);
    }
    throw new Error(`A tab was closed before ${event} was answered`);
  }

  /** Ends the TCP connection with no goodbye. */
  drop(): void {
    (this.socket?.io.engine.transport as any)?.ws?.terminate();
  }

  close(): void {
    this.isClosed = true;
    this.socket?.disconnect();
  }

  private async connect(): Promise<void> {
    for (let waitMs = RETRY_MS; !this.isClosed; waitMs = Math.min(2 * waitMs, 1000)) {
      const socket = io(`${this.pickServer()}/bidder`, {
        auth: { token: this.token },
        transports: ['websocket'],
        reconnection: false,
        forceNew: true,
      });
      this.socket = socket.on('state', this.onState);
      const isConnected = await new Promise<boolean>((resolve) => {
        socket.on('connect_error', () => resolve(false));
        socket.io.on('close', () => resolve(false));
        socket.on('connect', () => {
          socket.on('disconnect', () => (this.connected = this.connect()));
          resolve(true);
        });
      });
      if (isConnected) return;
      socket.disconnect();
      await sleep(waitMs);
    }
  }
}
