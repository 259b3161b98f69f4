import { queuePlace } from '../../client/bidder/waiting/queue-place.js';
import type { BidderState, Progress } from '../../src/bidder/index.js';

function shown(number: number, progress: Partial<Progress>, auction = {}): string {
  const settings = { status: 'open', order: 'first-come', turnSeconds: 120, ...auction };
  const news = {
    serving: 10,
    waiting: 40,
    meanTurnSeconds: 60,
    remaining: { seat: 1 },
    ...progress,
  };
  return queuePlace({ number, auction: settings } as BidderState, news as Progress)
    .map(({ label, value }) => `${label}: ${value}`)
    .join(', ');
}

test('the wait is a mean turn for each bidder ahead, and half of one for the turn under way', () => {
  expect(shown(11, {})).toBe('Your place: Next, Expected wait: Under 1 min');
  expect(shown(32, { meanTurnSeconds: 120 })).toBe('Your place: 22nd, Expected wait: 43 min');
});

test('those who have left the queue do not put a bidder beyond its end', () => {
  expect(shown(32, { waiting: 3 })).toMatch(/^Your place: 3rd/);
});

test('until a turn has finished, the wait is given at its longest', () => {
  expect(shown(4, { serving: 1, meanTurnSeconds: null })).toMatch(/Longest wait: 6 min$/);
});

test('a random draw promises no place, and a pause no time', () => {
  expect(shown(11, {}, { order: 'random' })).toBe('Others waiting: 39, Expected wait: 20 min');
  expect(shown(21, {}, { status: 'paused' })).toBe('Your place: 11th');
});

test('a draw gives no place until it is made, and a wait of days is told in days', () => {
  expect(shown(3, {}, { format: 'draw', status: 'draft' })).toBe('In the draw so far: 40');
  expect(shown(14, { meanTurnSeconds: 2 * 86_400 }, { format: 'draw' })).toBe(
    'Waiting ahead of you: 3, Expected wait: 7 days',
  );
});

test('no wait is foretold while everything is sold', () => {
  expect(shown(11, { remaining: { seat: 0 } })).toBe('Your place: Next');
});
