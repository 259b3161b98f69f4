/** "1 bidder", "1,200 bidders". */
export const countOf = (count: number, noun: string): string =>
  `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`;

/** An instant in the reader's locale and, unless one is named, their time zone. */
export const formatTime = (instant: string, timeZone?: string): string =>
  new Date(instant).toLocaleString(undefined, {
    dateStyle: 'medium',
    timeStyle: 'short',
    timeZone,
  });

/** "3 of 1,200". */
export const outOf = (part: number, whole: number): string =>
  `${part.toLocaleString()} of ${whole.toLocaleString()}`;

/** A share from 0 to 1, as "42%". */
export const formatShare = (share: number, digits = 0): string =>
  share.toLocaleString(undefined, { style: 'percent', maximumFractionDigits: digits });
