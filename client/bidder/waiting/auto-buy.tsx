import { type ReactNode, useState } from 'react';
import type { Bidder, BidderState, CheckoutReply } from '../../../src/bidder/index.js';
import { bundleName } from '../../shared/bundle-name.js';
import { formatMoney } from '../../shared/money.js';
import { CheckoutForm } from '../checkout/checkout-form.js';
import type { CheckoutDraft } from '../checkout/use-checkout.js';
import { takeFocus } from '../ui/take-focus.js';
import { useRequest } from '../ui/use-request.js';
import type { Values } from '../values/use-values.js';
import { ValuesCard } from '../values/values-card.js';
import { KINDS } from '../values/values-editor.js';

interface AutoBuyProps {
  bidder: Bidder;
  state: BidderState;
  values: Values;
  draft: CheckoutDraft;
  online: boolean;
  /** Whether there is a wait that auto-buy could spare the bidder. */
  mayLodge: boolean;
}

/** The values form, the review of what auto-buy would send, or the news that it is on. */
export function ValuesAndAutoBuy(props: AutoBuyProps): ReactNode {
  const { bidder, state, values, draft, online, mayLodge } = props;
  const { auction, autoBuy, status } = state;
  const [reviewing, setReviewing] = useState(false);
  const request = useRequest();
  const join = (spec?: Values['spec'], reply?: CheckoutReply): void =>
    request.run(() => bidder.join(spec, reply).then(() => setReviewing(false)));

  if (autoBuy && status === 'queued') {
    return (
      <section className="card stack">
        <h2>Auto-buy is on</h2>
        <p className="muted">
          Your values were sent. On your turn, the basket that gains you most is bought for you, or
          nothing if none is worth its price. You can close this page.
        </p>
        <button disabled={!online || request.busy} onClick={() => join()}>
          Turn off auto-buy
        </button>
        {request.problem}
      </section>
    );
  }
  if (!mayLodge) return <ValuesCard {...{ auction, values }} />;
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
        {KINDS[values.draft.kind].meaning} On your turn, the seller’s server buys the basket that
        gains you most, <b>without asking again</b>. Your values do not change your prices.{' '}
        {auction.keepsLodgedValues
          ? 'The seller may keep them to set prices in later sales.'
          : 'They are used for this purchase only.'}
      </p>
      <CheckoutForm {...{ auction, draft }} onComplete={(reply) => join(values.spec, reply)}>
        <button className="primary" disabled={!online || request.busy}>
          Send my values and buy for me
        </button>
        <button className="plain" type="button" onClick={() => setReviewing(false)}>
          Back
        </button>
        {request.problem}
      </CheckoutForm>
    </section>
  );
}
