import type { ReactNode } from 'react';
import { type Denomination, formatMoney } from '../../shared/money';

/** An amount as the bidder's page shows it, kept on one line. */
export function Money({ amount, of }: { amount: string | number; of: Denomination }): ReactNode {
  return <span style={{ whiteSpace: 'nowrap' }}>{formatMoney(amount, of)}</span>;
}
