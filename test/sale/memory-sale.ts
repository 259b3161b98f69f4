import { catalogueOf, createMarket } from '../../src/engine/market/market.js';
import { createPricer } from '../../src/engine/pricing/pricer.js';
import { newestEngine } from '../../src/engine/versions/engines.js';
import { verifyRecord } from '../../src/sale/check/verify.js';
import type { Command } from '../../src/sale/commands/commands.js';
import { newSale } from '../../src/sale/commands/draft-rules.js';
import { pricesFrom, type Prices } from '../../src/sale/commands/prices.js';
import { sha256 } from '../../src/sale/record/chain.js';
import { named } from '../../src/sale/record/entries.js';
import { pricedBundle } from '../../src/sale/record/entry-of.js';
import { Refusal } from '../../src/sale/refusal.js';
import type { AuctionMarket, AuctionSettings } from '../../src/sale/state/auction.js';
import { bidderOf, openTurns, type Sale } from '../../src/sale/state/sale.js';
import { passTime } from '../../src/sale/steps/pass-time.js';
import { serve } from '../../src/sale/steps/serve.js';
import { Step, type Happening } from '../../src/sale/steps/step.js';

export const START = Date.parse('2030-01-01T00:00:00Z');

export interface PricedMarket {
  spec: object;
  market: AuctionMarket;
  prices: Prices;
}

export async function pricedMarket(spec: object): Promise<PricedMarket> {
  const full = createMarket(spec);
  const [seed, engine] = [full.seed ?? 'a seed', newestEngine().version];
  const pricer = await createPricer(full, { seed });
  const hash = sha256(JSON.stringify(spec));
  const { policyName: policy, needsHistory } = pricer;
  const known = { id: hash, hash, engine, seed, salt: 'a salt', warnings: [] };
  const market = { ...known, catalogue: catalogueOf(full), policy, needsHistory };
  return { spec, market, prices: pricesFrom(pricer, seed) };
}

/** A sale with no server: each call is one step, and the test moves the clock. */
export class MemorySale {
  sale: Sale;
  now = START;
  readonly happenings: Happening[] = [];
  private ids = 0;

  constructor(
    public priced: PricedMarket,
    settings: Partial<AuctionSettings> = {},
  ) {
    this.sale = newSale('an-auction', priced.market, settings);
    this.run({ type: 'create' });
  }

  static async of(spec: object, settings?: Partial<AuctionSettings>): Promise<MemorySale> {
    return new MemorySale(await pricedMarket(spec), settings);
  }

  get auction() {
    return this.sale.auction;
  }

  /** The entries of the record so far. */
  get entries(): any[] {
    return this.happenings.map(({ entry }) => ({ ...JSON.parse(entry.body), hash: entry.hash }));
  }

  /** Every finished turn. */
  get turns(): any[] {
    return this.happenings.flatMap(({ event }) =>
      event.type === 'allocated'
        ? { bidder: event.bidder, ending: event.ending, ...this.inWords(event) }
        : [],
    );
  }

  get holders(): string[] {
    return openTurns(this.sale).map(({ bidderId }) => bidderId);
  }

  bidder(id: string) {
    return bidderOf(this.sale, id);
  }

  offerOf(bidder: string) {
    const { id, expiresAt, terms } = this.sale.turns.get(bidder)!;
    return { id, expiresAt, options: terms.options.map((option) => this.inWords(option)) };
  }

  /** Runs the commands between the passing of time and the serving of the queue, as a server does. */
  step(commands: (step: Step) => void, outageMs = 0): Step {
    const step = new Step(this.sale, this.now, this.priced.prices);
    passTime(step, outageMs);
    try {
      commands(step);
    } finally {
      while (serve(step, () => this.newId()) === 'unfinished');
      this.sale = step.sale;
      this.happenings.push(...step.happenings);
    }
    return step;
  }

  run(command: Command): Step {
    return this.step((step) => step.run(command));
  }

  /** `ok`, or the code of the refusal. */
  outcome(command: Command): string {
    try {
      this.run(command);
      return 'ok';
    } catch (error) {
      if (error instanceof Refusal) return error.code;
      throw error;
    }
  }

  wait(seconds: number, outageMs = 0): void {
    this.now += seconds * 1000;
    this.step(() => {}, outageMs);
  }

  /** Shaped as the database wants its ids. */
  newId(): string {
    return `00000000-0000-4000-8000-${String(++this.ids).padStart(12, '0')}`;
  }

  invite(count: number, segment = 'fan'): string[] {
    const ids = Array.from({ length: count }, () => this.newId());
    const invitees = ids.map((id) => ({ id, name: `Name ${id}`, tokenHash: `token ${id}` }));
    this.run({ type: 'invite', segment, count, invitees });
    return ids;
  }

  /** With a value for a seat, the bidder lodges it for auto-buy. */
  join(bidder: string, seat?: number): string {
    const valuation = seat === undefined ? null : { unitDemand: { seat } };
    return this.outcome({ type: 'join', bidder, valuation });
  }

  /** Invites bidders, who join in that order. */
  queue(count: number, segment = 'fan'): string[] {
    const bidders = this.invite(count, segment);
    for (const bidder of bidders) this.join(bidder);
    return bidders;
  }

  /** Queues bidders, and opens. */
  open(count = 0): string[] {
    const bidders = count > 0 ? this.queue(count) : [];
    this.run({ type: 'open' });
    return bidders;
  }

  take(bidder: string, ...items: string[]): any {
    this.run({ type: 'choose', bidder, offer: this.offerOf(bidder).id, items });
    return this.turns.findLast((turn) => turn.bidder === bidder);
  }

  /** The seller settles this bidder's last order. It gives `ok`, or the code of the refusal. */
  settle(type: 'pay' | 'void', bidder: string): string {
    const offer = this.bidder(bidder).order!.id;
    return this.outcome({ type, by: 'seller', bidder, offer, reason: 'A private reason' });
  }

  adjust(item: string, change: number): string {
    return this.outcome({ type: 'adjust', by: 'seller', item, change });
  }

  /** The audit file. */
  file(): string {
    const { engine, seed, salt } = this.sale.market;
    const committed = { auctionId: this.auction.id, engine, order: this.auction.queueOrder };
    const header = {
      format: 'sibyl-audit',
      version: 1,
      ...committed,
      ...named(this.auction.format),
      seed,
      salt,
    };
    const lines = [{ ...header, market: this.priced.spec }, ...this.entries];
    return lines.map((line) => `${JSON.stringify(line)}\n`).join('');
  }

  verify() {
    return verifyRecord(this.file().split('\n'));
  }

  private inWords(priced: { bundle: readonly number[]; price: number }) {
    return pricedBundle(this.sale.market.catalogue, priced);
  }
}
