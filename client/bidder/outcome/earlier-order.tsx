import type { ReactNode } from 'react';
import type { BidderState } from '../../../src/bidder/index.js';
import { bundleName } from '../../shared/bundle-name.js';

/** The void order of a bidder who has since been given another turn. */
export function EarlierOrder({ state: { auction, order } }: { state: BidderState }): ReactNode {
  if (order?.payment !== 'void') return null;
  return (
    <p className="card small muted">
      Your earlier order <b>{order.reference}</b> ({bundleName(order.items, auction.items)}) was
      cancelled. Do not pay it. If you have paid, tell the seller.
    </p>
  );
}
