import { type ReactNode, useState } from 'react';
import {
  type Bidder,
  BidderError,
  type CheckoutReply,
  type Offer,
  type PublicAuction,
} from '../../../src/bidder/index.js';
import { bundleName } from '../../shared/bundle-name.js';
import { useRequest } from '../ui/use-request.js';
import { type Remaining, shortItems } from './live-stock.js';
import type { MenuRow } from './menu-rows.js';

interface PurchaseOf {
  bidder: Bidder;
  auction: PublicAuction;
  offer: Offer;
  picked?: MenuRow;
  remaining?: Remaining;
}

export interface Purchase {
  busy: boolean;
  /** Someone else has bought what was picked. */
  isBeaten: boolean;
  problem: ReactNode;
  buy(reply?: CheckoutReply): void;
}

export function usePurchase({ bidder, auction, offer, picked, remaining }: PurchaseOf): Purchase {
  const request = useRequest();
  const [isStored, setIsStored] = useState(false);
  // A refusal can come before the news of the stock, and counts until that news comes.
  const [refused, setRefused] = useState<{ id: string; remaining?: Remaining }>();
  const busy = request.busy || isStored;
  const isRefused = refused?.id === picked?.id && refused?.remaining === remaining;
  // The bidder's own purchase lowers the stock too, and must not be shown as a loss.
  const isBeaten = !busy && picked !== undefined && (picked.isSoldOut || isRefused);

  const choose = async ({ id, items }: MenuRow, reply?: CheckoutReply): Promise<void> => {
    try {
      await bidder.choose(offer.id, items, reply);
      setIsStored(true);
    } catch (error) {
      if (!(error instanceof BidderError && error.code === 'sold_out')) throw error;
      setRefused({ id, remaining });
    }
  };
  return {
    busy,
    isBeaten,
    problem: isBeaten ? (
      <p className="problem" role="alert">
        {whatWent(auction, picked.items, remaining)} You have not bought anything, and your other
        prices stand.
      </p>
    ) : (
      request.problem
    ),
    buy: (reply) => picked && request.run(() => choose(picked, reply)),
  };
}

function whatWent(auction: PublicAuction, bundle: string[], remaining?: Remaining): string {
  const [id] = shortItems(bundle, remaining);
  if (id === undefined) return 'Some of that has just sold out.';
  const [name, left] = [bundleName([id], auction.items), remaining?.[id]];
  return left ? `${name} is down to its last ${left}.` : `${name} has just sold out.`;
}
