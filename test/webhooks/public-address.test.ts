import {
  isPublicAddress,
  namesPrivateAddress,
} from '../../src/server/features/webhooks/public-address.js';

// Both functions only read text: nothing here is resolved or connected to.
describe('the rule on addresses', () => {
  it.each([
    ...['0.0.0.0', '10.0.0.0', '10.255.255.255', '100.64.0.0', '100.127.255.255', '127.0.0.1'],
    ...['169.254.0.1', '172.16.0.0', '172.31.255.255', '192.168.1.1', '198.19.0.1', '224.0.0.1'],
    ...['255.255.255.255', '::', '::1', 'fe80::1', 'fd00::1', 'ff02::1', '::ffff:127.0.0.1'],
    ...['::ffff:a00:1', '64:ff9b::a00:1', '2002:a00:1::', '2001::1', '2001:db8::1', 'no address'],
  ])('refuses %s', (address) => {
    expect(isPublicAddress(address)).toBe(false);
  });

  it.each([
    ...['9.255.255.255', '11.0.0.0', '100.63.255.255', '100.128.0.0', '172.15.255.255'],
    ...['172.32.0.0', '192.169.0.0', '223.255.255.255', '2001:200::', '2a00::1'],
  ])('allows %s, just outside the special ranges', (address) => {
    expect(isPublicAddress(address)).toBe(true);
  });

  it.each([
    '127.1',
    '2130706433',
    '0x7f.0.0.1',
    '0177.0.0.1',
    '127.0.0.1.',
    '[::1]',
    '[::ffff:127.0.0.1]',
  ])('sees loopback in a URL that spells it %s', (host) => {
    expect(namesPrivateAddress(new URL(`http://${host}/`))).toBe(true);
  });

  it('leaves a name to be judged when it is resolved', () => {
    expect(namesPrivateAddress(new URL('https://billing.example/'))).toBe(false);
  });
});
