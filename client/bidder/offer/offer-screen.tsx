import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type {
  Bidder,
  BidderState,
  Offer,
  PricedBundle,
  Progress,
} from '../../../src/bidder/index.js';
import type { ShownItem } from '../../../src/protocol/storefront.js';
import { BasketPanel } from '../basket/basket-panel.js';
import { BestDeal } from '../basket/best-deal.js';
import { AllBundles, SuggestedBundles } from '../basket/bundles.js';
import { ItemOffer } from '../basket/item-offer.js';
import { narrowed, uncoveredItems } from '../basket/live-stock.js';
import type { Shopping } from '../basket/shopping.js';
import { useBasket } from '../basket/use-basket.js';
import { usePrices } from '../basket/use-prices.js';
import type { CheckoutDraft } from '../checkout/use-checkout.js';
import { Rules } from '../sale/rules.js';
import { isWalkIn } from '../sale/sale-state.js';
import { limitWarning, offlineWarning } from '../sale/warnings.js';
import { AboutSeller } from '../storefront/about-seller.js';
import { Catalogue } from '../storefront/catalogue.js';
import type { Shop } from '../storefront/shop.js';
import type { Values } from '../values/use-values.js';
import { ValuesCard } from '../values/values-card.js';
import { FreshPrices } from './fresh-prices.js';
import { LastStep } from './last-step.js';
import { TurnBar } from './turn-bar.js';

interface OfferProps {
  bidder: Bidder;
  state: BidderState;
  offer: Offer;
  progress?: Progress;
  shop: Shop;
  values: Values;
  draft: CheckoutDraft;
  online: boolean;
  onRenew(): void;
}

export function OfferScreen(props: OfferProps): ReactNode {
  const { bidder, state, offer, progress, shop, values, draft, online, onRenew } = props;
  const { auction } = state;
  const { valuation } = values;
  const [basket, setBasket] = useBasket(state);
  // A copy of the basket and its price, which no news from the server can reach.
  const [reviewed, setReviewed] = useState<PricedBundle>();
  const prices = usePrices(bidder, offer);
  const { ask } = prices;
  const askForShown = useCallback((items: ShownItem[]) => ask(items.map(({ id }) => [id])), [ask]);

  const remaining = isWalkIn(auction) ? progress?.remaining : undefined;
  const inStock = useMemo(() => narrowed(offer, remaining), [offer, remaining]);
  const shopping: Shopping = { auction, offer: inStock, prices, valuation, basket, setBasket };
  const disabled = !online || auction.status === 'paused';
  const offline = offlineWarning(auction);

  return (
    <>
      <TurnBar {...{ bidder, auction, offer }} />
      {reviewed && (
        <LastStep
          {...{ bidder, state, shop, valuation, draft, remaining, disabled }}
          offerId={offer.id}
          bundle={reviewed}
          onBack={() => setReviewed(undefined)}
        />
      )}
      {/* Only hidden, so that going back finds the search and the group as they were. */}
      <div className="shop offer" hidden={Boolean(reviewed)}>
        <div className="stack wide">
          {offline && <p className="warning">{offline}</p>}
          <FreshPrices
            {...{ auction, disabled }}
            uncovered={remaining ? uncoveredItems(auction, offer, remaining) : []}
            onAsk={onRenew}
          />
          <ValuesCard {...{ auction, values }} isInTurn />
          {valuation && (
            <BestDeal {...{ shopping, valuation }} isHint={Boolean(values.dealtRound)} />
          )}
          <Catalogue
            items={shop.items}
            note={limitWarning(auction)}
            footerOf={(item) => <ItemOffer {...{ shopping, item }} />}
            onShow={askForShown}
          />
        </div>
        <div className="stack side">
          <BasketPanel shopping={shopping} onReview={setReviewed} />
          <SuggestedBundles shopping={shopping} />
        </div>
        <div className="stack wide">
          <AllBundles shopping={shopping} />
          <AboutSeller seller={shop.seller} />
          <Rules auction={auction} />
        </div>
      </div>
    </>
  );
}
