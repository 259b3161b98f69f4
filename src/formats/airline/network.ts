import { InputError } from '../../engine/errors.js';
import { USUAL_DECIMALS } from '../../engine/market/currencies.js';
import { MARKET_LIMITS } from '../../engine/market/limits.js';
import { MAX_DECIMALS, parseQuantity, parseRealAmount } from '../../engine/market/money.js';
import { quoted } from '../reading/cells.js';
import { FILE_LIMITS } from '../reading/limits.js';
import { type Line, Lines, wholeNumber, wordsOf } from './lines.js';

export interface Trip {
  /** The ids of its one or two legs. */
  legs: string[];
  fare: number;
}

export interface Period {
  /** The trips that may be asked for, each with a probability above 0. */
  requests: { trip: Trip; probability: number }[];
  /** The probability of no request. */
  nobody: number;
}

export interface Network {
  /** The seats on each leg, by an id such as "1-0". */
  seats: Map<string, number>;
  /** By "from to class". */
  trips: Map<string, Trip>;
  periods: Period[];
  /** As many as the fares need, and at least 2. */
  decimals: number;
}

const HUB = 0;
/** Probabilities that were rounded for the file may add up to this much over 1. */
const ROUNDING = 1e-4;
/** A sum this close below 1 is binary noise, and leaves no chance of nobody. */
const NOISE = 1e-12;

/** Reads Topaloglu's format for network revenue management: legs, trips, and periods. */
export function readNetwork(text: string, name: string): Network {
  const lines = new Lines(text, name);
  const periodCount = readCount(lines, 'periods', MARKET_LIMITS.segments);
  const seats = readLegs(lines);
  const { trips, decimals } = readTrips(lines, seats);

  const periods: Period[] = [];
  let first: number | undefined;
  for (let at = 0, requests = 0; at < periodCount; at++) {
    const what = `the last ${periodCount - at} of its ${periodCount} periods`;
    const line = lines.expect(what);
    const number = periodNumber(line, trips.size);
    first ??= Math.min(number, 1);
    if (number !== first + at) {
      throw new InputError(line.place, `expected period ${first + at}, but found ${number}`);
    }
    periods.push(readPeriod(line, trips));
    requests += periods[at].requests.length;
    if (requests > FILE_LIMITS.networkRequests) {
      const limit = `${FILE_LIMITS.networkRequests} probabilities above 0`;
      throw new InputError(line.place, `is past the limit of ${limit}`);
    }
  }
  const extra = lines.next();
  if (extra) {
    throw new InputError(extra.place, `comes after the last of the file's ${periodCount} periods`);
  }
  return { seats, trips, periods, decimals };
}

function readCount(lines: Lines, noun: string, most: number): number {
  const { text, place } = lines.expect(`the number of ${noun}`);
  if (!/^\d+$/.test(text)) {
    throw new InputError(place, `expected the number of ${noun}, but found ${quoted(text)}`);
  }
  const count = Number(text);
  if (count >= 1 && count <= most) return count;
  throw new InputError(place, `a network needs 1 to ${most} ${noun}, and this has ${count}`);
}

function readLegs(lines: Lines): Network['seats'] {
  const count = readCount(lines, 'legs', MARKET_LIMITS.items);
  const legs: Network['seats'] = new Map();
  while (legs.size < count) {
    const what = `leg ${legs.size + 1} of ${count}`;
    const line = lines.expect(what);
    const { place } = line;
    const words = wordsOf(line, what, 'from to seats');
    const [from, to, seats] = words.map((word) => wholeNumber(word, place));
    const id = `${from}-${to}`;
    if ((from === HUB) === (to === HUB)) {
      throw new InputError(place, `the leg ${id} must join the hub, place ${HUB}, to a spoke`);
    }
    if (legs.has(id)) throw new InputError(place, `the leg ${id} is listed twice`);
    if (seats > MARKET_LIMITS.stock) {
      throw new InputError(place, `has ${seats} seats; the limit is ${MARKET_LIMITS.stock}`);
    }
    legs.set(id, seats);
  }
  return legs;
}

