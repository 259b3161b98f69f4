import type { ReactNode } from 'react';
import type { PublicAuction } from '../../../src/bidder/index.js';
import type { SaleFormat } from '../../../src/protocol/bidder.js';
import { Terms } from './terms.js';
import { duration } from './duration.js';
import { paymentWarning } from './warnings.js';

type Rule = [lead: string, rest: string];

const oneTurn = (time: string): Rule[] => [
  ['You get one turn', `, with ${time} to look at your prices.`],
  [
    'There is no haggling',
    ': nothing you say changes your prices, so just take what suits you best.',
  ],
];

const TURN_RULES: Record<SaleFormat, (time: string) => Rule[]> = {
  queue: oneTurn,
  draw: (time) => [
    ['Join before the sale opens', '. The order is drawn then, so joining early gains nothing.'],
    ...oneTurn(time),
  ],
  'walk-in': (time) => [
    ['There is no queue and no haggling', `. The prices you see are firm for ${time}.`],
    ['Nothing is held for you', ': whoever confirms first gets it.'],
    ['Until you buy, you can come back', ' for the prices of that moment. They may differ.'],
  ],
};

export function Rules({ auction }: { auction: PublicAuction }): ReactNode {
  const { format = 'queue', turnSeconds, checkout } = auction;
  const buying = '. Confirming places your order, and only the seller can change it.';
  const rules: Rule[] = [
    ...TURN_RULES[format](duration(turnSeconds)),
    ['Buy one basket or nothing', `${buying} ${paymentWarning(auction) ?? ''}`],
  ];
  if (checkout?.questions.length) {
    const labels = checkout.questions.map(({ label }) => label);
    rules.push(['The seller asks each buyer', `: ${labels.join(' · ')}`]);
  }
  return (
    <section className="card stack">
      <h2>How it works</h2>
      <ol className="rules">
        {rules.map(([lead, rest]) => (
          <li key={lead}>
            <b>{lead}</b>
            {rest}
          </li>
        ))}
      </ol>
      {checkout?.terms && (
        <details className="aside">
          <summary>Read the seller’s terms</summary>
          <Terms text={checkout.terms} />
        </details>
      )}
    </section>
  );
}
