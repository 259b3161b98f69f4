/** The rows of a turn, as an admin sees them. */
import { compareBundles } from '../../../engine/market/bundle.js';
import type { Catalogue } from '../../../engine/market/catalogue.js';
import { formatAmount } from '../../../engine/market/money.js';
import type { TurnEnding } from '../../../protocol/bidder.js';
import { pricedBundle } from '../../../sale/record/entry-of.js';
import type { OfferTerms } from '../../../sale/state/turn.js';
import type { Allocation, Bidder, Offer, Order } from '../../platform/database/generated/client.js';
import { paymentOf } from '../orders/order-view.js';
import type { AllocationDto, PostedPricesDto } from './results.dto.js';

const OPTIONS_SHOWN = 24;

export function allocationOf(
  row: Allocation & {
    bidder: Pick<Bidder, 'name' | 'email' | 'segment' | 'answers'>;
    order: Order | null;
  },
  { decimals }: Catalogue,
): AllocationDto {
  const { turn, bidderId, bidder, offerId, items, entryHash } = row;
  return {
    turn,
    bidderId,
    bidderName: bidder.name,
    bidderEmail: bidder.email,
    segment: bidder.segment,
    offerId,
    items,
    price: formatAmount(row.price, decimals),
    ending: row.ending as TurnEnding,
    at: row.at.toISOString(),
    entryHash,
    ...(row.order && paymentOf(row.order, bidder)),
  };
}

export function postedPricesOf(offer: Offer, catalogue: Catalogue): PostedPricesDto {
  const { situation, options } = offer.terms as unknown as OfferTerms;
  const bundles = options.filter(({ bundle }) => bundle.length > 0);
  return {
    number: offer.number,
    segment: catalogue.segments[situation.segment].id,
    at: offer.madeAt.toISOString(),
    options: bundles
      .sort((a, b) => compareBundles(a.bundle, b.bundle))
      .slice(0, OPTIONS_SHOWN)
      .map((option) => pricedBundle(catalogue, option)),
    optionCount: bundles.length,
  };
}
