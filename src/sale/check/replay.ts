import type { Command } from '../commands/commands.js';
import { decide } from '../commands/decide.js';
import { newSale } from '../commands/draft-rules.js';
import type { Prices } from '../commands/prices.js';
import { apply } from '../events/apply.js';
import type { SaleEvent } from '../events/events.js';
import type { AuditEntry, Committed } from '../record/entries.js';
import { entryOf } from '../record/entry-of.js';
import { Refusal } from '../refusal.js';
import type { AuctionMarket } from '../state/auction.js';
import { invitedBidder } from '../state/bidder.js';
import { bidderOf, firstDeadline, segmentIndex, type Sale } from '../state/sale.js';
import { closingIn, commandBehind, standInFor, UNKNOWN_TOKEN } from './command-behind.js';
import { Discrepancy, insist } from './discrepancy.js';
import { differenceOf, objectionTo } from './objections.js';

/**
 * Runs a sale again from its record, under the rules that the server runs it by. It asks of each
 * entry whether they would have given it. The record holds no values for a price to depend on.
 */
export class Replay {
  sale: Sale;
  /** The time that the last entry, by ending a pause, owes to the open offers. */
  private owed?: SaleEvent;
  /** The bidder of each offer from which something was bought. */
  private readonly buyers = new Map<string, string>();
  private readonly draftMarket: AuctionMarket;
  /** The `seq` of the edit that brought in the committed market, or 0 if it was there at once. */
  private readonly marketSince: number;

  /** `firstEntries` must reach the opening. They are only looked at here, and not yet followed. */
  constructor(
    { auctionId, order, saleFormat }: Committed,
    private readonly market: AuctionMarket,
    private readonly prices: Prices,
    firstEntries: readonly AuditEntry[],
  ) {
    this.marketSince = firstEntries.findLast(replacesMarket)?.seq ?? 0;
    this.draftMarket = withSegmentsOf(firstEntries.slice(0, this.marketSince), market);
    this.sale = newSale(auctionId, this.draftMarket, { queueOrder: order, format: saleFormat });
  }

  follow(entry: AuditEntry): void {
    // The stock of a market that was then replaced is not in the record, and bears on no price.
    if (entry.type === 'adjusted' && entry.seq < this.marketSince) return;
    const dueAt = firstDeadline(this.sale)?.dueAt ?? Infinity;
    const isLapse = entry.type === 'voided' && !entry.by;
    const isOutage = entry.type === 'extended' && entry.cause === 'outage';
    const isInTime = isLapse || isOutage || Date.parse(entry.at) < dueAt;
    insist(isInTime, 'an overdue order has not returned to stock');
    this.fillIn(entry);
    const [event, next] = this.eventsDue(entry);
    this.owed = entry.type === 'resumed' ? next : undefined;
    const difference = differenceOf(entry, event && entryOf(event, this.market.catalogue));
    if (difference) throw new Discrepancy(difference);
    this.sale = apply(this.sale, event);
    if (event.type === 'allocated' && event.bundle.length > 0) {
      this.buyers.set(event.offer, event.bidder);
    }
  }

  private eventsDue(entry: AuditEntry): SaleEvent[] {
    if (entry.type === 'extended' && entry.cause === 'pause') {
      insist(this.owed, 'time is given back for a pause that has not just ended');
      return [this.owed];
    }
    insist(!this.owed || this.sale.turns.size === 0, 'the time of the pause is not given back');
    return this.decide(this.commandBehind(entry), Date.parse(entry.at));
  }

  private commandBehind(entry: AuditEntry): Command {
    const command = commandBehind(entry, this.sale, this.buyers);
    if (command.type !== 'edit' || !replacesMarket(entry)) return command;
    return { ...command, market: entry.seq < this.marketSince ? this.draftMarket : this.market };
  }

  private decide(command: Command, now: number): SaleEvent[] {
    try {
      return decide(this.sale, command, now, this.prices);
    } catch (error) {
      throw error instanceof Refusal ? new Discrepancy(objectionTo(error)) : error;
    }
  }

  /** Takes from the entry what the record tells only in passing: who was invited, and the times allowed. */
  private fillIn(entry: AuditEntry): void {
    const { sale } = this;
    const { auction } = sale;
    if (entry.type === 'opened') {
      const { payWithinSeconds = null } = entry;
      this.sale = { ...sale, auction: { ...auction, ...closingIn(entry), payWithinSeconds } };
    }
    if (entry.type === 'offered' && auction.tally.offers === 0) {
      const turnSeconds = (Date.parse(entry.expiresAt) - Date.parse(entry.at)) / 1000;
      this.sale = { ...sale, auction: { ...auction, turnSeconds } };
    }
    if (!('bidder' in entry) || entry.type === 'offered') return;
    this.meet(entry);
    if (entry.type !== 'erased') return;
    const named = { ...bidderOf(this.sale, entry.bidder), name: standInFor(entry) };
    this.sale = { ...this.sale, bidders: this.sale.bidders.with([named]) };
  }

  private meet(entry: AuditEntry & { bidder: string }): void {
    const { sale } = this;
    const { auction, bidders, market } = sale;
    const known = bidders.get(entry.bidder);
    if (known && (known.joins > 0 || entry.type !== 'joined')) return;
    insist(known || bidders.size < auction.tally.invitations, 'this bidder was never invited');
    // A bidder's segment shows only when they first join.
    const { segments } = market.catalogue;
    const { id: segment } = segments['segment' in entry ? segmentIndex(sale, entry.segment) : 0];
    const invitee = known ?? { id: entry.bidder, name: null, tokenHash: UNKNOWN_TOKEN };
    this.sale = { ...sale, bidders: bidders.with([invitedBidder(invitee, segment, 0)]) };
  }
}

function replacesMarket(entry: AuditEntry): boolean {
  return entry.type === 'edited' && (entry.changes as { market?: unknown })?.market === 'replaced';
}

/** Stands in for the markets that a draft had before, of which the record shows only segments. */
function withSegmentsOf(entries: readonly AuditEntry[], market: AuctionMarket): AuctionMarket {
  const { catalogue } = market;
  const others = new Set(entries.flatMap((entry) => ('segment' in entry ? entry.segment : [])));
  for (const { id } of catalogue.segments) others.delete(id);
  const segments = [...catalogue.segments, ...Array.from(others, (id) => ({ id, count: 0 }))];
  return { ...market, catalogue: { ...catalogue, segments } };
}
