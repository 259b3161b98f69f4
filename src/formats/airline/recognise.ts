import { tidy } from '../reading/cells.js';

/** Holds the first period of any usual network, and the opening lines of every one. */
const LOOKED_AT = 100_000;

/** The number of periods, the number of legs, and the first leg. */
const OPENING = /^\d+\n\d+\n\d+ \d+ \d+(\n|$)/;
/** A period's first two trips, which mark a network even if its opening is damaged. */
const PERIOD = /^\d+( ?\[ ?\d+ \d+ \d+ ?\] ?\d\S*){2}/m;

export function isAirlineNetwork(text: string): boolean {
  const lines = text
    .slice(0, LOOKED_AT)
    .split('\n')
    .map((line) => tidy(line.split('#', 1)[0]));
  const start = lines.filter(Boolean).join('\n');
  return OPENING.test(start) || PERIOD.test(start);
}

/** Why a reader of samples or of markets refuses such a file. */
export const networkRefusal = (wanted: string): string =>
  `is an airline network, not ${wanted}; make a market file of it with "sibyl import FILE --market > market.json"`;
