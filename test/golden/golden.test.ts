import { readFileSync } from 'node:fs';
import { createMarket } from '../../src/engine/market/market.js';
import { situationOf } from '../../src/engine/market/situation.js';
import { offerOptions } from '../../src/engine/pricing/offer.js';
import { createPricer } from '../../src/engine/pricing/pricer.js';
import { createRandom } from '../../src/engine/random.js';
import { play } from './play.js';

const engine = { createMarket, createPricer, createRandom, offerOptions, situationOf };
const recorded = readFileSync('test/fixtures/golden/engine-1.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(recorded)('$name has the menus that were recorded', async ({ spec, seed, played }) => {
  expect(await play(engine, spec, { seed })).toEqual(played);
});
