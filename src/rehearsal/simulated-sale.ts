import { reserveOf, type Bundle } from '../engine/market/bundle.js';
import type { Catalogue } from '../engine/market/catalogue.js';
import type { Distribution } from '../engine/market/distribution.js';
import { situationOf, type PastTurn, type Situation } from '../engine/market/situation.js';
import { fullStock } from '../engine/market/stock.js';
import { valueOf, type Valuation } from '../engine/market/valuation.js';
import { shuffled, type Random } from '../engine/random.js';

export interface Bidder {
  segment: number;
  valuation: Valuation;
}

/** One auction's bidders, in their order of arrival. */
export function drawBidders(
  { order, segments }: Catalogue,
  distributions: readonly Distribution[],
  random: Random,
): Bidder[] {
  const everyone = (): number[] => segments.flatMap(({ count }, at) => Array(count).fill(at));
  return (order ?? shuffled(everyone(), random)).map((segment) => ({
    segment,
    valuation: distributions[segment].draw(random),
  }));
}

/** How one simulated auction ended. Amounts are in minor units. */
export interface Takings {
  welfare: number;
  revenue: number;
  units: number;
  /** How many bidders of each segment got something. */
  winners: number[];
}

/** A simulated auction under way. */
export class SimulatedSale {
  readonly takings: Takings;
  readonly remaining: number[];
  private readonly served: number[];
  private readonly history: PastTurn[] = [];
  private readonly stock: number;

  constructor(private readonly catalogue: Catalogue) {
    this.remaining = fullStock(catalogue);
    this.stock = this.remaining.reduce((sum, units) => sum + units, 0);
    this.served = catalogue.segments.map(() => 0);
    this.takings = { welfare: 0, revenue: 0, units: 0, winners: this.served.slice() };
  }

  get isSoldOut(): boolean {
    return this.takings.units === this.stock;
  }

  /** A copy, since rules and menus outlive the turn in their caches. */
  situationFor({ segment }: Bidder, withHistory: boolean): Situation {
    return situationOf(this.catalogue, {
      segment,
      remaining: this.remaining.slice(),
      served: this.served,
      history: withHistory ? this.history.slice() : undefined,
    });
  }

  record({ segment, valuation }: Bidder, bundle: Bundle, price = 0): void {
    this.served[segment]++;
    this.history.push({ segment, bundle });
    if (bundle.length === 0) return;
    for (const item of bundle) this.remaining[item]--;
    this.takings.welfare += valueOf(valuation, bundle) - reserveOf(this.catalogue, bundle);
    this.takings.revenue += price;
    this.takings.units += bundle.length;
    this.takings.winners[segment]++;
  }
}
