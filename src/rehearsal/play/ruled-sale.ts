/** A sale played by the rules of a live auction. Times are in any one unit. */
import { bestOption, candidateBundles, type Priced } from '../../engine/demand/demand.js';
import { idsOf, type Bundle } from '../../engine/market/bundle.js';
import { catalogueOf } from '../../engine/market/market.js';
import { feasibility } from '../../engine/market/stock.js';
import { valueOf, type Valuation } from '../../engine/market/valuation.js';
import type { Menu } from '../../engine/pricing/menu.js';
import type { Pricer } from '../../engine/pricing/pricer.js';
import type { Command } from '../../sale/commands/commands.js';
import { newSale } from '../../sale/commands/draft-rules.js';
import { pricesFrom, type Prices } from '../../sale/commands/prices.js';
import { Refusal } from '../../sale/refusal.js';
import { hasEnded, type AuctionSettings } from '../../sale/state/auction.js';
import type { Sale } from '../../sale/state/sale.js';
import { serve } from '../../sale/steps/serve.js';
import { Step } from '../../sale/steps/step.js';
import type { Bidder } from './bidders.js';
import { SimulatedSale, type Takings } from './simulated-sale.js';

export interface Script {
  seed: number;
  settings: Partial<AuctionSettings>;
  /** What the sale's own clock shows at this time. */
  clock(time: number): number;
  /** Asked when this bidder is given an offer. */
  timeToThink(bidder: number): number;
}

export class RuledSale {
  sale: Sale;
  time = 0;
  /** When each bidder who has had an offer was given it. */
  readonly offeredAt = new Map<number, number>();
  /** How many bidders chose a unit that had just gone. */
  lostRaces = 0;
  private readonly thinking: { bidder: string; endsAt: number }[] = [];
  private readonly simulated: SimulatedSale;
  private readonly prices: Prices;
  private isServing = true;
  private offers = 0;

  constructor(
    private readonly pricer: Pricer,
    private readonly bidders: readonly Bidder[],
    private readonly script: Script,
  ) {
    const { policyName: policy, needsHistory, setting } = pricer;
    const { seed, settings } = script;
    const unrecorded = { id: '', hash: '', engine: '', salt: '', warnings: [] };
    const catalogue = catalogueOf(setting.market);
    this.sale = newSale('', { ...unrecorded, seed, catalogue, policy, needsHistory }, settings);
    this.simulated = new SimulatedSale(setting.market);
    this.prices = pricesFrom(pricer, seed);
    setting.market.segments.forEach(({ id }, at) => {
      const invitees = bidders.flatMap(({ segment }, bidder) =>
        segment === at ? [{ id: String(bidder), name: null, tokenHash: '' }] : [],
      );
      this.run({ type: 'invite', segment: id, count: invitees.length, invitees });
    });
  }

  get takings(): Takings {
    return this.simulated.takings;
  }

  run(command: Command): void {
    const step = new Step(this.sale, this.script.clock(this.time), this.prices);
    step.run(command);
    while (this.isServing && serve(step, () => String(++this.offers)) === 'unfinished');
    for (const { event } of step.happenings) {
      if (event.type !== 'offered') continue;
      const at = Number(event.bidder);
      this.offeredAt.set(at, this.time);
      this.thinking.push({ bidder: event.bidder, endsAt: this.time + this.script.timeToThink(at) });
    }
    this.sale = step.sale;
  }

  /** Whoever comes after everything is sold finds the sale over. */
  join(bidder: number): void {
    if (hasEnded(this.sale.auction)) return;
    this.run({ type: 'join', bidder: String(bidder), valuation: null });
  }

  /** Plays every choice that falls due by then. */
  passTo(time: number): void {
    for (let next; (next = this.thinking.sort((a, b) => b.endsAt - a.endsAt).at(-1));) {
      if (next.endsAt > time) break;
      this.thinking.pop();
      this.time = next.endsAt;
      this.choose(next.bidder);
    }
    if (time < Infinity) this.time = time;
  }

  /** Those who hold an offer make up their minds at once, and nobody else is served. */
  hurry(): void {
    this.isServing = false;
    this.passTo(Infinity);
  }

  private choose(id: string): void {
    const { market } = this.pricer.setting;
    const { id: offer, terms } = this.sale.turns.get(id)!;
    const bidder = this.bidders[Number(id)];
    const menu = this.pricer.menu(terms.situation);
    const take = ({ bundle, price }: Priced): void => {
      this.run({ type: 'choose', bidder: id, offer, items: idsOf(market, bundle) });
      this.simulated.record(bidder, bundle, price);
    };
    try {
      take(menu.choose(bidder.valuation, terms.options));
    } catch (error) {
      if (!(error instanceof Refusal && error.code === 'sold_out')) throw error;
      this.lostRaces++;
      const isLeft = feasibility(market, this.sale.auction.remaining);
      take(bestLeft(bidder.valuation, menu, terms.options, isLeft));
    }
  }
}

/** A bidder's favourite of what is still in stock, at the prices of their own offer. */
function bestLeft(
  valuation: Valuation,
  menu: Menu,
  options: readonly Priced[],
  isLeft: (bundle: Bundle) => boolean,
): Priced {
  const listed = options.filter(({ bundle }) => isLeft(bundle));
  let best = listed[bestOption(valuation, listed)];
  if (!menu.listing.quotes) return best;
  const least = (bundle: Bundle): number => (isLeft(bundle) ? menu.roughPrice(bundle) : Infinity);
  for (const bundle of candidateBundles(valuation, least)) {
    const worthwhile = valueOf(valuation, bundle) - valueOf(valuation, best.bundle) + best.price;
    if (least(bundle) >= worthwhile) continue;
    const price = menu.quote(bundle) ?? Infinity;
    if (price < worthwhile) best = { bundle, price };
  }
  return best;
}
