/** A walk-in offer holds no stock, so it is read against what is left now. */
import type { Offer, PublicAuction } from '../../../src/bidder/index.js';
import { countUnits } from '../../shared/bundle-name.js';

export type Remaining = Record<string, number>;

/** The items of which a bundle needs more than is left. */
export function shortItems(bundle: string[], remaining?: Remaining): string[] {
  if (!remaining) return [];
  return [...countUnits(bundle)].flatMap(([id, units]) => (units > remaining[id] ? [id] : []));
}

export function narrowed(offer: Offer, remaining?: Remaining): Offer {
  if (!remaining) return offer;
  const units = Object.entries(offer.available).map(([id, most]) => [
    id,
    Math.min(most, remaining[id]),
  ]);
  return { ...offer, available: Object.fromEntries(units) as Remaining };
}

/**
 * The items of which a new offer could cover more. An offer without quotes covers only the units
 * that it lists, so there an item counts only if it is left out altogether.
 */
export function uncoveredItems(
  { maxUnitsPerBidder }: Pick<PublicAuction, 'maxUnitsPerBidder'>,
  { quotes, available }: Pick<Offer, 'quotes' | 'available'>,
  remaining: Remaining,
): string[] {
  const most = quotes ? (maxUnitsPerBidder ?? Infinity) : 1;
  return Object.keys(remaining).filter((id) => Math.min(remaining[id], most) > available[id]);
}
