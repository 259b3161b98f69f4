/** What a basket may hold. The offer is one that has been narrowed to the stock of the moment. */
import type { Offer } from '../../../src/bidder/index.js';
import { holds, roomFor, unitsOf, withUnits } from '../../shared/bundle-units.js';

export type Limits = Pick<Offer, 'options' | 'quotes' | 'available'>;

/**
 * The most units of an item, beside the basket's other items. An offer that gives no quotes sells
 * only what it lists, so there the basket must stay within a listed bundle.
 */
export function mostUnits(
  basket: string[],
  id: string,
  { options, quotes, available }: Limits,
  maxUnits: number | null,
): number {
  if (quotes) return Math.max(0, Math.min(available[id], roomFor(basket, id, maxUnits)));
  const others = withUnits(basket, id, 0);
  return options
    .filter(({ items }) => items.includes(id) && holds(items, others))
    .reduce((most, { items }) => Math.max(most, unitsOf(items, id)), 0);
}
