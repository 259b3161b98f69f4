import { type ReactNode, useMemo, useState } from 'react';
import { appraise, MOST_QUOTES_AT_ONCE, unlistedWishes } from '../../../src/bidder/appraisal.js';
import type { Valuation } from '../../../src/engine/market/valuation.js';
import { BundleRow } from './bundle-row.js';
import { shortItems } from './live-stock.js';
import type { Shopping } from './shopping.js';

interface BestDealProps {
  shopping: Shopping;
  valuation: Valuation;
  /** In a game, the player may want to work it out alone. */
  isHint: boolean;
}

/**
 * The bundle that gains the bidder most. Asking for a price tells the server what they are after,
 * so bundles that are not listed wait for their word.
 */
export function BestDeal({ shopping, valuation, isHint }: BestDealProps): ReactNode {
  const { auction, offer } = shopping;
  const { book, ask } = shopping.prices;
  const [asked, setAsked] = useState<string[][]>();
  const { best, wishes } = useMemo(() => {
    const options = book
      .options()
      .filter(({ items }) => !shortItems(items, offer.available).length);
    const unlisted = offer.quotes ? unlistedWishes(auction, valuation, { ...offer, options }) : [];
    return {
      best: options[appraise(auction, valuation, options).best],
      wishes: unlisted.filter((items) => book.priceOf(items) === undefined),
    };
  }, [auction, offer, valuation, book]);
  const isAsking = asked?.some((items) => book.priceOf(items) === undefined);

  const look = (): void => {
    const some = wishes.slice(0, MOST_QUOTES_AT_ONCE);
    setAsked(some);
    ask(some);
  };
  if (isHint && !asked) return <button onClick={look}>Show my best deal</button>;
  return (
    <section className="card stack best" aria-labelledby="best-deal">
      <h2 id="best-deal">{wishes.length ? 'Best for you so far' : 'Best for you'}</h2>
      {best.items.length > 0 ? (
        <ul>
          <BundleRow shopping={shopping} bundle={best} />
        </ul>
      ) : (
        <p className="muted">Buy nothing: no price here is below what it is worth to you.</p>
      )}
      {wishes.length > 0 && (
        <>
          <p className="muted small">
            A bundle that is not listed may be better. Asking does not send your values, and cannot
            change a price.
          </p>
          <button disabled={isAsking} onClick={look}>
            {isAsking ? 'Asking…' : 'Look for a better deal'}
          </button>
        </>
      )}
    </section>
  );
}
