import type { ReactNode } from 'react';
import type { PricedBundle, PublicAuction } from '../../../src/bidder/index.js';
import { BundleLines } from '../checkout/bundle-lines.js';
import { CheckoutForm } from '../checkout/checkout-form.js';
import type { CheckoutDraft } from '../checkout/use-checkout.js';
import { takeFocus } from '../ui/take-focus.js';
import type { Purchase } from './use-purchase.js';

interface CheckoutStepProps {
  auction: PublicAuction;
  bundle: PricedBundle;
  draft: CheckoutDraft;
  purchase: Purchase;
  disabled: boolean;
  onBack(): void;
}

/** Takes the menu's place rather than cover the page, so that the countdown stays in sight. */
export function CheckoutStep(props: CheckoutStepProps): ReactNode {
  const { auction, bundle, draft, purchase, disabled, onBack } = props;
  return (
    <section className="card stack narrow" aria-labelledby="checkout">
      <h2 id="checkout" tabIndex={-1} ref={takeFocus}>
        Complete your order
      </h2>
      <BundleLines {...{ auction, bundle }} />
      <CheckoutForm {...{ auction, draft }} onComplete={purchase.buy}>
        {purchase.problem}
        <button className="primary" disabled={disabled}>
          {purchase.busy ? 'Placing your order…' : 'Place my order'}
        </button>
        <button className="plain" type="button" disabled={purchase.busy} onClick={onBack}>
          Back to the menu
        </button>
      </CheckoutForm>
    </section>
  );
}
