import { MARKET_LIMITS } from '../../src/engine/market/limits.js';
import { createMarket } from '../../src/engine/market/market.js';
import { parseNetworkMarket } from '../../src/formats/airline/network-market.js';
import { isAirlineNetwork } from '../../src/formats/airline/recognise.js';
import { marketToJson, parseMarketText } from '../../src/formats/markets/market-file.js';
import { decodeStart } from '../../src/formats/reading/text.js';
import { NETWORK } from './network.js';
import { lines, refusal } from './reading.js';

const parse = (text: string) => parseNetworkMarket(text, 'towns.txt');
const request = (legs: string, value: number, weight: number) => ({
  bids: [{ items: legs.split('+'), value }],
  weight,
});

/** Every period asks evenly for the classes of one trip between two spokes. */
function evenNetwork(periods: number, classes: number): string {
  const trips = Array.from({ length: classes }, (_, at) => `1 2 ${at}`);
  const odds = trips.map((trip) => `[ ${trip} ] ${1 / classes}`).join(' ');
  const fares = trips.map((trip) => `${trip} 9`);
  const rows = Array.from({ length: periods }, (_, at) => `${at} ${odds}`);
  return [periods, 2, '1 0 5', '0 2 5', classes, ...fares, ...rows].join('\n');
}

test('a network has an item for each leg and a bidder for each period', () => {
  const values = [
    [request('1-0', 30, 0.7), request('0-1', 45.5, 0.2), request('1-0+0-2', 80, 0.1)],
    [
      request('1-0', 30, 0.25),
      request('1-0+0-2', 80, 0.05),
      request('1-0+0-2', 210, 0.4),
      { bids: [], weight: 0.3 },
    ],
    [request('1-0+0-2', 210, 0.45), { bids: [], weight: 0.55 }],
  ];
  expect(parse(NETWORK)).toEqual({
    name: 'towns',
    items: [
      { id: '1-0', stock: 2 },
      { id: '0-1', stock: 4 },
      { id: '0-2', stock: 1 },
    ],
    segments: values.map((own, at) => ({ id: `period-${at}`, count: 1, values: own })),
    order: ['period-0', 'period-1', 'period-2'],
  });
});

test('its market reads back from JSON, with every digit of the fares', () => {
  const spec = parse(NETWORK.replace('45.5', '45.125'));
  expect(spec.decimals).toBe(3);
  expect(parseMarketText(marketToJson(spec), 'towns.json')).toEqual(spec);
});

test.each([
  ['Windows line ends and a byte-order mark', `\uFEFF${NETWORK.replaceAll('\n', '\r\n')}`],
  ['no-break spaces', NETWORK.replace(/[ \t]/g, '\u00A0')],
  ['tight brackets', NETWORK.replace(/\t?\[ /g, '[').replace(/ \]\t/g, ']')],
  ['comments after the numbers', NETWORK.replaceAll('\n', ' # note\n')],
  ['periods counted from 1', NETWORK.replace(/^\d(?=\t)/gm, (at) => String(Number(at) + 1))],
])('%s make no difference', (_, text) => {
  expect(isAirlineNetwork(text)).toBe(true);
  expect(parse(text)).toEqual(parse(NETWORK));
});

test.each([
  ['# Two', 'Two', 'line 1: expected the number of periods, but found "Two towns and a hub"'],
  ['3\n3', '2001\n3', 'line 2: a network needs 1 to 2000 periods, and this has 2001'],
  ['3\n3', '4\n3', 'line 16: the file ends before the last 1 of its 4 periods'],
  ['3\n3', '2\n3', "line 16: comes after the last of the file's 2 periods"],
  ['3\n3', '3\n4', 'line 8: expected leg 4 of 4 as "from to seats", but found "4"'],
  ['3\n3', '3\n2', 'line 6: expected the number of trips, but found "0 2 1"'],
  ['0 1 4', '0 1 4.5', 'line 5: "4.5" is not a whole number'],
  ['0 1 4', '0 1 1000001', 'line 5: has 1000001 seats; the limit is 1000000'],
  ['0 1 4', '2 1 4', 'line 5: the leg 2-1 must join the hub'],
  ['0 1 4', '1 0 4', 'line 5: the leg 1-0 is listed twice'],
  ['\n\n4', '\n\n3', "line 12: expected a period's number"],
  ['0 1 0 45.5', '2 1 0 45.5', 'line 10: needs the leg 2-0, which is not listed'],
  ['0 1 0 45.5', '1 1 0 45.5', 'line 10: the trip [ 1 1 0 ] ends where it starts'],
  ['0 1 0 45.5', '1 0 0 45.5', 'line 10: the trip [ 1 0 0 ] is listed twice'],
  ['45.5', '45,5', 'line 10: "45,5" is not a number'],
  ['45.5', '1e30', 'line 10: 1e+30 is too large'],
  ['45.5', '0.0123456789', 'line 10: the fare 0.0123456789 has more than 9 decimals'],
  ['\n1\t', '\n2\t', 'line 15: expected period 1, but found 2'],
  ['0.25', '-0.25', 'line 15, [ 1 0 0 ]: -0.25 is negative'],
  ['0.25', '0.65', 'line 15: the probabilities add up to 1.1, which is more than 1'],
  ['0.25', '', 'line 15: expected "[ from to class ] probability", but found "[ 1 0 0 ]"'],
  ['1 ]\t0.45', '7 ]\t0.45', 'line 16: [ 1 2 7 ] is not among the trips'],
  ['1 ]\t0.45', '0 ]\t0.45', 'line 16: [ 1 2 0 ] comes twice'],
  ['[ 1 2 1 ]\t0.45', '', 'line 16: has no probability for [ 1 2 1 ]'],
])('%j changed to %j is refused at %s', (sound, damaged, message) => {
  const text = NETWORK.replace(sound, damaged);
  expect(isAirlineNetwork(text)).toBe(true);
  expect(() => parse(text)).toThrow(`towns.txt ${message}`);
});

test('the most periods make a market, and too many probabilities are refused', () => {
  expect(() => createMarket(parse(evenNetwork(MARKET_LIMITS.segments, 1)))).not.toThrow();
  expect(() => parse(evenNetwork(501, 1000))).toThrow('past the limit of 500000 probabilities');
});

test('a network is recognised in UTF-16, and a table of bids is not one', () => {
  expect(isAirlineNetwork(decodeStart(Buffer.from(NETWORK, 'utf16le')))).toBe(true);
  expect(isAirlineNetwork(lines('bidder\titems\tvalue', '1\t[0 1 2]\t5'))).toBe(false);
  expect(isAirlineNetwork(lines('12', '30', '45'))).toBe(false);
});

test('as samples or as a market file, a network is refused with the command to use', async () => {
  const { message } = await refusal(NETWORK, { skipBadRows: true });
  expect(message).toMatch(/is an airline network, not samples.*sibyl import/);
  expect(() => parseMarketText(NETWORK, 'towns.txt')).toThrow(/not a market file.*sibyl import/);
});
