import type { ReactNode } from 'react';
import { formatMinor } from '../../shared/money.js';
import type { Shopping } from './shopping.js';

/** How a bundle's price compares with the single prices of its units. */
export function Saving({ shopping, items }: { shopping: Shopping; items: string[] }): ReactNode {
  const saving = shopping.prices.book.savingOn(items);
  if (saving === undefined) return null;
  if (saving === 0) return <small>The same as the items one by one</small>;
  const amount = formatMinor(Math.abs(saving), shopping.auction);
  return (
    <small className={saving > 0 ? 'good' : 'caution'}>
      {`${amount} ${saving > 0 ? 'less' : 'more'} than the items one by one`}
    </small>
  );
}
