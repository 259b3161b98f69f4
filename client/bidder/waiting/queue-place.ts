import type { BidderState, Progress } from '../../../src/bidder/index.js';

export interface Figure {
  label: string;
  value: string;
}

function roughly(seconds: number): string {
  if (seconds < 60) return 'Under 1 min';
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} hours`;
}

function ordinal(place: number): string {
  const suffixes: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' };
  const rule = new Intl.PluralRules('en', { type: 'ordinal' }).select(place);
  return place.toLocaleString() + (suffixes[rule] ?? 'th');
}

/** A queued bidder's place and expected wait, from what the server tells everyone. */
export function queuePlace({ auction, number }: BidderState, progress: Progress): Figure[] {
  const others = Math.max(0, progress.waiting - 1);
  const isDrawn = auction.order === 'random' || number === undefined;
  // Numbers given up by those who left are not reused, so their difference can only overstate.
  const ahead = isDrawn
    ? others / 2
    : Math.max(0, Math.min(others, number - (progress.serving ?? 0) - 1));
  const place = isDrawn
    ? { label: 'Others waiting', value: others.toLocaleString() }
    : { label: 'Your place', value: ahead ? ordinal(ahead + 1) : 'Next' };
  if (auction.status !== 'open') return [place];

  if (progress.meanTurnSeconds !== null) {
    const value = roughly((ahead + 0.5) * progress.meanTurnSeconds);
    return [place, { label: 'Expected wait', value }];
  }
  // Simulated bidders take seconds, so a whole turn for each would mislead.
  if (auction.practice) return [place];
  const turns = (isDrawn ? others : ahead) + Number(progress.serving !== null);
  return [place, { label: 'Longest wait', value: roughly(turns * auction.turnSeconds) }];
}
