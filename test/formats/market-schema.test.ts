import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { parse } from 'yaml';
import { parseMarketSpec } from '../../src/engine/market/schema.js';
import { findPolicy } from '../../src/engine/versions/policy-table.js';
import { exampleIds, examplePath } from '../../src/formats/markets/examples.js';
import { marketJsonSchema } from '../../src/formats/markets/market-schema.js';

const published = JSON.parse(readFileSync('dist/market.schema.json', 'utf8'));
const fitsSchema = new Ajv({ strict: false }).compile(published);

function fitsValidator(market: unknown): boolean {
  try {
    const { policy = { kind: 'auto' } } = parseMarketSpec(market);
    // The schema lets any other kind pass, since it may be a user's own.
    if (policy.kind !== 'x') findPolicy(policy);
    return true;
  } catch {
    return false;
  }
}

/** The value, changed in each single place: a key dropped or added, or a part replaced. */
function* slips(value: unknown): Generator<unknown> {
  yield* [-1, 0.5, 'x', null, [], {}];
  if (typeof value !== 'object' || value === null) return;
  if (Array.isArray(value)) {
    yield [...value, value[0]];
    for (const first of slips(value[0])) yield value.with(0, first);
    return;
  }
  yield* [
    { ...value, typo: 1 },
    { ...value, xos: [] },
  ];
  for (const [key, part] of Object.entries(value)) {
    yield Object.fromEntries(Object.entries(value).filter(([other]) => other !== key));
    for (const changed of slips(part)) yield { ...value, [key]: changed };
  }
}

test('the published schema is the one that the validator gives', () => {
  expect(published).toEqual(marketJsonSchema());
});

test('the schema takes every example, and judges each slip in one as the validator does', async () => {
  let refused = 0;
  for (const id of await exampleIds()) {
    const example = parse(readFileSync(await examplePath(id), 'utf8'));
    expect([id, fitsSchema(example)]).toEqual([id, true]);
    const markets = [...slips(example)];
    expect(markets.filter((market) => fitsSchema(market) !== fitsValidator(market))).toEqual([]);
    refused += markets.filter((market) => !fitsSchema(market)).length;
  }
  expect(refused).toBeGreaterThan(1_000);
});
