import type { ReactNode } from 'react';
import type { PublicAuction } from '../../../src/bidder/index.js';
import { idsOf } from '../../../src/engine/market/bundle.js';
import { type Bid, offersOf, type Valuation } from '../../../src/engine/market/valuation.js';
import { bundleName } from '../../shared/bundle-name.js';
import { formatMinor } from '../../shared/money.js';
import { LongList } from '../ui/long-list.js';

interface DealtCardProps {
  auction: PublicAuction;
  valuation: Valuation;
  round: number;
  startsOpen: boolean;
}

/** The values that a practice auction has dealt to this bidder. */
export function DealtCard({ auction, valuation, round, startsOpen }: DealtCardProps): ReactNode {
  const { clauses, budget } = valuation;
  const lists = (clauses.length ? clauses.map((each) => [each]) : [[]])
    .map((one) => offersOf({ ...valuation, clauses: one }).filter(({ value }) => value > 0))
    .filter(({ length }) => length > 0);
  return (
    <details className="card dealt" open={startsOpen}>
      <summary>
        <h2>What things are worth to you{round > 1 && ` in round ${round}`}</h2>
        <span className="muted small">
          {meaningOf(lists, clauses.length > 0)}{' '}
          {budget < Infinity && `No basket is worth more than ${formatMinor(budget, auction)}. `}
          You gain the worth of what you buy, less its price.
        </span>
      </summary>
      {lists.map((bids, at) => (
        <div key={at}>
          {lists.length > 1 && <h3>Plan {at + 1}</h3>}
          <Bids {...{ auction, bids }} />
        </div>
      ))}
      <p className="muted small">
        They were dealt at random, and your prices do not depend on them.
      </p>
    </details>
  );
}

function meaningOf(lists: Bid[][], addsUp: boolean): string {
  if (lists.length === 0) return 'Nothing here has any value to you this time.';
  if (lists.length > 1) return 'Values add up within a plan, and only your best plan counts.';
  if (addsUp) return 'You can use one of each, and their values add up.';
  return lists[0].length > 1 ? 'You can use just one of these.' : 'You want just this.';
}

function Bids({ auction, bids }: { auction: PublicAuction; bids: Bid[] }): ReactNode {
  const rows = bids
    .toSorted((a, b) => b.value - a.value)
    .map(({ bundle, value }, key) => {
      return { key, name: bundleName(idsOf(auction, bundle), auction.items), value };
    });
  return (
    <LongList noun="values" rows={rows} textOf={({ name }) => name}>
      {({ key, name, value }) => (
        <li className="row" key={key}>
          <span className="grow">{name}</span>
          <b className="price">{formatMinor(value, auction)}</b>
        </li>
      )}
    </LongList>
  );
}
