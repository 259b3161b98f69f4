import type { ReactNode } from 'react';
import type { Progress, PublicAuction } from '../../../src/bidder/index.js';
import { LongList } from '../ui/long-list.js';

interface CatalogueProps {
  auction: PublicAuction;
  progress?: Progress;
}

export function Catalogue({ auction, progress }: CatalogueProps): ReactNode {
  return (
    <section className="card stack">
      <h2>For sale</h2>
      <LongList noun="items" rows={auction.items} textOf={({ name }) => name}>
        {({ id, name, stock }) => {
          const left = progress?.remaining[id] ?? stock;
          return (
            <li className="row" key={id}>
              <span className={left ? 'grow' : 'grow muted'}>{name}</span>
              <span className="muted small">
                {left ? `${left.toLocaleString()} of ${stock.toLocaleString()} left` : 'Sold out'}
              </span>
              <progress className="stock" value={left} max={stock} aria-hidden />
            </li>
          );
        }}
      </LongList>
      {auction.maxUnitsPerBidder && (
        <p className="muted small">Each buyer may take at most {auction.maxUnitsPerBidder}.</p>
      )}
    </section>
  );
}
