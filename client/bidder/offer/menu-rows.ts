import { appraise, bundleId } from '../../../src/bidder/appraisal.js';
import type { PricedBundle, PublicAuction } from '../../../src/bidder/index.js';
import type { Valuation } from '../../../src/engine/market/valuation.js';
import { bundleName } from '../../shared/bundle-name.js';

export interface MenuRow extends PricedBundle {
  id: string;
  name: string;
  /** Its value to the bidder less its price, in minor units. */
  saving?: number;
  isBest: boolean;
}

/** Options in reading order: the best first, then by saving if values are known, then by price. */
export function menuRows(
  auction: PublicAuction,
  options: PricedBundle[],
  valuation?: Valuation,
): MenuRow[] {
  const appraisal = valuation && appraise(auction, valuation, options);
  return options
    .map((option, index) => ({
      ...option,
      id: bundleId(option.items),
      name: bundleName(option.items, auction.items),
      saving: appraisal?.savings[index],
      isBest: appraisal?.best === index,
    }))
    .sort(
      (a, b) =>
        Number(b.isBest) - Number(a.isBest) ||
        (b.saving ?? 0) - (a.saving ?? 0) ||
        Number(a.price) - Number(b.price) ||
        a.name.localeCompare(b.name),
    );
}
