import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Socket } from 'socket.io';
import type { DealtValues, EventsFromBidder, EventsToBidder } from '../../../protocol/bidder.js';
import { turnsAhead } from '../../../sale/formats/turns-ahead.js';
import type { Bidder } from '../../../sale/state/bidder.js';
import type { Sale } from '../../../sale/state/sale.js';
import { progressKey, progressOf, stateKey, stateOf } from './bidder-view.js';

/** Whose token a socket came with. */
export interface Session {
  auctionId: string;
  bidderId: string;
  tokenHash: string;
  isSpare: boolean;
  /** The bidder's, when the socket came. */
  email: string | null;
}

/** A spare link may have been mailed, so its sockets end when the bidder's address changes. */
export const stillHolds = ({ tokenHash, isSpare, email }: Session, bidder: Bidder): boolean =>
  bidder.tokenHash === tokenHash && (!isSpare || bidder.email === email);

export type BidderSocket = Socket<EventsFromBidder, EventsToBidder, object, Session>;

const PROGRESS_INTERVAL_MS = 500;
/** A crowd is told a few at a time, so that a sale never waits behind the news of the last. */
const SOCKETS_AT_ONCE = 25;
const BETWEEN_GROUPS_MS = 5;
const MAX_SOCKETS_A_BIDDER = 20;

/** The sockets that this server holds for one auction, and what each was last told. */
export class ConnectedBidders {
  /** For each bidder's socket, the key of the last state sent. */
  private readonly sockets = new Map<string, Map<BidderSocket, string>>();
  /** What each socket's bidder was dealt, and from which market. */
  private readonly hands = new WeakMap<BidderSocket, { marketId: string; dealt?: DealtValues }>();
  private noticeSeq?: number;
  private progressKey?: string;
  private isSendingProgress = false;
  private places = { seq: -1, ahead: new Map<string, number>() };

  constructor(
    private readonly sale: () => Sale | undefined,
    private readonly now: () => number,
    private readonly sendsMail: boolean,
    /** Gives nothing if it fails. */
    private readonly deal: (sale: Sale, bidder: Bidder) => Promise<DealtValues | undefined>,
  ) {}

  get isEmpty(): boolean {
    return this.sockets.size === 0;
  }

  has(bidderId: string): boolean {
    return this.sockets.has(bidderId);
  }

  add(socket: BidderSocket): void {
    const own = this.sockets.get(socket.data.bidderId) ?? new Map<BidderSocket, string>();
    this.sockets.set(socket.data.bidderId, own.set(socket, ''));
    const [oldest] = own.keys();
    if (own.size > MAX_SOCKETS_A_BIDDER) oldest.disconnect(true);
  }

  remove(socket: BidderSocket): void {
    const own = this.sockets.get(socket.data.bidderId);
    own?.delete(socket);
    if (own?.size === 0) this.sockets.delete(socket.data.bidderId);
  }

  /** Sends a new socket all that it needs. */
  greet(socket: BidderSocket): void {
    const sale = this.sale();
    this.tell(socket.data.bidderId);
    if (!sale || !socket.connected) return;
    if (sale.bidders.get(socket.data.bidderId)?.status === 'queued') this.countPlaces();
    this.tellProgress([socket], sale);
  }

  /** Passes on a change to the sale. Only a notice, such as a pause, goes to everyone at once. */
  publish({ auction, turns }: Sale, changed: string[]): void {
    const isNotice = auction.noticeSeq !== (this.noticeSeq ?? auction.noticeSeq);
    this.noticeSeq = auction.noticeSeq;
    // Those whose clock is running hear first.
    const offered = changed.filter((id) => turns.get(id));
    const others = isNotice ? this.sockets.keys() : [];
    void this.tellEach([...new Set([...offered, ...changed, ...others])]);
    if (!this.isSendingProgress && !this.isEmpty) void this.sendProgress();
  }

  dismiss(): void {
    for (const socket of this.everySocket()) socket.disconnect(true);
  }

  private async tellEach(bidderIds: string[]): Promise<void> {
    for (const [at, id] of bidderIds.filter((each) => this.has(each)).entries()) {
      if (at > 0 && at % SOCKETS_AT_ONCE === 0) await nextTurn();
      this.tell(id);
    }
  }

  private tell(bidderId: string): void {
    const sale = this.sale();
    const bidder = sale?.bidders.get(bidderId);
    const own = this.sockets.get(bidderId);
    if (!sale || !bidder || !own) return;
    const key = stateKey(sale, bidder);
    for (const [socket, told] of own) {
      if (!stillHolds(socket.data, bidder)) socket.disconnect(true);
      else if (told !== key) {
        const dealt = sale.auction.assignValues ? this.handOf(socket, sale, bidder) : undefined;
        if (sale.auction.assignValues && !dealt) continue;
        own.set(socket, key);
        socket.emit('state', { ...stateOf(sale, bidder, this.now(), this.sendsMail), dealt });
      }
    }
  }

  /** Gives nothing while the values are being fetched, and tells the bidder once they are here. */
  private handOf(socket: BidderSocket, sale: Sale, bidder: Bidder): DealtValues | undefined {
    const held = this.hands.get(socket);
    if (held?.marketId === sale.market.id) return held.dealt;
    const hand: typeof held = { marketId: sale.market.id };
    this.hands.set(socket, hand);
    void this.deal(sale, bidder).then((dealt) => {
      hand.dealt = dealt;
      if (dealt) this.greet(socket);
      // Closing the transport has the client connect again, which tries again.
      else socket.conn.close();
    });
  }

  /** Rests for at least as long as the last round took, so a larger crowd hears less often. */
  private async sendProgress(): Promise<void> {
    this.isSendingProgress = true;
    let restMs = PROGRESS_INTERVAL_MS;
    while (progressKey(this.sale()) !== this.progressKey) {
      await sleep(restMs, undefined, { ref: false });
      const startedAt = performance.now();
      this.progressKey = progressKey(this.sale());
      this.countPlaces();
      const sockets = this.everySocket();
      for (let at = 0; at < sockets.length; at += SOCKETS_AT_ONCE) {
        if (at > 0) await sleep(BETWEEN_GROUPS_MS, undefined, { ref: false });
        const sale = this.sale();
        if (sale) this.tellProgress(sockets.slice(at, at + SOCKETS_AT_ONCE), sale);
      }
      restMs = Math.max(PROGRESS_INTERVAL_MS, performance.now() - startedAt);
    }
    this.isSendingProgress = false;
  }

  /** This walks the whole queue, so a round of progress does it once. */
  private countPlaces(): void {
    const sale = this.sale();
    if (!sale || sale.auction.seq === this.places.seq) return;
    this.places = { seq: sale.auction.seq, ahead: turnsAhead(sale) };
  }

  private tellProgress(sockets: BidderSocket[], sale: Sale): void {
    const progress = progressOf(sale);
    const placeless: string[] = [];
    for (const socket of sockets) {
      const ahead = this.places.ahead.get(socket.data.bidderId);
      if (ahead === undefined) placeless.push(socket.id);
      else socket.emit('progress', { ...progress, ahead });
    }
    if (placeless.length > 0) sockets[0].nsp.local.to(placeless).emit('progress', progress);
  }

  private everySocket(): BidderSocket[] {
    const all: BidderSocket[] = [];
    for (const own of this.sockets.values()) all.push(...own.keys());
    return all;
  }
}
