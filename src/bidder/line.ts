import { NodeWebSocket } from 'engine.io-client';
import { io, type Socket } from 'socket.io-client';
import {
  BIDDER_NAMESPACE,
  type EventsFromBidder,
  type EventsToBidder,
} from '../protocol/bidder.js';
import { DROP_MS, dropSpareConnections, longPolling } from './long-polling.js';
import { PATIENCE_MS, QUIET_MS, Watchdog } from './watchdog.js';

export type BidderSocket = Socket<EventsToBidder, EventsFromBidder>;

export interface LineListener extends EventsToBidder {
  /** The connection is gone, and another is being made. */
  lost(): void;
  /** The server turned the token away. Unless the line is closed, it tries again. */
  refused(code: string, message: string): void;
  /** Whether a dead connection could soon cost the bidder their turn. */
  isUrgent(): boolean;
}

interface Attempt {
  socket: BidderSocket;
  watchdog: Watchdog;
  ended: AbortController;
}

const ACK_TIMEOUT_MS = 20_000;
/** A request that has had no answer for this long casts doubt on the connection. */
const DOUBT_MS = 2000;
/** Patience doubles with each connection given up, or a slow line would never deliver a large offer. */
const MOST_DOUBLINGS = 3;
const MOST_BACK_OFF = 3;
/** A phone that wakes or changes network often holds a connection that the other end has dropped. */
const WAKE_EVENTS = ['online', 'pageshow', 'visibilitychange'];
/** In a browser, the window. */
const host = globalThis as Partial<EventTarget>;

/** Random, so that a crowd dropped at one moment does not come back at one moment. */
export const retryDelayMs = (): number => 250 + Math.random() * 1000;

/** Keeps a socket to the server open: a WebSocket if one gets through, and long polling if not. */
export class Line {
  private attempt?: Attempt;
  private retry?: ReturnType<typeof setTimeout>;
  private prefersPolling = false;
  /** Attempts in a row that did not reach the server. */
  private failures = 0;
  /** Connections in a row that fell silent before they brought a `state`. */
  private silences = 0;
  /** How long a crowded server would have a bidder stay quiet. */
  private restMs = 0;

  constructor(
    private readonly origin: string,
    private readonly token: string,
    private readonly listener: LineListener,
  ) {
    for (const name of WAKE_EVENTS) host.addEventListener?.(name, this.wake);
    this.connect();
  }

  /** Gives the answer, or nothing if it is late or the connection is lost first. */
  send<T>(emit: (socket: BidderSocket) => Promise<T>): Promise<T | undefined> {
    if (!this.attempt) return Promise.resolve(undefined);
    const { socket, watchdog } = this.attempt;
    const doubt = setTimeout(() => watchdog.ask(), DOUBT_MS);
    return new Promise((resolve) => {
      const settle = (reply?: T): void => {
        clearTimeout(doubt);
        socket.io.off('close', fail);
        resolve(reply);
      };
      const fail = (): void => settle();
      socket.io.on('close', fail);
      emit(socket).then(settle, fail);
    });
  }

  close(): void {
    for (const name of WAKE_EVENTS) host.removeEventListener?.(name, this.wake);
    this.hangUp();
  }

  private readonly wake = (): void => {
    if (this.attempt) this.attempt.watchdog.ask();
    else this.connect();
  };

  private connect(): void {
    clearTimeout(this.retry);
    const ended = new AbortController();
    // The two ways take turns, starting with the one that worked last.
    const polls = this.prefersPolling === (this.failures % 2 === 0);
    const socket: BidderSocket = io(this.origin + BIDDER_NAMESPACE, {
      auth: { token: this.token },
      // A proxy sends all the requests that share this to one server, as long polling needs.
      query: { affinity: Math.random().toString(36).slice(2) },
      transports: polls ? [longPolling(ended.signal), NodeWebSocket] : [NodeWebSocket],
      forceNew: true,
      reconnection: false,
      timeout: PATIENCE_MS * this.backOff,
      ackTimeout: ACK_TIMEOUT_MS,
    });
    const watchdog = this.watch(socket);
    this.attempt = { socket, watchdog, ended };

    socket.io.on('ping', () => watchdog.hear());
    socket.io.on('open', () => {
      this.failures = 0;
      this.prefersPolling = polls;
      socket.io.engine.once('upgrade', () => (this.prefersPolling = false));
    });
    socket.on('state', (state) => {
      this.silences = 0;
      this.listener.state(state);
      watchdog.hear();
    });
    socket.on('progress', (progress) => {
      this.listener.progress(progress);
      watchdog.hear();
    });
    socket.on('disconnect', () => this.reconnect(retryDelayMs()));
    socket.on('connect_error', ({ message, data }: Error & { data?: { code?: string } }) => {
      if (socket.active) this.failures++;
      else this.listener.refused(data?.code ?? 'unauthenticated', message);
      if (this.attempt) this.reconnect(this.failures % 2 === 1 ? 0 : retryDelayMs() * this.backOff);
    });
  }

  private watch(socket: BidderSocket): Watchdog {
    return new Watchdog({
      quietMs: () =>
        Math.max(QUIET_MS, socket.connected && !this.listener.isUrgent() ? this.restMs : 0),
      patienceMs: () => PATIENCE_MS * 2 ** Math.min(this.silences, MOST_DOUBLINGS),
      ping: (answered) => {
        if (!socket.connected) return void socket.once('connect', answered);
        // Any answer will do, and a server of version 0.1.0 answers with a refusal.
        socket.emitWithAck('ping', {}).then(
          (reply) => {
            this.restMs = reply.ok ? reply.restMs : this.restMs;
            answered();
          },
          () => undefined,
        );
      },
      giveUp: () => {
        this.silences++;
        if (this.prefersPolling) dropSpareConnections(this.origin);
        this.reconnect(this.prefersPolling ? DROP_MS : 0);
      },
    });
  }

  /** Grows each time that both ways have failed. */
  private get backOff(): number {
    return Math.min(1 + Math.floor(this.failures / 2), MOST_BACK_OFF);
  }

  private reconnect(delayMs: number): void {
    const ended = this.attempt?.ended;
    this.hangUp();
    ended?.abort();
    this.retry = setTimeout(() => this.connect(), delayMs);
    this.listener.lost();
  }

  private hangUp(): void {
    clearTimeout(this.retry);
    this.attempt?.watchdog.stop();
    this.attempt?.socket.off().disconnect();
    this.attempt = undefined;
  }
}
