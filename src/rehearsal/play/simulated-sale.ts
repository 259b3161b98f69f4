import { reserveOf, type Bundle } from '../../engine/market/bundle.js';
import type { Catalogue } from '../../engine/market/catalogue.js';
import type { PastTurn, SaleSoFar } from '../../engine/market/situation.js';
import { fullStock } from '../../engine/market/stock.js';
import { valueOf } from '../../engine/market/valuation.js';
import type { Bidder } from './bidders.js';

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
  soFar({ segment }: Bidder, withHistory: boolean): SaleSoFar {
    return {
      segment,
      remaining: this.remaining.slice(),
      served: this.served,
      history: withHistory ? this.history.slice() : undefined,
    };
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
