import { retryAfterMs } from '../../src/server/features/webhooks/retry-after.js';

const NOW = Date.UTC(2030, 0, 1);

test.each([
  [429, '120', 120_000],
  [503, 'Tue, 01 Jan 2030 00:05:00 GMT', 300_000],
  [503, 'Tue Jan  1 00:05:00 2030', 300_000],
  [429, 'Mon, 31 Dec 2029 00:00:00 GMT', 0],
  [429, '99999999999', 6 * 3600_000],
  [429, '-5', 30_000],
  [502, undefined, 30_000],
  [500, 'soon', undefined],
])('HTTP %i with Retry-After %s asks for a wait of %s ms', (status, header, waitMs) => {
  expect(retryAfterMs(status, header, NOW)).toBe(waitMs);
});
