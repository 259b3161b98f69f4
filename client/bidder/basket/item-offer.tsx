import type { ReactNode } from 'react';
import { minorUnits } from '../../../src/bidder/appraisal.js';
import type { ShownItem } from '../../../src/protocol/storefront.js';
import { unitsOf, withUnits } from '../../shared/bundle-units.js';
import { formatMinor, formatMoney } from '../../shared/money.js';
import { Stepper } from '../ui/stepper.js';
import { Worth } from '../values/worth.js';
import { mostUnits } from './limits.js';
import type { Shopping } from './shopping.js';

interface ItemProps {
  shopping: Shopping;
  item: Pick<ShownItem, 'id' | 'name'>;
}

/** The foot of an item's card: its price, and the way into the basket. */
export function ItemOffer({ shopping, item }: ItemProps & { item: ShownItem }): ReactNode {
  const { auction, offer, prices, valuation, basket } = shopping;
  const { id, left } = item;
  const price = offer.available[id] > 0 ? prices.book.priceOf([id]) : null;
  const inBundles = price === null ? offer.options.filter(({ items }) => items.includes(id)) : [];
  const isForSale = price !== null || inBundles.length > 0;
  if (!isForSale && !left && !basket.includes(id)) return null;

  const cheapest = Math.min(...inBundles.map((option) => minorUnits(option.price)));
  return (
    <footer className={basket.includes(id) ? 'taken' : undefined}>
      <p className="grow">
        {price && <b className="price">{formatMoney(price, auction)}</b>}
        {price === undefined && <small>Pricing…</small>}
        {inBundles.length > 0 && <small>In bundles, from {formatMinor(cheapest, auction)}</small>}
        {!isForSale && left > 0 && <small>Not offered in this turn</small>}
        {price && <Worth {...{ auction, valuation }} bundle={{ items: [id], price }} isBrief />}
      </p>
      {(isForSale || basket.includes(id)) && <Units {...{ shopping, item }} />}
    </footer>
  );
}

/** Sets how many units of an item the basket holds. */
export function Units({ shopping, item: { id, name } }: ItemProps): ReactNode {
  const { auction, offer, basket, setBasket } = shopping;
  const units = unitsOf(basket, id);
  const most = mostUnits(basket, id, offer, auction.maxUnitsPerBidder);
  const sellsOneOption = !offer.quotes || auction.maxUnitsPerBidder === 1;
  if (units === 0 && most === 0 && sellsOneOption) {
    return (
      <button className="instead" onClick={() => setBasket([id])}>
        Choose <span className="unseen">{name}</span> instead
      </button>
    );
  }
  const onChange = (count: number): void => setBasket(withUnits(basket, id, count));
  return <Stepper {...{ name, units, most, onChange }} />;
}
