import type { ReactNode } from 'react';
import type { WelfareFigures } from '../../../src/protocol/debrief.js';
import { type Denomination, formatMoney } from '../money.js';
import './welfare-bars.css';
import { isProven, shareOfBest, type Way } from './welfare.js';

interface Props {
  welfare: WelfareFigures;
  of: Denomination;
  /** Names the bar of the prices that were really posted. */
  ownLabel?: string;
}

/** Four ways to sell to the same bidders. The page that shows it sets the `--bar` colours. */
export function WelfareBars({ welfare, of, ownLabel = 'This sale' }: Props): ReactNode {
  const best = Number(welfare.prophetBound);
  const prophet = isProven(welfare)
    ? 'A prophet, who knows everyone’s values in advance'
    : `Only an upper bound. The best allocation found gives ${formatMoney(welfare.prophet, of)}`;
  const bars: [Way, string, string][] = [
    ['prophetBound', 'The best possible', prophet],
    ['reached', ownLabel, 'Posted prices: nobody is asked for their values'],
    [
      'policy',
      'The policy, run directly',
      'The same plan, if each bidder told the truth on arrival',
    ],
    ['priceList', 'A fixed price list', 'The best item prices that could be found beforehand'],
  ];
  return (
    <ul className="welfare-bars">
      {bars.map(([way, label, note]) => (
        <li key={way} aria-label={label} data-own={way === 'reached' || undefined}>
          <b>{label}</b>
          <span className="welfare-amount">
            <b>{formatMoney(welfare[way], of)}</b>
            {way !== 'prophetBound' && <span>{shareOfBest(welfare, way)}</span>}
          </span>
          <svg aria-hidden>
            <rect
              width={`${best > 0 ? Math.max(0, (100 * Number(welfare[way])) / best) : 0}%`}
              height="100%"
            />
          </svg>
          <small>{note}</small>
        </li>
      ))}
    </ul>
  );
}
