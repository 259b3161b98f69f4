// Records the menus of the newest engine, for the golden test to hold it to. Run it for the last
// time when that engine is released.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createMarket } from '../dist/engine/market/market.js';
import { situationOf } from '../dist/engine/market/situation.js';
import { offerOptions } from '../dist/engine/pricing/offer.js';
import { PastTurns } from '../dist/engine/pricing/past-turns.js';
import { createPricer } from '../dist/engine/pricing/pricer.js';
import { createRandom } from '../dist/engine/random.js';
import { newestEngine } from '../dist/engine/versions/engines.js';
import { loadExample } from '../dist/formats/markets/examples.js';
import { MARKETS } from '../test/golden/markets.js';
import { play } from '../test/golden/play.js';

const SEED = 'golden';
const EXAMPLE_SAMPLES = 200;
const engine = { createMarket, createPricer, createRandom, offerOptions, situationOf, PastTurns };

const markets = { ...MARKETS };
for (const file of readdirSync('examples').filter((name) => name.endsWith('.yaml'))) {
  const name = file.replace('.yaml', '');
  const spec = await loadExample(name);
  markets[`the ${name} example`] = {
    ...spec,
    pricing: { ...spec.pricing, samples: EXAMPLE_SAMPLES },
  };
}

const lines = [];
for (const [name, spec] of Object.entries(markets)) {
  const played = await play(engine, spec, { seed: SEED });
  lines.push(JSON.stringify({ name, seed: SEED, spec, played }));
}
const path = `test/fixtures/golden/engine-${newestEngine().version}.jsonl`;
mkdirSync('test/fixtures/golden', { recursive: true });
writeFileSync(path, `${lines.join('\n')}\n`);
console.log(`Wrote ${path}`);
