import type { ReactNode } from 'react';
import type { Allocation, BidderState } from '../../../src/bidder/index.js';
import { bundleName, countUnits } from '../../shared/bundle-name.js';
import { formatMoney } from '../../shared/money.js';
import { localTime } from '../ui/local-time.js';

interface ReceiptProps {
  state: BidderState;
  allocation: Allocation;
}

export function Receipt({ state: { auction, bidder }, allocation }: ReceiptProps): ReactNode {
  const facts = {
    Buyer: bidder.name,
    Time: localTime(allocation.at),
    Reference: allocation.offerId,
  };
  const proofs = { 'Your entry': allocation.entryHash, 'Sale’s seal': auction.commitment };

  return (
    <section className="card stack receipt" aria-labelledby="receipt">
      <h2 id="receipt">Receipt</h2>
      <ul className="rows">
        {[...countUnits(allocation.items)].map(([id, units]) => (
          <li className="row" key={id}>
            <span className="grow">{bundleName([id], auction.items)}</span>
            <span className="muted">× {units}</span>
          </li>
        ))}
      </ul>
      <p className="total">
        Total <b className="price">{formatMoney(allocation.price, auction)}</b>
      </p>
      <Facts facts={facts} />
      <Facts facts={proofs} className="codes" />
      <p className="muted small">
        With the seller’s record of the sale, these two codes let anyone check that your prices did
        not depend on you.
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
