import { shortItems, uncoveredItems } from '../../client/bidder/basket/live-stock.js';
import { standing } from '../../client/bidder/waiting/standing.js';
import { clockFace } from '../../client/shared/clock-face.js';
import type { BidderState } from '../../src/bidder/index.js';

test.each([
  [7, '0:07'],
  [86_399, '23:59:59'],
  [86_400, '1 day 0 h'],
  [3 * 86_400 - 1, '2 days 23 h'],
])('%i seconds are counted down as %s', (seconds, face) => {
  expect(clockFace(seconds)).toBe(face);
});

function adviceFor(auction: object, email?: string): unknown {
  const state = {
    status: 'queued',
    bidder: { email },
    isMailed: Boolean(email),
    auction: { status: 'open', ...auction },
  };
  return standing(state as BidderState).children;
}

test('a bidder may close the page only if turns are long and being offline costs nothing', () => {
  const days = { turnSeconds: 3 * 86_400 };
  expect(adviceFor(days)).toBe('You can close this page and check back by your link.');
  expect(adviceFor(days, 'ada@example.com')).toMatch(/A mail goes to ada@example.com/);
  expect(adviceFor({ ...days, offlineGraceSeconds: 60 })).toMatch(/^Have this page open/);
  expect(adviceFor({ turnSeconds: 60 }, 'ada@example.com')).toMatch(/^Keep this page open/);
});

test('a bundle is short of an item when it needs more units than are left', () => {
  expect(shortItems(['booth', 'booth', 'party'], { booth: 1, party: 1 })).toEqual(['booth']);
});

test('stock beyond what one buyer may take, or a menu lists, calls for no fresh prices', () => {
  const [available, remaining] = [
    { booth: 2, party: 0 },
    { booth: 6, party: 1 },
  ];
  const uncovered = (maxUnitsPerBidder: number | null, quotes: boolean) =>
    uncoveredItems({ maxUnitsPerBidder }, { quotes, available }, remaining);
  expect(uncovered(null, true)).toEqual(['booth', 'party']);
  expect(uncovered(2, true)).toEqual(['party']);
  expect(uncovered(null, false)).toEqual(['party']);
});
