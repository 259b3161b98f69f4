/** The longest wait between two attempts that the usual back-off has. */
const LONGEST_MS = 6 * 3600_000;
/** For a receiver that says that it is overloaded, and not for how long. */
const USUAL_MS = 30_000;
const OVERLOADED = [429, 502, 504];

/** How long a reply asks to be left alone, if it does. `header` is in seconds, or a date. */
export function retryAfterMs(status: number, header = '', now = Date.now()): number | undefined {
  const isDate = /^[A-Z][a-z]+,? /.test(header);
  // The oldest of HTTP's three forms of a date leaves its zone unsaid.
  const date = isDate ? Date.parse(`${header.replace(/ GMT$/, '')} GMT`) : NaN;
  const askedMs = /^\d+$/.test(header) ? 1000 * Number(header) : date - now;
  if (!Number.isNaN(askedMs)) return Math.min(Math.max(0, askedMs), LONGEST_MS);
  return OVERLOADED.includes(status) ? USUAL_MS : undefined;
}
