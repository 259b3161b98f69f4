import { readFileSync } from 'node:fs';
import { createMarket } from '../../src/engine/market/market.js';
import { situationOf } from '../../src/engine/market/situation.js';
import { offerOptions } from '../../src/engine/pricing/offer.js';
import { PastTurns } from '../../src/engine/pricing/past-turns.js';
import { createPricer } from '../../src/engine/pricing/pricer.js';
import { createRandom } from '../../src/engine/random.js';
import { ENGINES } from '../../src/engine/versions/engines.js';
import { play } from './play.js';

const functions = {
  createMarket,
  createPricer,
  createRandom,
  offerOptions,
  situationOf,
  PastTurns,
};

describe.each(ENGINES)('engine $version', ({ version: engine, policies }) => {
  const recorded = readFileSync(`test/fixtures/golden/engine-${engine}.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  test.each(recorded)('gives the recorded menus for $name', async ({ spec, seed, played }) => {
    expect(await play(functions, spec, { engine, seed })).toEqual(played);
  });

  test('has recorded menus for every policy', () => {
    const kinds = new Set(recorded.map(({ spec }) => spec.policy?.kind ?? 'auto'));
    expect(kinds).toEqual(new Set(policies.map(({ kind }) => kind)));
  });
});
