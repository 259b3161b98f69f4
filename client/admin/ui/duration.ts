import { countOf } from './wording';

export const SECONDS_IN = { second: 1, minute: 60, hour: 3600, day: 86_400 };
export type TimeUnit = keyof typeof SECONDS_IN;
export const TIME_UNITS = Object.keys(SECONDS_IN) as TimeUnit[];

/** The largest unit in which this time is a whole number. */
export const unitOf = (seconds: number): TimeUnit =>
  TIME_UNITS.findLast((unit) => seconds % SECONDS_IN[unit] === 0) ?? 'second';

/** Exactly: "90 seconds", "3 days". */
export function formatDuration(seconds: number): string {
  const unit = unitOf(seconds);
  return countOf(seconds / SECONDS_IN[unit], unit);
}

/** Rounded, in the largest unit of which there are two or more. */
export function roughDuration(seconds: number): string {
  const unit = TIME_UNITS.findLast((each) => seconds >= 2 * SECONDS_IN[each]) ?? 'second';
  return countOf(Math.max(1, Math.round(seconds / SECONDS_IN[unit])), unit);
}
