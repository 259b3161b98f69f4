import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { bundleId } from '../../../src/bidder/appraisal.js';
import { bundleName } from '../../shared/bundle-name.js';
import { LongList } from '../ui/long-list.js';
import { BundleRow } from './bundle-row.js';
import type { Shopping } from './shopping.js';
import { shortlist, smallestFirst, suggestions } from './suggestions.js';

/** A few bundles that add to the basket. */
export function SuggestedBundles({ shopping }: { shopping: Shopping }): ReactNode {
  const { offer, basket } = shopping;
  const { book, ask } = shopping.prices;
  const shortlisted = useMemo(() => shortlist(basket, offer), [basket, offer]);
  useEffect(
    () => ask(shortlisted.flatMap(({ items }) => items.map((id) => [id]))),
    [ask, shortlisted],
  );
  const suggested = suggestions(shortlisted, book);
  if (suggested.length === 0) return null;
  return (
    <section className="card stack" aria-labelledby="suggested">
      <h2 id="suggested">{basket.length ? 'Make it a larger bundle' : 'Bundles worth a look'}</h2>
      <ul className="rows">
        {suggested.map((bundle) => (
          <BundleRow key={bundleId(bundle.items)} {...{ shopping, bundle }} />
        ))}
      </ul>
    </section>
  );
}

/** Every bundle that the offer lists, folded away. */
export function AllBundles({ shopping }: { shopping: Shopping }): ReactNode {
  const { auction, offer } = shopping;
  const [isOpen, setIsOpen] = useState(false);
  const bundles = offer.options.filter(({ items }) => items.length > 1).sort(smallestFirst);
  if (bundles.length === 0) return null;
  return (
    <details className="card" onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>
        <h2>All listed bundles ({bundles.length.toLocaleString()})</h2>
        <span className="muted small">
          {offer.quotes
            ? 'Any other bundle gets its price in your basket.'
            : 'Only these bundles are sold.'}
        </span>
      </summary>
      {isOpen && (
        <LongList
          noun="bundles"
          rows={bundles}
          textOf={({ items }) => bundleName(items, auction.items)}
        >
          {(bundle) => <BundleRow key={bundleId(bundle.items)} {...{ shopping, bundle }} />}
        </LongList>
      )}
    </details>
  );
}
