import { tokenOf } from '../../src/bidder/link.js';
import { derivedToken, newToken } from '../../src/server/platform/access/secret-token.js';

test('new tokens are 32 letters and digits, and any of the 62 may end one', () => {
  const derived = Array.from({ length: 2000 }, (_, at) => derivedToken('a secret', `${at}`));
  for (const token of [...derived, newToken()]) expect(token).toMatch(/^[A-Za-z0-9]{32}$/);
  expect(new Set(derived.map((token) => token.at(-1))).size).toBe(62);
});

test.each(['', '.', ',', ').', '!', '%3E', '%22;', '%E3%80%82', '_', '-', '_.', '/'])(
  'a token of this version or the first is read from a link that is followed by "%s"',
  (tail) => {
    for (const token of ['a'.repeat(32), `${'a'.repeat(31)}-`, `_-${'a'.repeat(29)}_`]) {
      expect(tokenOf(token + tail)).toBe(token);
    }
  },
);
