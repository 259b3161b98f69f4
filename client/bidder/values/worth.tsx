import type { ReactNode } from 'react';
import { appraise, minorUnits } from '../../../src/bidder/appraisal.js';
import type { PricedBundle, PublicAuction } from '../../../src/bidder/index.js';
import type { Valuation } from '../../../src/engine/market/valuation.js';
import { formatMinor } from '../../shared/money.js';

interface WorthProps {
  auction: PublicAuction;
  valuation?: Valuation;
  bundle: PricedBundle;
  /** Says nothing of what has no value to the bidder. */
  isBrief?: boolean;
}

/** What a bundle is worth to the bidder, and what they gain or lose at its price. */
export function Worth({ auction, valuation, bundle, isBrief }: WorthProps): ReactNode {
  if (!valuation) return null;
  const [gain] = appraise(auction, valuation, [bundle]).savings;
  const worth = gain + minorUnits(bundle.price);
  if (worth === 0 && isBrief) return null;
  const amount = formatMinor(Math.abs(gain), auction);
  const verdict = gain ? `you ${gain > 0 ? 'gain' : 'lose'} ${amount}` : 'you break even';
  return (
    <small className={gain > 0 ? 'good' : gain < 0 && !isBrief ? 'caution' : undefined}>
      {`Worth ${formatMinor(worth, auction)} to you: ${verdict}`}
    </small>
  );
}
