import type { ReactNode } from 'react';
import type { PublicAuction } from '../../../src/bidder/index.js';
import { bundleName } from '../../shared/bundle-name.js';

const MOST_NAMED = 3;

interface FreshPricesProps {
  auction: PublicAuction;
  uncovered: string[];
  disabled: boolean;
  onAsk(): void;
}

export function FreshPrices({ auction, uncovered, disabled, onAsk }: FreshPricesProps): ReactNode {
  if (uncovered.length === 0) return null;
  const names = uncovered.slice(0, MOST_NAMED).map((id) => bundleName([id], auction.items));
  if (uncovered.length > MOST_NAMED) names.push(`and ${uncovered.length - MOST_NAMED} more`);
  return (
    <section className="card stack">
      <h2>More is in stock than your prices cover</h2>
      <p className="muted small" role="status">
        In stock now: <b>{names.join(', ')}</b>. Fresh prices replace those you have, and may be
        higher or lower.
      </p>
      <button disabled={disabled} onClick={onAsk}>
        Get fresh prices
      </button>
    </section>
  );
}
