import { Temporal } from 'temporal-polyfill';

/**
 * The offsets, such as "UTC-05:00", at which the zone's clocks show this time: one as a rule, two
 * where daylight saving repeats it, and none where it skips it.
 */
export function offsetsAt(local: string, timeZone: string): string[] {
  const wall = Temporal.PlainDateTime.from(local);
  const [earlier, later] = (['earlier', 'later'] as const).map((disambiguation) =>
    wall.toZonedDateTime(timeZone, { disambiguation }),
  );
  if (!earlier.toPlainDateTime().equals(wall)) return [];
  return [...new Set([earlier.offset, later.offset])].map((offset) => `UTC${offset}`);
}
