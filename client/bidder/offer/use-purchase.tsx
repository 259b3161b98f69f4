import { type ReactNode, useState } from 'react';
import {
  type Bidder,
  BidderError,
  type CheckoutReply,
  type PricedBundle,
  type PublicAuction,
} from '../../../src/bidder/index.js';
import { type Remaining, whatWent } from '../basket/live-stock.js';
import { useRequest } from '../ui/use-request.js';

interface PurchaseOf {
  bidder: Bidder;
  auction: PublicAuction;
  offerId: string;
  bundle: PricedBundle;
  remaining?: Remaining;
}

export interface Purchase {
  busy: boolean;
  /** Someone else has bought part of the bundle. */
  isBeaten: boolean;
  problem: ReactNode;
  buy(reply?: CheckoutReply): void;
}

export function usePurchase({ bidder, auction, offerId, bundle, remaining }: PurchaseOf): Purchase {
  const request = useRequest();
  const [isStored, setIsStored] = useState(false);
  // A refusal can come before the news of the stock, and counts until that news comes.
  const [refusedAt, setRefusedAt] = useState<Remaining | null>(null);
  const busy = request.busy || isStored;
  const gone = whatWent(auction, bundle.items, remaining);
  // The bidder's own purchase lowers the stock too, and must not be shown as a loss.
  const isBeaten = !busy && (gone !== undefined || refusedAt === remaining);

  const choose = async (reply?: CheckoutReply): Promise<void> => {
    try {
      await bidder.choose(offerId, bundle.items, reply);
      setIsStored(true);
    } catch (error) {
      if (!(error instanceof BidderError && error.code === 'sold_out' && remaining)) throw error;
      setRefusedAt(remaining);
    }
  };
  return {
    busy,
    isBeaten,
    problem: isBeaten ? (
      <p className="problem" role="alert">
        {gone ?? 'Some of that has just sold out.'} You have not bought anything, and your other
        prices stand.
      </p>
    ) : (
      request.problem
    ),
    buy: (reply) => request.run(() => choose(reply)),
  };
}
