import type { ReactNode } from 'react';
import type { Allocation, BidderState } from '../../../src/bidder/index.js';
import type { Payment } from '../../../src/protocol/bidder.js';
import { BundleLines } from '../checkout/bundle-lines.js';
import { localTime } from '../sale/local-time.js';
import { isWalkIn } from '../sale/sale-state.js';

const PAYMENTS: Record<Payment, string> = { due: 'Payment due', paid: 'Paid', void: 'Cancelled' };

interface ReceiptProps {
  state: BidderState;
  allocation: Allocation;
}

export function Receipt({
  state: { auction, bidder, order },
  allocation,
}: ReceiptProps): ReactNode {
  const facts = {
    Reference: order?.reference ?? allocation.offerId,
    Buyer: bidder.name,
    Email: bidder.email ?? null,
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
      <BundleLines auction={auction} bundle={allocation} />
      <Facts facts={facts} />
      <Facts facts={proofs} className="codes" />
      <p className="muted small">
        With the seller’s record of the sale, these two codes let anyone check that your prices{' '}
        {isWalkIn(auction) ? 'followed the sale’s rules' : 'did not depend on you'}.
      </p>
      <button onClick={() => print()}>Print or save</button>
    </section>
  );
}

function Facts(props: { facts: Record<string, string | null>; className?: string }): ReactNode {
  return (
    <dl className={`facts ${props.className ?? ''}`}>
      {Object.entries(props.facts).map(
        ([label, value]) =>
          value && (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
