import type { ReactNode } from 'react';
import type { Allocation, BidderState } from '../../../src/bidder/index.js';
import type { Valuation } from '../../../src/engine/market/valuation.js';
import type { Payment } from '../../../src/protocol/bidder.js';
import { BundleLines } from '../checkout/bundle-lines.js';
import { localTime } from '../sale/local-time.js';
import { isWalkIn } from '../sale/sale-state.js';
import { Terms } from '../sale/terms.js';
import { Contact } from '../storefront/about-seller.js';
import type { Shop } from '../storefront/shop.js';
import { Facts } from '../ui/facts.js';
import { Worth } from '../values/worth.js';

const PAYMENTS: Record<Payment, string> = { due: 'Payment due', paid: 'Paid', void: 'Cancelled' };

interface ReceiptProps {
  state: BidderState;
  allocation: Allocation;
  shop: Shop;
  /** Dealt values, by which the purchase is scored. */
  valuation?: Valuation;
}

export function Receipt({ state, allocation, shop, valuation }: ReceiptProps): ReactNode {
  const { auction, bidder, order } = state;
  const facts = {
    Reference: order?.reference ?? allocation.offerId,
    Seller: shop.seller?.name,
    Buyer: bidder.name,
    Email: bidder.email,
    Ordered: localTime(allocation.at),
    'Pay by': order?.payment === 'due' && order.dueAt ? localTime(order.dueAt) : null,
  };
  const proofs = { 'Your entry': allocation.entryHash, 'Sale’s seal': auction.commitment };

  return (
    <section className="card stack receipt" aria-labelledby="receipt">
      <header>
        <h2 id="receipt">Receipt</h2>
        {order && (
          <span className={`payment ${order.payment}`} role="status">
            {auction.practice && order.payment === 'due' ? 'Practice' : PAYMENTS[order.payment]}
          </span>
        )}
      </header>
      <BundleLines {...{ auction, shop }} bundle={allocation} />
      <Worth {...{ auction, valuation }} bundle={allocation} />
      <Facts facts={facts} />
      <Contact seller={shop.seller} />
      {auction.checkout?.terms && (
        <details className="aside">
          <summary>The seller’s terms</summary>
          <Terms text={auction.checkout.terms} />
        </details>
      )}
      <details className="aside">
        <summary>Proof of fair prices</summary>
        <p className="muted small">
          With the seller’s record of the sale, these two codes let anyone check that your prices{' '}
          {isWalkIn(auction) ? 'followed the sale’s rules' : 'did not depend on you'}.
        </p>
        <Facts facts={proofs} className="codes" />
      </details>
      <button onClick={() => print()}>Print or save</button>
    </section>
  );
}
