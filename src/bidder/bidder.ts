import type { ValuationSpec } from '../engine/market/spec.js';
import type {
  Ack,
  Allocation,
  BidderState,
  CheckoutReply,
  Offer,
  Progress,
} from '../protocol/bidder.js';
import { BidderError } from './bidder-error.js';
import { type BidderSocket, Line, retryDelayMs } from './line.js';
import { tokenOf } from './link.js';
import { ServerClock } from './server-clock.js';

/** `offline` mends itself. `ended` is final: the invitation was refused, or `close` was called. */
export type Connection = 'connecting' | 'online' | 'offline' | 'ended';

/** All that a bidder knows. Each change makes a new object. */
export interface BidderView {
  connection: Connection;
  state?: BidderState;
  progress?: Progress;
  /** Why the connection has ended. */
  error?: BidderError;
}

/** Refusals that say "not now" rather than "no". */
const PASSING_CODES = new Set(['unavailable', 'rate_limited', 'auction_paused']);
/** With fewer turns than this ahead of theirs, a bidder's own may come at any moment. */
const NEAR_TURNS = 200;

/** In a random order nobody knows their place, so there it is near if missing it is likely or costly. */
function isTurnNear({ state, progress }: BidderView): boolean {
  if (state?.status !== 'queued' || !progress) return state?.status === 'offered';
  if (progress.ahead !== undefined) return progress.ahead < NEAR_TURNS;
  const { status, offlineGraceSeconds } = state.auction;
  return progress.waiting < NEAR_TURNS || (status === 'open' && Boolean(offlineGraceSeconds));
}

/** One bidder's connection to an auction. */
export class Bidder {
  private current: BidderView = { connection: 'connecting' };
  private readonly line: Line;
  private readonly clock = new ServerClock();
  private readonly listeners = new Set<(view: BidderView) => void>();

  /** Connects with an invitation's link, or with a server's address and a token. */
  constructor(link: string, token?: string) {
    const { origin, hash } = new URL(link);
    this.line = new Line(origin, token ?? tokenOf(hash.slice(1)), {
      state: (state) => this.receiveState(state),
      progress: (progress) => {
        if (progress.seq >= (this.current.progress?.seq ?? -Infinity)) this.update({ progress });
      },
      lost: () => this.update({ connection: 'offline' }),
      refused: (code, message) => {
        if (!PASSING_CODES.has(code)) this.end(new BidderError(code, message));
      },
      isUrgent: () => isTurnNear(this.current),
    });
  }

  get view(): BidderView {
    return this.current;
  }

  /** The server's time in milliseconds since 1970, however wrong this machine's clock is. */
  serverNow(): number {
    return this.clock.now();
  }

  /** Calls `listener` on each change, until the function returned is called. */
  subscribe(listener: (view: BidderView) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Waits for an up-to-date state that meets `condition`. */
  until(condition: (state: BidderState) => boolean): Promise<BidderState> {
    return new Promise((resolve, reject) => {
      const check = ({ connection, state, error }: BidderView): void => {
        if (error) reject(error);
        else if (connection === 'online' && state && condition(state)) resolve(state);
        else return;
        unsubscribe();
      };
      const unsubscribe = this.subscribe(check);
      check(this.current);
    });
  }

  /** Waits for this bidder's turn. Gives nothing if the turn or the auction is already over. */
  async offer(): Promise<Offer | undefined> {
    const state = await this.until(
      ({ status, auction }) =>
        status === 'done' || (status === 'offered' && auction.status === 'open'),
    );
    return state.offer;
  }

  /** Joins the queue. With a valuation, the server buys the best bundle when the turn comes. */
  async join(valuation?: ValuationSpec, checkout?: CheckoutReply): Promise<void> {
    await this.request((socket) => socket.emitWithAck('join', { valuation, ...checkout }));
  }

  async leave(): Promise<void> {
    await this.request((socket) => socket.emitWithAck('leave', {}));
  }

  /** The price of a bundle that the offer does not list. */
  async quote(offerId: string, items: string[]): Promise<string> {
    return (await this.request((socket) => socket.emitWithAck('quote', { offerId, items }))).price;
  }

  /** The price of one unit of each of up to 100 items, or null where that is not for sale. */
  async itemPrices(offerId: string, items: string[]): Promise<(string | null)[]> {
    const reply = await this.request((socket) =>
      socket.emitWithAck('itemPrices', { offerId, items }),
    );
    return reply.prices;
  }

  /** Buys a bundle, or walks away with `[]`. It waits out a pause, and resolves once stored. */
  async choose(offerId: string, items: string[], checkout?: CheckoutReply): Promise<Allocation> {
    const { allocation } = await this.request(
      (socket) => socket.emitWithAck('choose', { offerId, items, ...checkout }),
      ({ auction }) => auction.status !== 'paused',
    );
    return allocation;
  }

  /** Disconnects for good. The place in the queue is kept. */
  close(): void {
    this.end(new BidderError('client_closed', 'The connection was closed.'));
  }

  /** A repeated request has the effect of one, so it is sent until an answer arrives. */
  private async request<T>(
    emit: (socket: BidderSocket) => Promise<Ack<T>>,
    isReady: (state: BidderState) => boolean = () => true,
  ): Promise<T> {
    for (;;) {
      await this.until(isReady);
      const reply = await this.line.send(emit);
      if (reply?.ok) return reply;
      if (reply && !PASSING_CODES.has(reply.error.code)) {
        throw new BidderError(reply.error.code, reply.error.message);
      }
      if (!this.current.error) await new Promise((wake) => setTimeout(wake, retryDelayMs()));
    }
  }

  private receiveState(state: BidderState): void {
    const known = this.current.state;
    // Each round of a practice auction is an auction of its own, which counts `seq` afresh.
    const isNewRound = known !== undefined && known.auction.id !== state.auction.id;
    const isStale = !isNewRound && state.seq < (known?.seq ?? -Infinity);
    this.clock.hear(state.serverTime);
    this.update({
      connection: 'online',
      ...(!isStale && { state }),
      ...(isNewRound && { progress: undefined }),
    });
  }

  private end(error: BidderError): void {
    this.update({ connection: 'ended', error });
    this.line.close();
  }

  private update(change: Partial<BidderView>): void {
    if (this.current.error) return;
    this.current = { ...this.current, ...change };
    for (const listener of this.listeners) listener(this.current);
  }
}
