import type { ReactNode } from 'react';
import { bundleId } from '../../../src/bidder/appraisal.js';
import type { PricedBundle } from '../../../src/bidder/index.js';
import { bundleName } from '../../shared/bundle-name.js';
import { formatMoney } from '../../shared/money.js';
import { Worth } from '../values/worth.js';
import { Saving } from './saving.js';
import type { Shopping } from './shopping.js';

interface BundleRowProps {
  shopping: Shopping;
  bundle: PricedBundle;
}

/** A whole bundle, which one press makes the basket. */
export function BundleRow({ shopping, bundle }: BundleRowProps): ReactNode {
  const { auction, valuation, basket, setBasket } = shopping;
  const name = bundleName(bundle.items, auction.items);
  const isTaken = bundleId(basket) === bundleId(bundle.items);
  return (
    <li className="row bundle">
      <p className="grow">
        <span className="name">{name}</span>
        <b className="price">{formatMoney(bundle.price, auction)}</b>
        <Saving shopping={shopping} items={bundle.items} />
        <Worth {...{ auction, valuation, bundle }} isBrief />
      </p>
      <button aria-disabled={isTaken} onClick={() => setBasket(bundle.items)}>
        {isTaken ? 'Chosen' : 'Choose'} <span className="unseen">{name}</span>
      </button>
    </li>
  );
}
