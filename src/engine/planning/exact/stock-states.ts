import type { Bundle } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Remaining } from '../../market/stock.js';

/** Numbers every possible stock from 0 (sold out), so that a sale is a subtraction. */
export class StockStates {
  readonly count: number;
  private readonly strides: number[] = [];

  constructor(private readonly catalogue: Catalogue) {
    this.count = catalogue.items.reduce((stride, { stock }) => {
      this.strides.push(stride);
      return stride * (stock + 1);
    }, 1);
  }

  indexOf(remaining: Remaining): number {
    return remaining.reduce((index, units, item) => index + units * this.strides[item], 0);
  }

  remainingAt(index: number): number[] {
    return this.catalogue.items.map(
      ({ stock }, item) => Math.floor(index / this.strides[item]) % (stock + 1),
    );
  }

  /** What selling the bundle takes off a state's number. */
  stepOf(bundle: Bundle): number {
    return bundle.reduce((step, item) => step + this.strides[item], 0);
  }

  /** The share of the states that have the bundle in stock. */
  shareHolding(bundle: Bundle): number {
    return bundle.reduce((share, item, at) => {
      const levels = this.catalogue.items[item].stock + 1 - (at - bundle.indexOf(item));
      return levels > 0 ? (share * (levels - 1)) / levels : 0;
    }, 1);
  }
}
