import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { query } from '../support/database.js';
import { scratchFolder } from '../support/scratch-folder.js';
import { startServer, type TestServer } from '../support/server.js';
import { waitFor } from '../support/wait.js';

const folder = scratchFolder();
const [ENTERED, GATE] = ['entered', 'gate'].map((name) => join(folder.path, name));
let server: TestServer;

/** Holds its thread for as long as the gate file exists, as a long computation would. */
const GATED_POLICY = `
  import { existsSync, writeFileSync } from 'node:fs';
  export default {
    name: 'gated',
    prepare() {
      writeFileSync(${JSON.stringify(ENTERED)}, String(process.pid));
      while (existsSync(${JSON.stringify(GATE)})) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      }
    },
    decide: () => [],
  };`;

beforeAll(async () => {
  server = await startServer({
    args: ['--policy-module', folder.write('gated.mjs', GATED_POLICY)],
  });
});
beforeEach(() => rmSync(ENTERED, { force: true }));
afterEach(() => rmSync(GATE, { force: true }));
afterAll(() => server.stop());

const seats = (...values: number[]) => values.map((seat) => ({ unitDemand: { seat } }));
const LOTTERY = {
  name: 'One seat',
  items: [{ id: 'seat' }],
  segments: [{ id: 'fan', count: 1, values: seats(10, 20) }],
  policy: { kind: 'lottery', chance: 0.5 },
};
const withValues = (values: unknown) => ({ segments: [{ id: 'fan', count: 1, values }] });
const save = (changes: object = {}) =>
  server.api.post('markets', { spec: { ...LOTTERY, ...changes } });
const priceIn = async ({ id }: { id: string }) =>
  (await server.api.get(`markets/${id}/menu`)).options.find(({ items }: any) => items.length).price;
const everything = () =>
  query(
    server.databaseUrl,
    'SELECT spec FROM markets UNION ALL SELECT samples FROM sample_set_versions ORDER BY 1',
  );

describe('a saved market', () => {
  test("follows its samples' newest version, unless it is held at one", async () => {
    const market = await save();
    const { sampleSet } = market.spec.segments[0].values;
    const held = await save(withValues({ sampleSet, version: 1 }));
    await server.api.patch(`sample-sets/${sampleSet}`, { samples: seats(100, 200) });
    expect([await priceIn(market), await priceIn(held)]).toEqual(['150.00', '15.00']);
  });

  test('keeps its samples from being deleted until it is deleted itself', async () => {
    const { id, spec } = await save();
    const path = `sample-sets/${spec.segments[0].values.sampleSet}`;
    expect((await server.api.send('DELETE', path)).body.detail).toMatch('used by "One seat"');
    await server.api.delete(`markets/${id}`);
    await server.api.delete(path);
    expect((await server.api.send('GET', path)).status).toBe(404);
  });

  test('may sell only some of the items that its samples value', async () => {
    const samples = [10, 20].map((seat) => ({ additive: { seat, poster: 500 } }));
    const set = await server.api.post('sample-sets', { name: 'Wide', samples });
    expect(await priceIn(await save(withValues({ sampleSet: set.id })))).toBe('15.00');
  });

  test('warns of a missing reserve, few samples and an item that nobody values', async () => {
    const { id } = await save({ items: [{ id: 'seat' }, { id: 'poster', reserve: 1 }] });
    expect((await server.api.get(`markets/${id}/warnings`)).warnings).toEqual([
      expect.stringContaining('No reserve is set for "seat".'),
      expect.stringContaining('only 2 samples'),
      expect.stringContaining('any value on "poster"'),
    ]);
  });

  test('is exported as a file that imports to the same market', async () => {
    const { id } = await server.api.post('markets', { example: 'conference' });
    const text = await server.api.get(`markets/${id}/file`);
    const copy = await server.api.post('markets/import?fileName=copy.yaml', Buffer.from(text));
    expect(await server.api.get(`markets/${copy.id}/file`)).toBe(text);
    const menuOf = (market: string) => server.api.get(`markets/${market}/menu?segment=enterprise`);
    expect(await menuOf(copy.id)).toEqual(await menuOf(id));
  });
});

describe('a wrong market', () => {
  test.each([
    [{ items: [{ id: 'seat', reserve: -1 }] }, 'items[0].reserve'],
    [{ items: [{ id: 'seat', stok: 1 }] }, 'items[0]'],
    [{ items: [{ id: 'stool' }] }, 'segments[0].values[0].unitDemand.seat'],
    [{ order: ['fan', 'fan'] }, 'order'],
    [{ policy: { kind: 'lottery' } }, 'policy.chance'],
    [{ policy: { kind: 'fixed-prices', prices: {} } }, 'policy.prices'],
    [withValues([]), 'segments[0].values'],
    [withValues({ sampleSet: 'none' }), 'segments[0].values'],
    [withValues(seats(0.001)), 'segments[0].values[0].unitDemand.seat'],
  ])('%j is refused at %s, and nothing is stored or replaced', async (changes, place) => {
    const { id } = await save();
    const before = await everything();
    const body = { spec: { ...LOTTERY, ...changes } };
    expect((await server.api.send('PUT', `markets/${id}`, { body })).body).toMatchObject({
      status: 400,
      place,
    });
    expect(await everything()).toEqual(before);
  });

  test('in a file is refused with its line', async () => {
    const lines = [
      'segments:',
      '  - { id: fan, count: 1, values: [{ additive: { seat: 5 } }] }',
      'items:',
    ];
    const body = Buffer.from([...lines, '  - { id: seat, reserve: -1 }'].join('\n'));
    const reply = await server.api.send('POST', 'markets/import?fileName=sale.yaml', { body });
    expect(reply.body.detail).toBe('sale.yaml line 4, items[0].reserve: -1 is negative');
  });

  test('cannot make the server read a file or load code', async () => {
    const file = folder.write('private.csv', 'bidder,items,value\nA,seat,10\n');
    const module = folder.write('other.mjs', GATED_POLICY);
    const example = folder.write('other.yaml', JSON.stringify(LOTTERY)).replace('.yaml', '');
    const refusalOf = async (body: object) =>
      (await server.api.send('POST', 'markets', { body })).body.detail;
    expect(await refusalOf({ spec: { ...LOTTERY, ...withValues({ file }) } })).toMatch(
      'opens no files',
    );
    expect(await refusalOf({ spec: { ...LOTTERY, policy: { kind: module } } })).toMatch(
      'unknown policy',
    );
    expect(await refusalOf({ example })).toMatch('no such example');
  });
});

