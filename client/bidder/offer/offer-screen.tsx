import { type ReactNode, useMemo, useState } from 'react';
import { bundleId } from '../../../src/bidder/appraisal.js';
import type { Bidder, Offer, PricedBundle, PublicAuction } from '../../../src/bidder/index.js';
import { formatMoney } from '../../shared/money.js';
import { Rules } from '../ui/rules.js';
import { Headline } from '../ui/headline.js';
import { useRequest } from '../ui/use-request.js';
import type { Values } from '../values/use-values.js';
import { ValuesCard } from '../values/values-card.js';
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
  const [quoted, setQuoted] = useState<PricedBundle[]>([]);
  const [pickedId, setPickedId] = useState<string>();
  const request = useRequest();

  // Quotes come last, so that a tie goes to a listed option as it does under auto-buy.
  const options = useMemo(() => {
    const all = [...offer.options, ...quoted];
    return [...new Map(all.map((option) => [bundleId(option.items), option])).values()];
  }, [offer, quoted]);
  const rows = useMemo(() => menuRows(auction, options, valuation), [auction, options, valuation]);
  const picked = rows.find(({ id }) => id === pickedId);

  const isPaused = auction.status === 'paused';
  const disabled = !online || request.busy;
  const onQuoted = (more: PricedBundle[]): void => setQuoted((earlier) => [...earlier, ...more]);
  const quoting = { bidder, auction, offer, options, disabled, onQuoted };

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
          <Menu {...{ auction, rows, pickedId }} onPick={setPickedId} />
          {offer.quotes && valuation && <WishQuotes {...quoting} valuation={valuation} />}
          {offer.quotes && <BundleBuilder {...quoting} onPick={setPickedId} />}
        </fieldset>
        <section className="checkout" aria-label="Your choice">
          {request.problem}
          <p className="grow" aria-live="polite">
            <span className="name">
              {picked ? picked.name : 'Nothing is bought until you confirm.'}
            </span>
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
