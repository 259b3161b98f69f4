import { expectedBidders, type Catalogue } from '../../../engine/market/catalogue.js';
import { total, type Tally } from '../../../sale/state/tally.js';
import type { Auction } from '../../platform/database/generated/client.js';

/**
 * A sale that learns its crowd from the clock plans for no more bidders than hold a place. That
 * is right if nobody else will come, and sells cheaply if the seller means to invite more later.
 */
export function crowdWarnings(
  { status, format, closesAt }: Auction,
  catalogue: Catalogue,
  { seats }: Tally,
): string[] {
  // A draw knows its crowd at the opening, and a market with an order knows it before.
  const learnsCrowd =
    catalogue.learning?.crowd && closesAt && format !== 'draw' && !catalogue.order;
  const [places, expected] = [total(seats), expectedBidders(catalogue)];
  if (status !== 'draft' || !learnsCrowd || 2 * places >= expected) return [];
  const figure = (count: number): string => count.toLocaleString('en');
  return [
    `The market expects ${figure(expected)} bidders, but your invitations and join links have room for ${places > 0 ? `only ${figure(places)}` : 'none'}. This sale keeps stock back only for those who have a place, so prices may fall to the reserves. If more will come, invite them or make a join link before it opens.`,
  ];
}
