import type { ReactNode } from 'react';
import type { OrderState, PublicAuction } from '../../../src/bidder/index.js';
import { formatMoney } from '../../shared/money.js';

interface HowToPayProps {
  auction: PublicAuction;
  order: OrderState;
}

export function HowToPay({ auction, order }: HowToPayProps): ReactNode {
  const { instructions, link, reference, price } = order;
  return (
    <section className="card stack" aria-labelledby="how-to-pay">
      <h2 id="how-to-pay">How to pay</h2>
      {instructions && (
        <p className="sellers-text" dir="auto">
          {instructions}
        </p>
      )}
      {link && (
        <a className="button primary" href={link} target="_blank" rel="noopener noreferrer">
          Pay {formatMoney(price, auction)}
        </a>
      )}
      {link && <p className="printed small">Pay at {link}</p>}
      <p className="muted small">
        {!instructions && !link && 'The seller will tell you how to pay. '}
        Quote{' '}
        <b className="price" translate="no">
          {reference}
        </b>{' '}
        with your payment.{' '}
        <span className="unprinted">This page changes when the seller marks it as paid.</span>
      </p>
    </section>
  );
}
