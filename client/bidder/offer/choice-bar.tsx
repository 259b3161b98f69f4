import type { ReactNode } from 'react';
import type { PricedBundle, PublicAuction } from '../../../src/bidder/index.js';
import { bundleName } from '../../shared/bundle-name.js';
import { formatMoney } from '../../shared/money.js';
import { isWalkIn } from '../sale/sale-state.js';
import { paymentWarning } from '../sale/warnings.js';

interface ChoiceBarProps {
  auction: PublicAuction;
  /** What was picked, which may have no price yet. */
  items?: string[];
  priced?: PricedBundle;
  problem: ReactNode;
  /** The button. */
  children: ReactNode;
}

export function ChoiceBar(props: ChoiceBarProps): ReactNode {
  const { auction, items, priced, problem, children } = props;
  const deadline = !problem && Boolean(priced?.items.length) && paymentWarning(auction);
  const leaving = isWalkIn(auction) ? 'You can come back' : 'Ends your turn';
  return (
    <section className="checkout" aria-label="Your choice">
      {problem}
      {deadline && <p className="warning">{deadline}</p>}
      <p className="grow" aria-live="polite">
        <span className="name">
          {items
            ? bundleName(priced?.items ?? items, auction.items)
            : 'Nothing is bought until you confirm.'}
        </span>
        {items && !priced && <b>Getting its price…</b>}
        {priced && <b>{priced.items.length ? formatMoney(priced.price, auction) : leaving}</b>}
      </p>
      {children}
    </section>
  );
}
