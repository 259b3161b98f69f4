import { appraise, bundleId } from '../../../src/bidder/appraisal.js';
import type { PricedBundle, PublicAuction } from '../../../src/bidder/index.js';
import type { Valuation } from '../../../src/engine/market/valuation.js';
import { bundleName } from '../../shared/bundle-name.js';
import { type Remaining, shortItems } from './live-stock.js';

export interface MenuRow extends PricedBundle {
  id: string;
  name: string;
  /** Its value to the bidder less its price, in minor units. */
  saving?: number;
  isBest: boolean;
  isSoldOut: boolean;
}

/** Options in reading order: the best first, then by saving if values are known, then by price. */
export function menuRows(
  auction: PublicAuction,
  options: PricedBundle[],
  valuation?: Valuation,
  remaining?: Remaining,
): MenuRow[] {
  const inStock = options.filter(({ items }) => shortItems(items, remaining).length === 0);
  const appraisal = valuation && appraise(auction, valuation, inStock);
  const indexes = new Map(inStock.map((option, index) => [option, index]));
  return options
    .map((option) => ({ option, index: indexes.get(option) }))
    .map(({ option, index }) => ({
      ...option,
      id: bundleId(option.items),
      name: bundleName(option.items, auction.items),
      saving: index === undefined ? undefined : appraisal?.savings[index],
      isBest: index !== undefined && appraisal?.best === index,
      isSoldOut: index === undefined,
    }))
    .sort(
      (a, b) =>
        Number(b.isBest) - Number(a.isBest) ||
        (b.saving ?? 0) - (a.saving ?? 0) ||
        Number(a.price) - Number(b.price) ||
        a.name.localeCompare(b.name),
    );
}
