import type { BidderState, Progress } from '../../../src/bidder/index.js';
import { isSoldOut, isWalkIn } from '../sale/sale-state.js';

export interface Figure {
  label: string;
  value: string;
}

function roughly(seconds: number): string {
  if (seconds < 60) return 'Under 1 min';
  if (seconds >= 2 * 86_400) return `${Math.round(seconds / 86_400)} days`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} hours`;
}

export function ordinal(place: number): string {
  const suffixes: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' };
  const rule = new Intl.PluralRules('en', { type: 'ordinal' }).select(place);
  return place.toLocaleString() + (suffixes[rule] ?? 'th');
}

/** A queued bidder's place and expected wait, as far as the server has told them. */
export function queuePlace({ auction }: BidderState, progress: Progress): Figure[] {
  if (isWalkIn(auction)) return [];
  const isDraw = auction.format === 'draw';
  if (isDraw && auction.status === 'draft') {
    return [{ label: 'In the draw so far', value: Math.max(1, progress.waiting).toLocaleString() }];
  }
  const others = Math.max(0, progress.waiting - 1);
  const isRandom = auction.order === 'random' && !isDraw;
  const ahead = isRandom ? others / 2 : progress.ahead;
  // Their place comes with the first progress after they joined.
  if (ahead === undefined) return [];
  const place = isRandom
    ? { label: 'Others waiting', value: others.toLocaleString() }
    : isDraw
      ? { label: 'Waiting ahead of you', value: ahead.toLocaleString() }
      : { label: 'Your place', value: ahead ? ordinal(ahead + 1) : 'Next' };
  if (auction.status !== 'open' || isSoldOut(progress)) return [place];

  if (progress.meanTurnSeconds !== null) {
    const value = roughly((ahead + 0.5) * progress.meanTurnSeconds);
    return [place, { label: 'Expected wait', value }];
  }
  // Simulated bidders take seconds, so a whole turn for each would mislead.
  if (auction.practice) return [place];
  const turns = (isRandom ? others : ahead) + Number(progress.serving !== null);
  return [place, { label: 'Longest wait', value: roughly(turns * auction.turnSeconds) }];
}