test('a market file that names sample files takes them from uploads of the same name', async () => {
  const upload = 'sample-sets/upload?fileName=conference-bids.csv&segmentColumn=type';
  const { data } = await server.api.post(upload, readFileSync('examples/conference-bids.csv'));
  const { spec } = await server.api.post(
    'markets/import?fileName=a.yaml',
    readFileSync('examples/conference.yaml'),
  );
  for (const { id, values } of spec.segments) {
    expect(data).toContainEqual(
      expect.objectContaining({ id: values.sampleSet, name: `conference-bids: ${id}` }),
    );
  }
});

test('the server answers while a menu is being computed', async () => {
  const [slow, quick] = [await save({ policy: { kind: 'gated' } }), await save()];
  rmSync(ENTERED, { force: true });
  folder.write('gate', '');
  const menu = server.api.get(`markets/${slow.id}/menu`);
  await waitFor(() => existsSync(ENTERED));
  expect(await priceIn(quick)).toBe('15.00');
  rmSync(GATE);
  expect((await menu).policy).toBe('gated');
});

test('work that dies outright fails its own request, and the server carries on', async () => {
  const market = await save({ policy: { kind: 'gated' } });
  rmSync(ENTERED);
  folder.write('gate', '');
  const menu = server.api.send('GET', `markets/${market.id}/menu`);
  const pid = await waitFor(() => existsSync(ENTERED) && readFileSync(ENTERED, 'utf8'));
  process.kill(Number(pid), 'SIGKILL');
  expect((await menu).body).toMatchObject({ status: 503, code: 'unavailable' });
  expect(await priceIn(await save())).toBe('15.00');
});

describe('a rehearsal', () => {
  const start = async (marketId: string, more: object = {}) =>
    `rehearsals/${(await server.api.post('rehearsals', { marketId, runs: 20, ...more })).id}`;
  const ended = (path: string) =>
    waitFor(async () => {
      const rehearsal = await server.api.get(path);
      return !['queued', 'running'].includes(rehearsal.status) && rehearsal;
    });
  async function startHeld(marketId: string): Promise<string> {
    folder.write('gate', '');
    const path = await start(marketId, { policies: [{ kind: 'gated' }] });
    await waitFor(() => existsSync(ENTERED));
    return path;
  }

  test('reports on each policy, and is outdated by new samples but not by a new name', async () => {
    const { id, spec } = await save();
    const policies = [{ kind: 'lottery', chance: 0.25 }, { kind: 'first-come' }];
    const path = await start(id, { policies, runs: 2000 });
    const { status, progress, reports } = await ended(path);
    expect([status, progress]).toEqual(['done', 1]);
    // At a price of 20 a quarter of the bidders buy; given away, the seat is worth 15 on average.
    for (const [at, welfare] of [5, 15].entries()) {
      const { mean, stderr } = reports[at].welfare.posted;
      expect(Math.abs(mean - welfare)).toBeLessThan(4 * stderr);
    }

    await server.api.put(`markets/${id}`, { spec: { ...spec, name: 'Renamed' } });
    expect((await server.api.get(path)).outdated).toBe(false);
    await server.api.patch(`sample-sets/${spec.segments[0].values.sampleSet}`, {
      samples: seats(1),
    });
    expect((await server.api.get(path)).outdated).toBe(true);
  });

  test('that is cancelled gives way at once to the next, which fails with its reason', async () => {
    const { id } = await save();
    const held = await startHeld(id);
    const next = await start(id, { policies: [{ kind: 'fixed-prices', prices: {} }] });
    expect((await server.api.get(next)).status).toBe('queued');
    await server.api.post(`${held}/cancel`);
    expect(await ended(next)).toMatchObject({
      status: 'failed',
      error: 'policy.prices: "seat" has no price',
    });
    expect(await server.api.get(held)).toMatchObject({ status: 'cancelled', reports: null });
  });

  test('with an unknown policy or too many runs is refused, and not queued', async () => {
    const { id: marketId } = await save();
    for (const wrong of [
      { policies: [{ kind: 'none' }] },
      { policies: [{}] },
      { runs: 1e9 },
      { holdout: 1 },
    ]) {
      const reply = await server.api.send('POST', 'rehearsals', { body: { marketId, ...wrong } });
      expect(reply.status).toBe(400);
    }
    expect(await server.api.get(`rehearsals?marketId=${marketId}`)).toEqual({ data: [] });
  });

  test('is finished after its server is killed', async () => {
    const path = await startHeld((await save()).id);
    await server.kill();
    rmSync(GATE);
    await server.restart();
    expect((await ended(path)).status).toBe('done');
  });
});
