import { type ReactNode, useState } from 'react';
import type { Bidder, BidderState } from '../../../src/bidder/index.js';
import { bundleName } from '../../shared/bundle-name.js';
import { formatMoney } from '../../shared/money.js';
import { useRequest } from '../ui/use-request.js';
import type { Values } from '../values/use-values.js';
import { ValuesCard } from '../values/values-card.js';
import { KINDS } from '../values/values-editor.js';

interface AutoBuyProps {
  bidder: Bidder;
  state: BidderState;
  values: Values;
  online: boolean;
}

/** The values form, the review of what auto-buy would send, or the news that it is on. */
export function ValuesAndAutoBuy({ bidder, state, values, online }: AutoBuyProps): ReactNode {
  const { auction, autoBuy } = state;
  const [reviewing, setReviewing] = useState(false);
  const request = useRequest();
  const join = (spec?: Values['spec']): void =>
    request.run(() => bidder.join(spec).then(() => setReviewing(false)));

  if (autoBuy) {
    return (
      <section className="card stack">
        <h2>Auto-buy is on</h2>
        <p className="muted">
          Your values were sent. On your turn, the option that saves you most is bought for you, or
          nothing if none is worth its price. You can close this page.
        </p>
        <button disabled={!online || request.busy} onClick={() => join()}>
          Turn off auto-buy
        </button>
        {request.problem}
      </section>
    );
  }
  if (!reviewing || !values.spec) {
    return (
      <ValuesCard {...{ auction, values }}>
        <button disabled={!values.spec || values.hasMistakes} onClick={() => setReviewing(true)}>
          Can’t stay? Set up auto-buy
        </button>
      </ValuesCard>
    );
  }
  return (
    <section className="card stack">
      <h2 tabIndex={-1} ref={takeFocus}>
        Auto-buy sends these values
      </h2>
      <ul className="rows">
        {values.entries.map(({ items, value }, index) => (
          <li className="row" key={index}>
            <span className="grow">{bundleName(items, auction.items)}</span>
            <b className="price">{formatMoney(value, auction)}</b>
          </li>
        ))}
      </ul>
      <p className="muted small">
        {KINDS[values.draft.kind].meaning} On your turn, the seller’s server buys the option that
        saves you most, <b>without asking again</b>. Your values do not change your prices.{' '}
        {auction.keepsLodgedValues
          ? 'The seller may keep them to set prices in later sales.'
          : 'They are used for this purchase only.'}
      </p>
      <button
        className="primary"
        disabled={!online || request.busy}
        onClick={() => join(values.spec)}
      >
        Send my values and buy for me
      </button>
      <button className="plain" onClick={() => setReviewing(false)}>
        Back
      </button>
      {request.problem}
    </section>
  );
}

function takeFocus(element: HTMLElement | null): void {
  element?.focus();
}
