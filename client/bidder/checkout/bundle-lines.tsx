import type { ReactNode } from 'react';
import type { PricedBundle, PublicAuction } from '../../../src/bidder/index.js';
import { bundleName, countUnits } from '../../shared/bundle-name.js';
import { formatMoney } from '../../shared/money.js';
import type { Shop } from '../storefront/shop.js';

interface BundleLinesProps {
  auction: PublicAuction;
  shop: Shop;
  bundle: PricedBundle;
}

/** A line for each item, and the total. */
export function BundleLines({ auction, shop, bundle }: BundleLinesProps): ReactNode {
  return (
    <>
      <ul className="rows lines">
        {[...countUnits(bundle.items)].map(([id, units]) => {
          const picture = shop.items.find((item) => item.id === id)?.picture;
          return (
            <li className="row" key={id}>
              {picture && <img src={picture.small} alt="" />}
              <span className="grow">{bundleName([id], auction.items)}</span>
              <span className="muted">× {units}</span>
            </li>
          );
        })}
      </ul>
      <p className="total">
        Total{' '}
        <b className="price" translate="no">
          {formatMoney(bundle.price, auction)}
        </b>
      </p>
    </>
  );
}
