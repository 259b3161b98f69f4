import { readSchedule, UNSCHEDULED } from '../../src/server/features/auctions/schedule.js';

const NOW = Date.parse('2030-01-01T00:00Z');
const opening = (timeZone: string, local: string, occurrence?: 'earlier' | 'later') => {
  const { opensAt } = readSchedule({ timeZone, opens: { local, occurrence } }, UNSCHEDULED, NOW);
  return new Date(opensAt!).toISOString();
};

test.each([
  ['Europe/Paris', '2030-01-15T09:30', '2030-01-15T08:30:00.000Z'],
  ['Europe/Paris', '2030-07-15T09:30', '2030-07-15T07:30:00.000Z'],
  ['Asia/Kathmandu', '2030-07-15T00:00:30', '2030-07-14T18:15:30.000Z'],
])('in %s, %s is %s', (zone, local, instant) => {
  expect(opening(zone, local)).toBe(instant);
});

test('a time that daylight saving skips is refused', () => {
  expect(() => opening('America/New_York', '2030-03-10T02:30')).toThrow(
    /^schedule.opens: .* clocks skip it/,
  );
});

test('a time that daylight saving repeats must say which is meant', () => {
  const twice = ['America/New_York', '2030-11-03T01:30'] as const;
  expect(() => opening(...twice)).toThrow(/twice .* "earlier" \(UTC-04:00\) or "later"/);
  expect(opening(...twice, 'earlier')).toBe('2030-11-03T05:30:00.000Z');
  expect(opening(...twice, 'later')).toBe('2030-11-03T06:30:00.000Z');
});

test('a day that does not exist, a past time and a close before the opening are refused', () => {
  expect(() => opening('UTC', '2030-02-30T10:00')).toThrow(/is not a date/);
  expect(() => opening('UTC', '2029-12-31T23:59')).toThrow(/has passed/);
  expect(() => opening('America/Los_Angeles', '9999-12-31T23:59')).toThrow(/before the year/);
  const time = { local: '2030-05-01T10:00' };
  const backwards = { timeZone: 'UTC', opens: time, closes: time };
  expect(() => readSchedule(backwards, UNSCHEDULED, NOW)).toThrow(
    /^schedule.closes: must be after/,
  );
});

test('an opening time that has passed may be saved again unchanged', () => {
  const before = { opensAt: Date.parse('2029-06-01T10:00Z'), closesAt: null };
  const schedule = { timeZone: 'UTC', opens: { local: '2029-06-01T10:00' } };
  expect(readSchedule(schedule, before, NOW)).toEqual(before);
});
