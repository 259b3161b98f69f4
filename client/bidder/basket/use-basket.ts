import { useState } from 'react';
import type { BidderState } from '../../../src/bidder/index.js';
import { recall, remember } from '../ui/use-stored.js';

/** The bidder's basket. It survives a reload and fresh prices, and only they ever change it. */
export function useBasket({ bidder, auction }: BidderState): [string[], (items: string[]) => void] {
  const key = `basket:${bidder.id}`;
  const [basket, setBasket] = useState(() => {
    const forSale = new Set(auction.items.map(({ id }) => id));
    return (recall<string[]>(key) ?? []).filter((id) => forSale.has(id));
  });
  return [
    basket,
    (items) => {
      setBasket(items);
      remember(key, items);
    },
  ];
}
