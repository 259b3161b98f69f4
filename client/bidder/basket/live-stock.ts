/** A walk-in offer holds no stock, so it is read against what is left now. */
import type { Offer, PublicAuction } from '../../../src/bidder/index.js';
import { bundleName, countUnits } from '../../shared/bundle-name.js';

export type Remaining = Record<string, number>;

/** The items of which a bundle needs more than is left. */
export function shortItems(bundle: string[], remaining?: Remaining): string[] {
  if (!remaining) return [];
  return [...countUnits(bundle)].flatMap(([id, units]) => (units > remaining[id] ? [id] : []));
}

/** The offer without what has gone since it was made. */
export function narrowed(offer: Offer, remaining?: Remaining): Offer {
  if (!remaining) return offer;
  const units = Object.entries(offer.available).map(([id, most]) => [
    id,
    Math.min(most, remaining[id]),
  ]);
  return {
    ...offer,
    options: offer.options.filter(({ items }) => shortItems(items, remaining).length === 0),
    available: Object.fromEntries(units) as Remaining,
  };
}

/** Says which part of a bundle has gone, if any has. */
export function whatWent(
  { items }: Pick<PublicAuction, 'items'>,
  bundle: string[],
  remaining?: Remaining,
): string | undefined {
  const [id] = shortItems(bundle, remaining);
  if (id === undefined) return;
  const [name, left] = [bundleName([id], items), remaining?.[id]];
  return left ? `${name} is down to its last ${left}.` : `${name} has just sold out.`;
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
