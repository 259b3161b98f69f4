import { InputError } from '../../../engine/errors.js';
import { momentsOf } from '../../../protocol/wall-time.js';
import type { LocalTimeDto, ScheduleDto } from './auction.dto.js';

export interface ScheduledTimes {
  opensAt: number | null;
  closesAt: number | null;
}

export const UNSCHEDULED: ScheduledTimes = { opensAt: null, closesAt: null };

/** Soon after this, a time has no ISO form that the database reads. */
const TOO_LATE = Date.UTC(9999, 0);

/** The instants of a schedule. One that differs from `before` must lie ahead. */
export function readSchedule(
  schedule: ScheduleDto | null | undefined,
  before: ScheduledTimes,
  now: number,
): ScheduledTimes {
  const read = (name: 'opens' | 'closes', was: number | null): number | null => {
    if (!schedule?.[name]) return null;
    const place = `schedule.${name}`;
    const instant = instantOf(schedule[name], schedule.timeZone, place);
    if (instant >= TOO_LATE) throw new InputError(place, 'must be before the year 9999');
    if (instant > now || instant === was) return instant;
    throw new InputError(place, `${schedule[name].local} in ${schedule.timeZone} has passed`);
  };
  const [opensAt, closesAt] = [read('opens', before.opensAt), read('closes', before.closesAt)];
  if (opensAt !== null && closesAt !== null && closesAt <= opensAt) {
    throw new InputError('schedule.closes', 'must be after the opening time');
  }
  return { opensAt, closesAt };
}

/** Where daylight saving makes a time doubtful, the seller is asked: a guess is an hour wrong. */
function instantOf({ local, occurrence }: LocalTimeDto, zone: string, place: string): number {
  const [earlier, later] = readings(local, zone, place);
  if (!earlier) {
    throw new InputError(place, `${local} does not happen in ${zone}, as the clocks skip it`);
  }
  if (later && !occurrence) {
    const choice = `"earlier" (UTC${earlier.offset}) or "later" (UTC${later.offset})`;
    throw new InputError(place, `${local} happens twice in ${zone}; set "occurrence" to ${choice}`);
  }
  return (later && occurrence === 'later' ? later : earlier).epochMilliseconds;
}

function readings(local: string, zone: string, place: string) {
  try {
    return momentsOf(local, zone);
  } catch {
    throw new InputError(place, `${local} is not a date and time in ${zone}`);
  }
}
