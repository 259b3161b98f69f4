import { io, type Socket } from 'socket.io-client';
import type { BidderState, Offer, Progress } from '../../src/protocol/bidder.js';
import { verifyRecord, type Refuted, type Verified } from '../../src/sale/check/verify.js';
import type { Api } from './api.js';
import type { TestServer } from './server.js';
import { waitFor } from './wait.js';

export { seatMarket } from './seat-market.js';

const connected = new Set<BareBidder>();

/** For `afterEach`. */
export function disconnectBidders(): void {
  for (const bidder of connected) bidder.socket.disconnect();
  connected.clear();
}

/** A bidder on a bare socket. It retries nothing, and keeps all that it is told. */
export class BareBidder {
  readonly socket: Socket;
  readonly states: BidderState[] = [];
  readonly progress: Progress[] = [];

  constructor(
    url: string,
    readonly token: string,
    readonly id = '',
  ) {
    const options = { transports: ['websocket'], forceNew: true, reconnectionDelay: 200 };
    this.socket = io(`${url}/bidder`, { auth: { token }, ...options });
    this.socket.on('state', (state) => this.states.push(state));
    this.socket.on('progress', (progress) => this.progress.push(progress));
    connected.add(this);
  }

  get state(): BidderState {
    return this.states[this.states.length - 1];
  }

  send(event: string, payload: unknown = {}): Promise<any> {
    return this.socket.emitWithAck(event, payload);
  }

  /** `ok`, or the code of the refusal. */
  async outcome(event: string, payload?: unknown): Promise<string> {
    const reply = await this.send(event, payload);
    return reply.ok ? 'ok' : reply.error.code;
  }

  until(condition: (state: BidderState) => unknown): Promise<BidderState> {
    return new Promise((resolve) => {
      const check = () => {
        if (!this.state || !condition(this.state)) return;
        this.socket.off('state', check);
        resolve(this.state);
      };
      this.socket.on('state', check);
      check();
    });
  }

  async offer(): Promise<Offer> {
    return (await this.until(({ offer }) => offer)).offer!;
  }

  done(): Promise<BidderState> {
    return this.until(({ status }) => status === 'done');
  }

  /** Waits for the turn, and chooses. */
  async take(...items: string[]): Promise<any> {
    return this.send('choose', { offerId: (await this.offer()).id, items });
  }
}

/** The seller's side of one auction. */
export class TestAuction {
  readonly path: string;

  private constructor(
    private readonly server: TestServer,
    readonly id: string,
  ) {
    this.path = `auctions/${id}`;
  }

  static async create(server: TestServer, market: object, more = {}): Promise<TestAuction> {
    const { id } = await server.api.post('auctions', { market, turnSeconds: 600, ...more });
    return new TestAuction(server, id);
  }

  private get api(): Api {
    return this.server.api;
  }

  get(part = ''): Promise<any> {
    return this.api.get(part ? `${this.path}/${part}` : this.path);
  }

  post(part: string, body?: unknown): Promise<any> {
    return this.api.post(`${this.path}/${part}`, body);
  }

  /** Invites bidders, and connects them. */
  async invite(count: number, segment = 'fan'): Promise<BareBidder[]> {
    const { data } = await this.post('invitations', { segment, count });
    const bidders: BareBidder[] = data.map(
      ({ token, bidderId }: any) => new BareBidder(this.server.url, token, bidderId),
    );
    await Promise.all(bidders.map((bidder) => bidder.until(() => true)));
    return bidders;
  }

  /** Invites one made-up person, whose address is made from the name, and connects them. */
  async invitePerson(name: string, more = {}): Promise<BareBidder> {
    const people = [{ name, email: `${name.toLowerCase()}@example.com` }];
    const { data } = await this.post('invitations', { segment: 'fan', people, ...more });
    const bidder = new BareBidder(this.server.url, data[0].token, data[0].bidderId);
    await bidder.until(() => true);
    return bidder;
  }

  /** Invites bidders, who join in that order. */
  async queue(count: number, segment = 'fan'): Promise<BareBidder[]> {
    const bidders = await this.invite(count, segment);
    for (const bidder of bidders) await bidder.send('join');
    return bidders;
  }

  until(status: string): Promise<any> {
    return waitFor(async () => {
      const auction = await this.get();
      return auction.status === status && auction;
    });
  }

  /** Checks the audit file of an auction that has ended. */
  async verify(): Promise<Verified | Refuted> {
    return verifyRecord((await this.get('audit')).split('\n'));
  }

  /** Every finished turn, from all pages. */
  async allocations(): Promise<any[]> {
    const rows = [];
    for (let cursor = ''; cursor !== null;) {
      const page = await this.get(`allocations?cursor=${cursor}`);
      rows.push(...page.data);
      cursor = page.nextCursor;
    }
    return rows;
  }
}
