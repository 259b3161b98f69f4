import { type ReactNode, useState } from 'react';
import type { PublicAuction } from '../../../src/bidder/index.js';
import { Icon } from '../ui/icon.js';
import { DealtCard } from './dealt-card.js';
import type { Values } from './use-values.js';
import { ValuesEditor } from './values-editor.js';

interface ValuesCardProps {
  auction: PublicAuction;
  values: Values;
  /** In a turn the card starts folded, since the items show their values. */
  isInTurn?: boolean;
  children?: ReactNode;
}

export function ValuesCard({ auction, values, isInTurn, children }: ValuesCardProps): ReactNode {
  const { valuation, dealtRound: round } = values;
  const [startsOpen] = useState(() => !isInTurn && Boolean(valuation));
  if (round && valuation) {
    const wantsBundles = valuation.bids.some(({ bundle }) => bundle.length > 1);
    return <DealtCard {...{ auction, valuation, round }} startsOpen={!isInTurn || wantsBundles} />;
  }
  return (
    <details className="card" open={startsOpen}>
      <summary>
        <h2>Find your best deal</h2>
        <span className="muted small">
          Say the most you would pay, and see what gains you most.
        </span>
      </summary>
      <div className="stack">
        <ValuesEditor {...{ auction, values }} />
        <p className="assurance">
          <Icon name="lock" /> What you type stays on this device.
        </p>
        {children}
      </div>
    </details>
  );
}
