import type { ReactNode } from 'react';
import type { Bidder, Offer, PublicAuction } from '../../../src/bidder/index.js';
import { localTime } from '../sale/local-time.js';
import { hasLongTurns, isWalkIn } from '../sale/sale-state.js';
import { Headline } from '../ui/headline.js';
import { Countdown } from './countdown.js';

interface TurnBarProps {
  bidder: Bidder;
  auction: PublicAuction;
  offer: Offer;
}

export function TurnBar({ bidder, auction, offer: { expiresAt } }: TurnBarProps): ReactNode {
  const isPaused = auction.status === 'paused';
  const [title, advice] = wordsOf(auction, expiresAt);
  return (
    <section className={isPaused ? 'turn paused' : 'turn'}>
      <div className="grow">
        <Headline>{title}</Headline>
        <p>{advice}</p>
      </div>
      {!isPaused && <Countdown {...{ bidder, expiresAt }} turnSeconds={auction.turnSeconds} />}
    </section>
  );
}

function wordsOf(auction: PublicAuction, expiresAt: string): [title: string, advice: string] {
  if (auction.status === 'paused') {
    return ['The sale is paused', 'Your prices and your time are kept. Confirm when it resumes.'];
  }
  const until = hasLongTurns(auction) ? ` until ${localTime(expiresAt)}` : '';
  if (isWalkIn(auction)) return ['Your prices', `Firm${until}${until && ','} while stock lasts.`];
  return ['It’s your turn', until ? `You have${until}.` : 'Fill your basket, then confirm.'];
}
