import { type ReactNode, useEffect, useState } from 'react';
import type { BidderState, PublicAuction } from '../../../src/protocol/bidder.js';
import type { BidderDebrief } from '../../../src/protocol/debrief.js';
import { bundleName } from '../../shared/bundle-name.js';
import { formatMoney } from '../../shared/money.js';
import { WelfareBars } from '../../shared/practice/welfare-bars.js';
import { shareOfBest } from '../../shared/practice/welfare.js';
import { post } from '../ui/post.js';
import './debrief.css';
import { PricePaths } from './price-paths.js';
import { verdictOn } from './verdict.js';

interface Props {
  state: BidderState;
  token: string;
}

/** Once a sale with dealt values has closed: how it went, for this bidder and for all. */
export function Debrief({ state: { auction }, token }: Props): ReactNode {
  const { id, status } = auction;
  const [debrief, setDebrief] = useState<BidderDebrief>();
  const [problem, setProblem] = useState<string>();
  useEffect(() => {
    if (status !== 'closed' || problem) return;
    let isWanted = true;
    post<BidderDebrief>('debrief', { token }).then(
      (reply) => isWanted && setDebrief(reply),
      (error: Error) => isWanted && setProblem(error.message),
    );
    return () => void (isWanted = false);
  }, [id, status, token, problem]);

  if (status === 'cancelled') return null;
  if (debrief?.auctionId === id) return <Findings {...{ auction, debrief }} />;
  const waiting =
    status === 'closed'
      ? 'Working it out…'
      : 'This appears when the others have had their turns. Keep the page open.';
  return (
    <section className="card debrief" aria-label="How the sale went">
      <h2>How the sale went</h2>
      <p className="muted" role="status">
        {problem ?? waiting}
      </p>
      {problem && (
        <button type="button" className="plain" onClick={() => setProblem(undefined)}>
          Try again
        </button>
      )}
    </section>
  );
}

interface FindingsProps {
  auction: PublicAuction;
  debrief: BidderDebrief;
}

function Findings({ auction, debrief }: FindingsProps): ReactNode {
  const { welfare, prices, own, total } = debrief;
  const money = (amount: string): string => formatMoney(amount, auction);
  const [share, totalShare] = [welfare, total.welfare].map((each) => shareOfBest(each, 'reached'));
  return (
    <>
      <section className="card debrief" aria-label="How the sale went">
        <h2>{share ? `This sale reached ${share} of the best possible` : 'How the sale went'}</h2>
        <p className="muted small">
          Each bar is what the goods are worth to those who get them, less the seller’s costs, for
          the same bidders in the same order.
        </p>
        <WelfareBars welfare={welfare} of={auction} />
        <p>{verdictOn(debrief)}</p>
        {own && <p className="debrief-own">{aboutChoice(auction, own)}</p>}
        {total.rounds > 1 && (
          <p>
            {`Over ${total.rounds} rounds you have gained ${money(total.gain)} of a possible ${money(total.bestGain)}.`}
            {totalShare && ` Together they reached ${totalShare} of the best possible.`}
          </p>
        )}
      </section>
      {prices.some(({ byTurn }) => byTurn.some((price) => price !== null)) && (
        <section className="card debrief" aria-label="How the prices moved">
          <h2>How the prices moved</h2>
          <PricePaths {...{ auction, prices }} ownTurn={own?.turn ?? null} />
          {prices.some(({ byTurn }) => new Set(byTurn.filter(Boolean)).size > 1) && (
            <p>
              Each turn was priced afresh for its kind of bidder, from what was left and who was
              still to come. A price tends to rise as its item grows scarce, and to fall as the
              buyers run out. That keeps goods for those who value them most, without leaving them
              unsold.
            </p>
          )}
          <p>
            Your prices did not depend on your values, so there was nothing to bluff about. Each
            bidder only had to take their own best deal.
          </p>
        </section>
      )}
    </>
  );
}

function aboutChoice(
  auction: PublicAuction,
  { bought, best }: NonNullable<BidderDebrief['own']>,
): string {
  if (!best) return 'The sale ended before your turn.';
  const gain = formatMoney(best.gain, auction);
  const isNothing = best.items.length === 0;
  if (best.gain === bought.gain) {
    return isNothing
      ? 'You were right to buy nothing: no deal would have gained you anything.'
      : `You took your best deal, and gained ${gain}.`;
  }
  const yours = Number(bought.gain) < 0 ? 'lost' : 'gained';
  const outcome = `You ${yours} ${formatMoney(bought.gain.replace('-', ''), auction)}.`;
  return isNothing
    ? `${outcome} Buying nothing would have been better.`
    : `${outcome} Your best deal was ${bundleName(best.items, auction.items)}, for a gain of ${gain}.`;
}
