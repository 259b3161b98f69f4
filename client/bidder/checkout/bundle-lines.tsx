import type { ReactNode } from 'react';
import type { PricedBundle, PublicAuction } from '../../../src/bidder/index.js';
import { bundleName, countUnits } from '../../shared/bundle-name.js';
import { formatMoney } from '../../shared/money.js';

interface BundleLinesProps {
  auction: PublicAuction;
  bundle: PricedBundle;
}

/** A line for each item, and the total. */
export function BundleLines({ auction, bundle }: BundleLinesProps): ReactNode {
  return (
    <>
      <ul className="rows">
        {[...countUnits(bundle.items)].map(([id, units]) => (
          <li className="row" key={id}>
            <span className="grow">{bundleName([id], auction.items)}</span>
            <span className="muted">× {units}</span>
          </li>
        ))}
      </ul>
      <p className="total">
        Total <b className="price">{formatMoney(bundle.price, auction)}</b>
      </p>
    </>
  );
}
