import { readSettings } from '../../src/server/platform/settings/settings.js';

test('by default a server is on loopback, with no token, no demo and no trust in proxies', () => {
  expect(readSettings({}, { PORT: '', SIBYL_ADMIN_TOKEN: '' })).toMatchObject({
    host: '127.0.0.1',
    port: 3000,
    adminToken: undefined,
    databaseUrl: undefined,
    demo: false,
    trustProxy: 0,
    allowPrivateWebhooks: false,
  });
});

test('a flag wins over a variable', () => {
  const env = { PORT: '8080', SIBYL_HOST: '::1' };
  expect(readSettings({}, env)).toMatchObject({ port: 8080, host: '::1' });
  expect(readSettings({ port: '0', host: 'localhost' }, env)).toMatchObject({
    port: 0,
    host: 'localhost',
  });
});

test.each([
  ['PORT', '70000', 'must be a whole number from 0 to 65535'],
  ['PORT', 'eighty', 'must be a whole number from 0 to 65535'],
  ['DATABASE_URL', 'mysql://user:secret@localhost/sibyl', 'must start with postgres://'],
  ['SIBYL_ADMIN_TOKEN', 'two words', 'must be printable ASCII with no spaces'],
  ['SIBYL_PUBLIC_URL', 'sale.example.com', 'must be an address such as https://sale.example.com'],
  ['SIBYL_PUBLIC_URL', 'https://example.com/sale', 'must have no path'],
  ['SIBYL_LOG_LEVEL', 'loud', 'must be one of debug, info, warn, error, silent'],
  ['SIBYL_ALLOW_PRIVATE_WEBHOOKS', 'maybe', 'must be true or false'],
])('%s=%s is refused by name, without repeating the value', (name, value, reason) => {
  expect(() => readSettings({}, { [name]: value })).toThrow(new Error(`${name}: ${reason}`));
});

test('a misspelt variable is refused, with the name that was probably meant', () => {
  expect(() => readSettings({}, { SIBYL_ADMIN_TOKN: 'secret' })).toThrow(
    new Error('SIBYL_ADMIN_TOKN: is not a setting. Did you mean SIBYL_ADMIN_TOKEN?'),
  );
});
