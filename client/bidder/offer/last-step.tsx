import type { MouseEvent, ReactNode } from 'react';
import type { Bidder, BidderState, PricedBundle } from '../../../src/bidder/index.js';
import type { Valuation } from '../../../src/engine/market/valuation.js';
import type { Remaining } from '../basket/live-stock.js';
import { BundleLines } from '../checkout/bundle-lines.js';
import { CheckoutForm } from '../checkout/checkout-form.js';
import type { CheckoutDraft } from '../checkout/use-checkout.js';
import { isWalkIn } from '../sale/sale-state.js';
import type { Shop } from '../storefront/shop.js';
import { Facts } from '../ui/facts.js';
import { Form } from '../ui/form.js';
import { takeFocus } from '../ui/take-focus.js';
import { Worth } from '../values/worth.js';
import { usePurchase } from './use-purchase.js';

interface LastStepProps {
  bidder: Bidder;
  state: BidderState;
  offerId: string;
  bundle: PricedBundle;
  shop: Shop;
  valuation?: Valuation;
  draft: CheckoutDraft;
  remaining?: Remaining;
  disabled: boolean;
  onBack(): void;
}

/** The second half of a double click on the button that led here must not buy. */
function ignoreDoubleClick(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault();
}

/** Takes the catalogue's place rather than cover the page, so that the countdown stays in sight. */
export function LastStep(props: LastStepProps): ReactNode {
  const { bidder, state, offerId, bundle, shop, valuation, draft, remaining } = props;
  const { auction } = state;
  const purchase = usePurchase({ bidder, auction, offerId, bundle, remaining });
  const isNothing = bundle.items.length === 0;

  const buttons = (
    <>
      {purchase.problem}
      <button
        className="primary"
        disabled={props.disabled || purchase.busy || purchase.isBeaten}
        onClick={ignoreDoubleClick}
      >
        {purchase.busy ? 'Confirming…' : isNothing ? 'Confirm: buy nothing' : 'Confirm and buy'}
      </button>
      <button className="plain" type="button" disabled={purchase.busy} onClick={props.onBack}>
        Back to the items
      </button>
    </>
  );
  return (
    <section className="card stack last-step" aria-labelledby="last-step">
      <h2 id="last-step" tabIndex={-1} ref={takeFocus}>
        {isNothing ? 'Leave with nothing?' : 'Check your order'}
      </h2>
      {isNothing ? (
        <Form onSubmit={purchase.buy}>
          <p className="muted">
            {isWalkIn(auction)
              ? 'You give up these prices. You can come back for the prices of that moment.'
              : 'This ends your turn, and you owe nothing.'}
          </p>
          {buttons}
        </Form>
      ) : (
        <>
          <BundleLines {...{ auction, bundle, shop }} />
          <Worth {...{ auction, valuation, bundle }} />
          <Facts
            facts={{ Seller: shop.seller?.name, Sale: auction.name, Buyer: state.bidder.name }}
          />
          <p className="muted small">
            {auction.practice
              ? 'This is practice, so you will owe nothing.'
              : 'Nothing is charged here: you pay the seller afterwards.'}{' '}
            This is your one order in this sale, and only the seller can change it.
          </p>
          <CheckoutForm {...{ auction, draft }} onComplete={purchase.buy}>
            {buttons}
          </CheckoutForm>
        </>
      )}
    </section>
  );
}
