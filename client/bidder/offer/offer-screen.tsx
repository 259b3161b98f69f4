import { type ReactNode, useMemo, useReducer, useState } from 'react';
import type { Bidder, Offer, Progress, PublicAuction } from '../../../src/bidder/index.js';
import type { CheckoutDraft } from '../checkout/use-checkout.js';
import { Rules } from '../sale/rules.js';
import { isWalkIn } from '../sale/sale-state.js';
import { offlineWarning } from '../sale/warnings.js';
import type { Values } from '../values/use-values.js';
import { ValuesCard } from '../values/values-card.js';
import { CheckoutStep } from './checkout-step.js';
import { ChoiceBar } from './choice-bar.js';
import { findBundle, nextChoice, NO_CHOICE, optionsOf } from './choice.js';
import { FreshPrices } from './fresh-prices.js';
import { narrowed, uncoveredItems } from './live-stock.js';
import { menuRows } from './menu-rows.js';
import { Menu } from './menu.js';
import { BundleBuilder, WishQuotes } from './quotes.js';
import { TurnBar } from './turn-bar.js';
import { usePurchase } from './use-purchase.js';

interface OfferProps {
  bidder: Bidder;
  auction: PublicAuction;
  offer: Offer;
  progress?: Progress;
  values: Values;
  draft: CheckoutDraft;
  online: boolean;
  onRenew(): void;
}

export function OfferScreen(props: OfferProps): ReactNode {
  const { bidder, auction, offer, progress, values, draft, online, onRenew } = props;
  const { valuation } = values;
  const [choice, dispatch] = useReducer(nextChoice, NO_CHOICE);
  const [isCheckingOut, setIsCheckingOut] = useState(false);

  const remaining = isWalkIn(auction) ? progress?.remaining : undefined;
  const options = useMemo(() => optionsOf(offer.options, choice.quoted), [offer, choice.quoted]);
  const rows = useMemo(
    () => menuRows(auction, options, valuation, remaining),
    [auction, options, valuation, remaining],
  );
  const picked = findBundle(rows, choice.picked);
  const purchase = usePurchase({ bidder, auction, offer, picked, remaining });
  if (isCheckingOut && purchase.isBeaten) setIsCheckingOut(false);

  const disabled = !online || purchase.busy;
  const cannotAct = disabled || auction.status === 'paused';
  const inStock = rows.filter(({ isSoldOut }) => !isSoldOut);
  const quoting = {
    ...{ bidder, auction, disabled, dispatch },
    offer: narrowed(offer, remaining),
    options: remaining ? inStock : options,
  };
  const offline = offlineWarning(auction);
  const confirm = (): void =>
    auction.checkout && picked?.items.length ? setIsCheckingOut(true) : purchase.buy();

  return (
    <>
      <TurnBar {...{ bidder, auction, offer }} />
      {isCheckingOut && picked ? (
        <CheckoutStep
          {...{ auction, draft, purchase }}
          bundle={picked}
          disabled={cannotAct}
          onBack={() => setIsCheckingOut(false)}
        />
      ) : (
        <div className="columns offer">
          <fieldset className="stack" disabled={purchase.busy}>
            {offline && <p className="warning">{offline}</p>}
            <FreshPrices
              auction={auction}
              uncovered={remaining ? uncoveredItems(auction, offer, remaining) : []}
              disabled={cannotAct}
              onAsk={onRenew}
            />
            <Menu
              {...{ auction, rows }}
              pickedId={picked?.id}
              onPick={(items) => dispatch({ type: 'picked', items })}
            />
            {offer.quotes && valuation && <WishQuotes {...quoting} valuation={valuation} />}
            {offer.quotes && <BundleBuilder {...quoting} />}
          </fieldset>
          <ChoiceBar
            auction={auction}
            items={choice.picked}
            priced={picked}
            problem={purchase.problem}
          >
            <button
              className="primary"
              disabled={cannotAct || !picked || purchase.isBeaten}
              onClick={confirm}
            >
              {purchase.busy ? 'Confirming…' : 'Confirm'}
            </button>
          </ChoiceBar>
          <div className="stack">
            <ValuesCard {...{ auction, values }} />
            <Rules auction={auction} />
          </div>
        </div>
      )}
    </>
  );
}
