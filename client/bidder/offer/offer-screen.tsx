import { type ReactNode, useMemo, useReducer } from 'react';
import type { Bidder, Offer, PublicAuction } from '../../../src/bidder/index.js';
import { bundleName } from '../../shared/bundle-name.js';
import { formatMoney } from '../../shared/money.js';
import { Rules } from '../ui/rules.js';
import { Headline } from '../ui/headline.js';
import { useRequest } from '../ui/use-request.js';
import type { Values } from '../values/use-values.js';
import { ValuesCard } from '../values/values-card.js';
import { findBundle, nextChoice, NO_CHOICE, optionsOf } from './choice.js';
import { Countdown } from './countdown.js';
import { menuRows } from './menu-rows.js';
import { Menu } from './menu.js';
import { BundleBuilder, WishQuotes } from './quotes.js';

interface OfferProps {
  bidder: Bidder;
  auction: PublicAuction;
  offer: Offer;
  values: Values;
  online: boolean;
}

export function OfferScreen({ bidder, auction, offer, values, online }: OfferProps): ReactNode {
  const { valuation } = values;
  const [choice, dispatch] = useReducer(nextChoice, NO_CHOICE);
  const request = useRequest();

  const options = useMemo(() => optionsOf(offer.options, choice.quoted), [offer, choice.quoted]);
  const rows = useMemo(() => menuRows(auction, options, valuation), [auction, options, valuation]);
  const picked = findBundle(rows, choice.picked);

  const isPaused = auction.status === 'paused';
  const disabled = !online || request.busy;
  const quoting = { bidder, auction, offer, options, disabled, dispatch };

  return (
    <>
      <section className={isPaused ? 'turn paused' : 'turn'}>
        <div className="grow">
          <Headline>{isPaused ? 'The sale is paused' : 'It’s your turn'}</Headline>
          <p>
            {isPaused
              ? 'Your prices and your time are kept. Confirm when it resumes.'
              : 'Pick one option, then confirm.'}
          </p>
        </div>
        {!isPaused && (
          <Countdown
            bidder={bidder}
            expiresAt={offer.expiresAt}
            turnSeconds={auction.turnSeconds}
          />
        )}
      </section>
      <div className="columns offer">
        <fieldset className="stack" disabled={request.busy}>
          <Menu
            {...{ auction, rows }}
            pickedId={picked?.id}
            onPick={(items) => dispatch({ type: 'picked', items })}
          />
          {offer.quotes && valuation && <WishQuotes {...quoting} valuation={valuation} />}
          {offer.quotes && <BundleBuilder {...quoting} />}
        </fieldset>
        <section className="checkout" aria-label="Your choice">
          {request.problem}
          <p className="grow" aria-live="polite">
            <span className="name">
              {choice.picked
                ? bundleName(picked?.items ?? choice.picked, auction.items)
                : 'Nothing is bought until you confirm.'}
            </span>
            {choice.picked && !picked && <b>Getting its price…</b>}
            {picked && (
              <b>{picked.items.length ? formatMoney(picked.price, auction) : 'Ends your turn'}</b>
            )}
          </p>
          <button
            className="primary"
            disabled={disabled || isPaused || !picked}
            onClick={() => picked && request.run(() => bidder.choose(offer.id, picked.items))}
          >
            {request.busy ? 'Confirming…' : 'Confirm'}
          </button>
        </section>
        <div className="stack">
          <ValuesCard {...{ auction, values }} />
          <Rules turnSeconds={auction.turnSeconds} />
        </div>
      </div>
    </>
  );
}
