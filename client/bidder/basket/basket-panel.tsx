import { type ReactNode, useEffect, useState } from 'react';
import type { PricedBundle } from '../../../src/bidder/index.js';
import { bundleName, countUnits } from '../../shared/bundle-name.js';
import { formatMoney } from '../../shared/money.js';
import { Icon } from '../ui/icon.js';
import { Worth } from '../values/worth.js';
import { BundleRow } from './bundle-row.js';
import { Units } from './item-offer.js';
import { whatWent } from './live-stock.js';
import { Saving } from './saving.js';
import type { Shopping } from './shopping.js';
import { shortlist } from './suggestions.js';

interface BasketPanelProps {
  shopping: Shopping;
  /** Goes on to the last step, with the basket at its price or with nothing. */
  onReview(bundle: PricedBundle): void;
}

/** A bar at the foot of a phone's screen, and a card at the side of a wide one. */
export function BasketPanel({ shopping, onReview }: BasketPanelProps): ReactNode {
  const { auction, offer, prices, valuation, basket, setBasket } = shopping;
  const { book, ask } = prices;
  const [isOpen, setIsOpen] = useState(false);
  const gone = whatWent(auction, basket, offer.available);
  const price = gone ? null : book.priceOf(basket);
  const priced = price ? { items: basket, price } : undefined;
  useEffect(() => {
    if (!gone) ask([basket, ...basket.map((id) => [id])]);
  }, [ask, basket, gone]);

  const buyNothing = (
    <button className="plain" onClick={() => onReview({ items: [], price: '0' })}>
      Buy nothing
    </button>
  );
  if (basket.length === 0) {
    return (
      <section className="basket" aria-label="Your basket">
        {prices.problem}
        <p className="grow">
          <b>Your basket is empty</b>
          <small>Nothing is bought until you confirm.</small>
        </p>
        {buyNothing}
      </section>
    );
  }
  return (
    <section className={isOpen || gone ? 'basket open' : 'basket'} aria-label="Your basket">
      <h2>Your basket</h2>
      <div className="contents">
        <Lines shopping={shopping} />
        <p className="spread">
          <button className="plain" onClick={() => setBasket([])}>
            Empty the basket
          </button>
          {buyNothing}
        </p>
      </div>
      {prices.problem}
      {price === null && <NotForSale {...{ shopping, gone }} />}
      <p className="verdicts" aria-live="polite">
        {priced && <Saving shopping={shopping} items={basket} />}
        {priced && <Worth {...{ auction, valuation }} bundle={priced} />}
      </p>
      <p className="grow sum">
        <button className="link" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
          {basket.length === 1 ? '1 item' : `${basket.length.toLocaleString()} items`}
          <Icon name="up" />
        </button>
        <span className="label">Total</span>
        <output className="price" aria-label="Total">
          {price ? formatMoney(price, auction) : price === null ? 'No price' : 'Pricing…'}
        </output>
      </p>
      <button className="primary" disabled={!priced} onClick={() => priced && onReview(priced)}>
        Review order
      </button>
    </section>
  );
}

function Lines({ shopping }: { shopping: Shopping }): ReactNode {
  const { auction, prices, basket } = shopping;
  return (
    <ul className="rows">
      {[...countUnits(basket).keys()].map((id) => {
        const name = bundleName([id], auction.items);
        const price = prices.book.priceOf([id]);
        return (
          <li className="row" key={id}>
            <p className="grow">
              {name}
              {price && <small>{formatMoney(price, auction)} each</small>}
            </p>
            <Units shopping={shopping} item={{ id, name }} />
          </li>
        );
      })}
    </ul>
  );
}

/** Why the basket has no price, and the nearest bundle that has one. */
function NotForSale({ shopping, gone }: { shopping: Shopping; gone?: string }): ReactNode {
  const [nearest] = gone ? [] : shortlist(shopping.basket, shopping.offer);
  if (nearest) {
    return (
      <div className="note" role="status">
        This is sold only in a bundle, such as:
        <ul>
          <BundleRow shopping={shopping} bundle={nearest} />
        </ul>
      </div>
    );
  }
  return (
    <p className="problem" role="alert">
      {gone ?? 'This is not for sale as it stands.'} Take something out to go on.
    </p>
  );
}
