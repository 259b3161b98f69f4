import { type Dispatch, type ReactNode, useMemo, useState } from 'react';
import { bundleId, quoteSome, unlistedWishes } from '../../../src/bidder/appraisal.js';
import type { Bidder, Offer, PricedBundle, PublicAuction } from '../../../src/bidder/index.js';
import type { Valuation } from '../../../src/engine/market/valuation.js';
import { bundleName } from '../../shared/bundle-name.js';
import { formatMoney } from '../../shared/money.js';
import { BundlePicker } from '../ui/bundle-picker.js';
import { useRequest } from '../ui/use-request.js';
import { type ChoiceEvent, findBundle } from './choice.js';

interface QuoteProps {
  bidder: Bidder;
  auction: PublicAuction;
  offer: Offer;
  /** The listed options and those quoted so far. */
  options: PricedBundle[];
  disabled: boolean;
  dispatch: Dispatch<ChoiceEvent>;
}

/** Prices any bundle that the bidder puts together. */
export function BundleBuilder(props: QuoteProps): ReactNode {
  const { bidder, auction, offer, options, disabled, dispatch } = props;
  const [items, setItems] = useState<string[]>([]);
  const request = useRequest();
  const priced = items.length > 0 && findBundle(options, items);

  const getPrice = async (): Promise<void> => {
    // The press picks the bundle. By the time of the answer, the bidder may have picked another.
    dispatch({ type: 'picked', items });
    if (priced) return;
    try {
      const price = await bidder.quote(offer.id, items);
      dispatch({ type: 'quoted', bundles: [{ items, price }] });
    } catch (error) {
      dispatch({ type: 'refused', items });
      throw error;
    }
  };
  const change = (next: string[]): void => {
    setItems(next);
    // Confirm must never buy an earlier bundle than the one on show here.
    dispatch({ type: 'picked', items: undefined });
  };

  return (
    <details className="card">
      <summary>
        <h2>Build your own bundle</h2>
        <span className="muted small">Not on the menu? Put it together and see its price.</span>
      </summary>
      <fieldset className="stack" disabled={request.busy}>
        <BundlePicker
          auction={auction}
          available={offer.available}
          bundle={items}
          onChange={change}
        />
        <button disabled={disabled || items.length === 0} onClick={() => request.run(getPrice)}>
          {priced ? `Pick it for ${formatMoney(priced.price, auction)}` : 'Get its price'}
        </button>
        {request.problem}
      </fieldset>
    </details>
  );
}

/** Asking for a price tells the server what the bidder is after, so it waits for their word. */
export function WishQuotes(props: QuoteProps & { valuation: Valuation }): ReactNode {
  const { bidder, auction, offer, options, valuation, disabled, dispatch } = props;
  const [asked, setAsked] = useState<string[]>([]);
  const request = useRequest();
  const wishes = useMemo(
    () => unlistedWishes(auction, valuation, { ...offer, options }),
    [auction, valuation, offer, options],
  ).filter((items) => !asked.includes(bundleId(items)));
  if (wishes.length === 0) return null;

  const getPrices = async (): Promise<void> => {
    const reply = await quoteSome(bidder, offer.id, wishes);
    dispatch({ type: 'quoted', bundles: reply.quoted });
    setAsked([...asked, ...reply.asked.map(bundleId)]);
  };
  const names = wishes.slice(0, 3).map((items) => bundleName(items, auction.items));
  if (wishes.length > names.length) names.push(`and ${wishes.length - names.length} more`);

  return (
    <section className="card stack">
      <h2>There may be a better deal</h2>
      <p className="muted small">You might prefer something that the menu does not list:</p>
      <ul className="wishes small">
        {names.map((name) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
      <p className="muted small">Asking does not send your values, and cannot change a price.</p>
      <button disabled={disabled || request.busy} onClick={() => request.run(getPrices)}>
        {wishes.length > 1 ? 'Ask for their prices' : 'Ask for its price'}
      </button>
      {request.problem}
    </section>
  );
}
