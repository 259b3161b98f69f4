/** What a bidder who has no offer is told. */
import type { BidderState, Progress } from '../../../src/bidder/index.js';
import { whyNothing } from '../outcome/empty-handed.js';
import { localTime } from '../sale/local-time.js';
import { hasLongTurns, hasNoWait, isDrawMade, isSoldOut, isWalkIn } from '../sale/sale-state.js';
import { offlineWarning } from '../sale/warnings.js';
import type { NoticeProps } from '../ui/notice.js';
import { ordinal } from './queue-place.js';

type Sentences = (string | false | null | undefined)[];
type Heading = Pick<NoticeProps, 'icon' | 'tone' | 'title'>;

const saying = (heading: Heading, ...sentences: Sentences): NoticeProps => ({
  ...heading,
  children: sentences.filter(Boolean).join(' '),
});

const PAUSED: Heading = { icon: 'pause', tone: 'quiet', title: 'The sale is paused' };
const SOLD_OUT: Heading = { icon: 'box', tone: 'quiet', title: 'Sold out for now' };
const MAY_RETURN = 'Stock may come back before the sale closes.';

export function standing(state: BidderState, progress?: Progress): NoticeProps {
  return state.status === 'queued' ? whileQueued(state, progress) : beforeJoining(state, progress);
}

function beforeJoining(state: BidderState, progress?: Progress): NoticeProps {
  const { auction, status, turns } = state;
  const times = schedule(state);
  if (isDrawMade(auction) && !turns) {
    return saying(
      { icon: 'flag', tone: 'quiet', title: 'The draw has been made' },
      'Joining ended when the sale opened.',
    );
  }
  if (auction.status === 'draft' && auction.format === 'draw') {
    const heading: Heading = { icon: 'ticket', title: 'You’re invited to a draw' };
    return saying(
      heading,
      'Join before the sale opens: nobody can join later.',
      times,
      'You do not have to buy.',
    );
  }
  const advice = hasNoWait(auction, progress)
    ? 'Looking is free, and you do not have to buy.'
    : isWalkIn(auction)
      ? 'Join the waiting list to get your prices as soon as there are any.'
      : 'Join the queue to see your prices. You do not have to buy.';
  if (auction.status === 'draft') {
    return saying({ icon: 'clock', title: 'The sale has not opened yet' }, times, advice);
  }
  if (auction.status === 'paused') return saying(PAUSED, advice);
  if (isSoldOut(progress)) return saying(SOLD_OUT, auction.staysOpen && MAY_RETURN, advice, times);
  if (status === 'done') {
    const again = state.mayRejoin
      ? 'Nothing was bought. You can join once more, at the back of the queue.'
      : 'Nothing was bought. You can look again, at the prices of that moment.';
    return saying({ tone: 'quiet', ...whyNothing(state) }, again, times);
  }
  const title = turns ? 'You have another turn' : 'You’re invited';
  return saying({ icon: 'ticket', title }, advice, times);
}

function whileQueued(state: BidderState, progress?: Progress): NoticeProps {
  const { auction, number } = state;
  const [times, advice] = [schedule(state), howToWait(state, isSoldOut(progress))];
  const titled = (title: string): Heading => ({ icon: 'clock', title });
  if (auction.status === 'paused') return saying(PAUSED, 'You keep your place.', advice);
  if (auction.status === 'draft') {
    const opening = times ?? 'The sale has not opened yet.';
    if (auction.format === 'draw') {
      return saying(
        titled('You’re in the draw'),
        opening,
        'The order is drawn when it opens.',
        advice,
      );
    }
    const title = isWalkIn(auction) ? 'You’re on the waiting list' : 'You’re in the queue';
    return saying(titled(title), opening, advice);
  }
  if (isSoldOut(progress)) {
    return saying(SOLD_OUT, 'You keep your place.', auction.staysOpen && MAY_RETURN, advice, times);
  }
  if (isWalkIn(auction)) {
    // A limit on a group of items can stop all sales while units remain.
    const heading: Heading = { icon: 'spinner', title: 'Getting your prices…' };
    return saying(heading, 'If nothing can be sold just now, you keep your place.');
  }
  const drawn = auction.format === 'draw' && number && `You’re ${ordinal(number)} in the draw`;
  return saying(titled(drawn || 'You’re in the queue'), advice, times);
}

function schedule({ auction: { status, opensAt, closesAt } }: BidderState): string | undefined {
  if (status === 'draft') return opensAt ? `It opens on ${localTime(opensAt)}.` : undefined;
  return closesAt ? `The sale closes on ${localTime(closesAt)}.` : undefined;
}

function howToWait(state: BidderState, isOutOfStock: boolean): string {
  const { auction, autoBuy, bidder, isMailed } = state;
  if (autoBuy) return 'Auto-buy will take your turn for you.';
  const ifMail = (when: string): string =>
    isMailed ? ` A mail goes to ${bidder.email} when ${when}.` : '';
  const mayClose = 'You can close this page and check back by your link.';
  if (isOutOfStock && (isWalkIn(auction) || hasLongTurns(auction)))
    return mayClose + ifMail('stock is back');
  if (isWalkIn(auction))
    return 'Your prices will appear here. You can close this page and come back.';
  if (hasLongTurns(auction) && !offlineWarning(auction))
    return mayClose + ifMail('your turn comes');
  if (auction.status === 'draft')
    return 'Have this page open from the opening: your prices will appear here.';
  return hasLongTurns(auction) || isOutOfStock
    ? `Have this page open when your turn comes.${ifMail(isOutOfStock ? 'stock is back' : 'it is near')}`
    : 'Keep this page open: your prices will appear here.';
}
