import { type ReactNode, useState } from 'react';
import type { PublicAuction } from '../../../src/bidder/index.js';
import { Icon } from '../ui/icon.js';
import type { Values } from './use-values.js';
import { ValuesEditor } from './values-editor.js';

interface ValuesCardProps {
  auction: PublicAuction;
  values: Values;
  children?: ReactNode;
}

export function ValuesCard({ auction, values, children }: ValuesCardProps): ReactNode {
  const [startsOpen] = useState(
    () => Boolean(values.valuation) || matchMedia('(min-width: 900px)').matches,
  );
  return (
    <details className="card" open={startsOpen}>
      <summary>
        <h2>Find your best deal</h2>
        <span className="muted small">
          Say the most you would pay, and see which option saves you most.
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
