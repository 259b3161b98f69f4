import { lookup } from 'node:dns';
import { BlockList, isIP, type LookupFunction } from 'node:net';

function rangesOf(family: 'ipv4' | 'ipv6', subnets: string[]): BlockList {
  const ranges = new BlockList();
  for (const subnet of subnets) {
    const [network, prefix] = subnet.split('/');
    ranges.addSubnet(network, Number(prefix), family);
  }
  return ranges;
}

const SPECIAL_V4 = rangesOf('ipv4', [
  '0.0.0.0/8', // this host
  '10.0.0.0/8', // private
  '100.64.0.0/10', // carrier-grade NAT
  '127.0.0.0/8', // loopback
  '169.254.0.0/16', // link-local, where clouds keep their metadata
  '172.16.0.0/12', // private
  '192.0.0.0/24', // protocol assignments
  '192.0.2.0/24', // documentation
  '192.168.0.0/16', // private
  '198.18.0.0/15', // benchmarking
  '198.51.100.0/24', // documentation
  '203.0.113.0/24', // documentation
  '224.0.0.0/3', // multicast, reserved and broadcast
]);

// Loopback, local and IPv4-mapped addresses all lie outside this range.
const GLOBAL_V6 = rangesOf('ipv6', ['2000::/3']);

const SPECIAL_V6 = rangesOf('ipv6', [
  '2001::/23', // protocol assignments, Teredo among them
  '2001:db8::/32', // documentation
  '2002::/16', // 6to4, which can wrap a private IPv4 address
  '3fff::/20', // documentation
]);

export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !SPECIAL_V4.check(address, 'ipv4');
  return GLOBAL_V6.check(address, 'ipv6') && !SPECIAL_V6.check(address, 'ipv6');
}

/** Whether the URL spells out an address that is not public. A name is judged when it is resolved. */
export function namesPrivateAddress(url: URL): boolean {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  return isIP(host) !== 0 && !isPublicAddress(host);
}

export const privateAddressReason = (host: string): string =>
  `${host} is a private address, which this server calls only with SIBYL_ALLOW_PRIVATE_WEBHOOKS=true`;

/**
 * The socket connects to the very addresses that are checked here, so a name cannot pass with one
 * answer and be called with another.
 */
export const lookupPublic: LookupFunction = (hostname, options, callback) => {
  lookup(hostname, { ...options, all: true }, (error, addresses) => {
    if (error) return callback(error, []);
    if (!addresses.every(({ address }) => isPublicAddress(address))) {
      return callback(new Error(privateAddressReason(hostname)), []);
    }
    if (options.all) return callback(null, addresses);
    callback(null, addresses[0].address, addresses[0].family);
  });
};
