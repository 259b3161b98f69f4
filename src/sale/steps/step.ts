import type { Command } from '../commands/commands.js';
import { decide } from '../commands/decide.js';
import type { Prices } from '../commands/prices.js';
import { apply } from '../events/apply.js';
import type { SaleEvent } from '../events/events.js';
import { sealEntry, type SealedEntry } from '../record/chain.js';
import { entryOf } from '../record/entry-of.js';
import type { Sale } from '../state/sale.js';

export interface Happening {
  event: SaleEvent;
  entry: SealedEntry;
  before: Sale;
  after: Sale;
}

/** The commands of one moment, and what they led to. A step is stored whole or not at all. */
export class Step {
  sale: Sale;
  readonly happenings: Happening[] = [];
  /** The step may be stored only while the time is still before this. */
  validUntil = Infinity;

  constructor(
    readonly base: Sale,
    readonly now: number,
    private readonly prices: Prices,
  ) {
    this.sale = base;
  }

  /** A command that is refused leaves the step as it was. */
  run(command: Command): void {
    for (const event of decide(this.sale, command, this.now, this.prices)) this.record(event);
  }

  mustBeStoredBefore(time: number | null | undefined): void {
    this.validUntil = Math.min(this.validUntil, time ?? Infinity);
  }

  private record(event: SaleEvent): void {
    const before = this.sale;
    const { auction, market, turns } = before;
    const entry = sealEntry(auction, event.at, entryOf(event, market.catalogue));
    this.sale = apply({ ...before, auction: { ...auction, lastHash: entry.hash } }, event);
    this.happenings.push({ event, entry, before, after: this.sale });
    if (event.type === 'allocated' && event.ending === 'chosen' && event.bundle.length > 0) {
      this.mustBeStoredBefore(turns.get(event.bidder)?.expiresAt);
    }
  }
}
