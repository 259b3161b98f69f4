import { Temporal } from 'temporal-polyfill';

/**
 * The moments at which a zone's clocks show a time such as `2030-03-14T09:30`: one as a rule, two
 * where daylight saving repeats it, and none where it skips it.
 */
export function momentsOf(local: string, timeZone: string): Temporal.ZonedDateTime[] {
  const wall = Temporal.PlainDateTime.from(local);
  const earlier = wall.toZonedDateTime(timeZone, { disambiguation: 'earlier' });
  const later = wall.toZonedDateTime(timeZone, { disambiguation: 'later' });
  if (!earlier.toPlainDateTime().equals(wall)) return [];
  return earlier.equals(later) ? [earlier] : [earlier, later];
}
