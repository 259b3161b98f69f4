import { InputError } from '../engine/errors.js';
import { type Network, readNetwork } from '../formats/airline/network.js';
import { marketOfNetwork } from '../formats/airline/network-market.js';
import { marketToJson } from '../formats/markets/market-file.js';
import { decodeText } from '../formats/reading/text.js';
import { dashed } from './flags.js';
import { countOf, print, printJson, table, wrap } from './output.js';

interface NetworkFlags {
  encoding?: string;
  json?: boolean;
  market?: boolean;
}

const MOST_LEGS_SHOWN = 20;

/** What `sibyl import` does with an airline network, which is a whole market and not samples. */
export function importNetwork(bytes: Uint8Array, path: string, flags: NetworkFlags): void {
  const { encoding, json, market, ...others } = flags;
  const [other] = Object.keys(others);
  if (other) {
    const flag = `--${dashed(other)}`;
    throw new InputError(flag, `does not apply to ${path}, which is an airline network`);
  }
  // Only comments hold words, so a guessed encoding needs no warning.
  const network = readNetwork(decodeText(bytes, path, encoding).text, path);
  if (json) printJson({ layout: 'airline-network', market: marketOfNetwork(network, path) });
  else if (market) print(marketToJson(marketOfNetwork(network, path)));
  else print(...describeNetwork(network));
}

function describeNetwork({ seats, trips, periods }: Network): string[] {
  const wanted = new Map<string, number>();
  for (const { trip, probability } of periods.flatMap(({ requests }) => requests)) {
    for (const leg of trip.legs) wanted.set(leg, (wanted.get(leg) ?? 0) + probability);
  }
  const rows = [...seats]
    .slice(0, MOST_LEGS_SHOWN)
    .map(([leg, count]) => [leg, String(count), (wanted.get(leg) ?? 0).toFixed(1)]);
  const hidden = seats.size - rows.length;
  const more = hidden > 0 ? `\nand ${countOf(hidden, 'more leg')}` : '';
  return [
    `${countOf(trips.size, 'trip')} on ${countOf(seats.size, 'leg')}, over ${countOf(periods.length, 'period')}\n` +
      'Read as an airline network.',
    table([['Leg', 'Seats', 'Expected requests'], ...rows]) + more,
    wrap('--market prints a market file with an item for each leg and a bidder for each period.'),
  ];
}
