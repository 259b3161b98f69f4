import { createHash } from 'node:crypto';
import { query } from '../support/database.js';
import { useServer } from '../support/shared-server.js';

const server = useServer();

// Over a megabyte, so the body is parsed in another process and its samples are stored in pieces.
// Each character of the item's id has two halves, which the end of a piece could part.
const item = '🎟'.repeat(40);
const samples = Array.from({ length: 11_000 }, (_, at) => ({
  unitDemand: { [item]: 1 + (at % 7) },
}));
const marketOf = (values: unknown) => ({
  items: [{ id: item }],
  segments: [{ id: 'all', count: 2, values }],
  policy: { kind: 'first-come' },
  decimals: 2,
});

test('many inline samples are stored as they were sent, in a sample set, a market and an auction', async () => {
  const set = await server.api.post('sample-sets', { name: 'Made up', samples });
  const { spec } = await server.api.post('markets', { spec: marketOf(samples) });
  for (const id of [set.id, spec.segments[0].values.sampleSet]) {
    const stored = await server.api.get(`sample-sets/${id}/samples`);
    expect(JSON.stringify(stored) === JSON.stringify(samples)).toBe(true);
  }
  await server.api.post('auctions', { market: marketOf(samples) });
  const [{ text, hash }] = await query(
    server.databaseUrl,
    'SELECT text, hash FROM auction_markets',
  );
  expect(text === JSON.stringify(marketOf(samples))).toBe(true);
  expect(hash).toBe(createHash('sha256').update(text).digest('hex'));
});

test('a mistake among many inline samples is refused with its place', async () => {
  const market = marketOf(samples.with(10_500, { unitDemand: { [item]: -1 } }));
  const { status, body } = await server.api.send('POST', 'auctions', { body: { market } });
  expect([status, body.place]).toEqual([400, expect.stringContaining('segments[0].values[10500]')]);
});
