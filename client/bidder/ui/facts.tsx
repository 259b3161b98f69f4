import type { ReactNode } from 'react';

interface FactsProps {
  /** Those with no value are left out. */
  facts: Record<string, string | null | undefined>;
  className?: string;
}

export function Facts({ facts, className = '' }: FactsProps): ReactNode {
  return (
    <dl className={`facts ${className}`}>
      {Object.entries(facts).map(
        ([label, value]) =>
          value && (
            <div key={label}>
              <dt>{label}</dt>
              <dd translate="no">
                <bdi>{value}</bdi>
              </dd>
            </div>
          ),
      )}
    </dl>
  );
}