function readTrips(lines: Lines, seats: Network['seats']): Pick<Network, 'trips' | 'decimals'> {
  const count = readCount(lines, 'trips', FILE_LIMITS.networkTrips);
  const trips: Network['trips'] = new Map();
  let decimals = USUAL_DECIMALS;
  let highest = { fare: 0, place: '' };
  while (trips.size < count) {
    const what = `trip ${trips.size + 1} of ${count}`;
    const line = lines.expect(what);
    const { place } = line;
    const words = wordsOf(line, what, 'from to class fare');
    const key = tripKey(words.slice(0, 3), place);
    if (trips.has(key)) throw new InputError(place, `the trip [ ${key} ] is listed twice`);
    const legs = legsOf(key, place);
    const missing = legs.find((leg) => !seats.has(leg));
    if (missing) throw new InputError(place, `needs the leg ${missing}, which is not listed`);
    const fare = parseQuantity(words[3], place);
    while (Number(fare.toFixed(decimals)) !== fare) {
      if (++decimals <= MAX_DECIMALS) continue;
      throw new InputError(place, `the fare ${words[3]} has more than ${MAX_DECIMALS} decimals`);
    }
    if (fare > highest.fare) highest = { fare, place };
    trips.set(key, { legs, fare });
  }
  // How large a fare may be depends on the decimals, which any other fare can raise.
  parseRealAmount(highest.fare, decimals, highest.place);
  return { trips, decimals };
}

const tripKey = (words: string[], place: string): string =>
  words.map((word) => wholeNumber(word, place)).join(' ');

/** A trip between two spokes changes at the hub. */
function legsOf(key: string, place: string): string[] {
  const [from, to] = key.split(' ').map(Number);
  if (from === to) throw new InputError(place, `the trip [ ${key} ] ends where it starts`);
  return from === HUB || to === HUB ? [`${from}-${to}`] : [`${from}-${HUB}`, `${HUB}-${to}`];
}

function periodNumber({ text, place }: Line, tripCount: number): number {
  const number = /^\d+(?= ?\[)/.exec(text);
  if (number) return Number(number[0]);
  const form = `a period's number and "[ from to class ] probability" for ${tripCount} trips`;
  throw new InputError(place, `expected ${form}, but found ${quoted(text)}`);
}

function readPeriod({ text, place }: Line, trips: Network['trips']): Period {
  const unmet = new Map(trips);
  const requests: Period['requests'] = [];
  let sum = 0;
  for (const entry of text.split('[').slice(1)) {
    const words = /^ ?(\S+) (\S+) ([^ \]]+) ?\] ?(\S+) ?$/.exec(entry)?.slice(1);
    if (!words) {
      const found = quoted(`[${entry}`);
      throw new InputError(place, `expected "[ from to class ] probability", but found ${found}`);
    }
    const key = tripKey(words.slice(0, 3), place);
    const trip = unmet.get(key);
    if (!trip) {
      const fault = trips.has(key) ? 'comes twice' : 'is not among the trips';
      throw new InputError(place, `[ ${key} ] ${fault}`);
    }
    unmet.delete(key);
    const probability = parseQuantity(words[3], `${place}, [ ${key} ]`);
    if (probability > 0) requests.push({ trip, probability });
    sum += probability;
  }
  // Taking a missing trip for 0 would hide a line that was cut short.
  const [missing] = unmet.keys();
  if (missing) throw new InputError(place, `has no probability for [ ${missing} ]`);
  if (sum > 1 + ROUNDING) {
    const total = Number(sum.toPrecision(6));
    throw new InputError(place, `the probabilities add up to ${total}, which is more than 1`);
  }
  return { requests, nobody: sum < 1 - NOISE ? Number((1 - sum).toFixed(14)) : 0 };
}
