import { queuePlace } from '../../client/bidder/waiting/queue-place.js';
import type { BidderState, Progress } from '../../src/bidder/index.js';

function shown(ahead: number | undefined, progress: Partial<Progress>, auction = {}): string {
  const settings = { status: 'open', order: 'first-come', turnSeconds: 120, ...auction };
  const news = {
    ahead,
    serving: 10,
    waiting: 40,
    meanTurnSeconds: 60,
    remaining: { seat: 1 },
    ...progress,
  };
  return queuePlace({ auction: settings } as BidderState, news as Progress)
    .map(({ label, value }) => `${label}: ${value}`)
    .join(', ');
}

test('the wait is a mean turn for each bidder ahead, and half of one for the turn under way', () => {
  expect(shown(0, {})).toBe('Your place: Next, Expected wait: Under 1 min');
  expect(shown(21, { meanTurnSeconds: 120 })).toBe('Your place: 22nd, Expected wait: 43 min');
});

test('no place is guessed before the server has told it', () => {
  expect(shown(undefined, {})).toBe('');
});

test('until a turn has finished, the wait is given at its longest', () => {
  expect(shown(2, { serving: 1, meanTurnSeconds: null })).toMatch(/Longest wait: 6 min$/);
});

test('a random draw promises no place, and a pause no time', () => {
  expect(shown(undefined, {}, { order: 'random' })).toBe(
    'Others waiting: 39, Expected wait: 20 min',
  );
  expect(shown(10, {}, { status: 'paused' })).toBe('Your place: 11th');
});

test('a draw gives no place until it is made, and a wait of days is told in days', () => {
  expect(shown(undefined, {}, { format: 'draw', status: 'draft' })).toBe('In the draw so far: 40');
  expect(shown(3, { meanTurnSeconds: 2 * 86_400 }, { format: 'draw' })).toBe(
    'Waiting ahead of you: 3, Expected wait: 7 days',
  );
});

test('no wait is foretold while everything is sold', () => {
  expect(shown(0, { remaining: { seat: 0 } })).toBe('Your place: Next');
});
