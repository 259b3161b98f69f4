/** A moment in the reader's own locale and time zone, which is named. */
export function localTime(isoTime: string): string {
  return new Date(isoTime).toLocaleString(undefined, {
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
  });
}
