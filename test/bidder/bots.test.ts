import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { Bidder } from '../../src/bidder/index.js';
import { packagePath } from '../../src/package-root.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';
import { MARKET, openSale } from './sales.js';

const server = useServer();

const samples = [
  ...readFileSync(packagePath('docs/bots.md'), 'utf8').matchAll(/```js\n(.*?)```/gs),
];

async function runBot(source: string, link: string): Promise<string> {
  const command = ['--input-type=module', '--eval', source, 'bot.mjs', link];
  return (await promisify(execFile)(process.execPath, command, { cwd: packagePath('.') })).stdout;
}

test('the bots in the docs take ten lines, and buy what saves them most', async () => {
  const sale = await openSale(server.api);
  for (const [at, [, source]] of samples.entries()) {
    expect(source.trim().split('\n').length).toBeLessThanOrEqual(10);
    expect(await runBot(source, sale.links[at])).toContain((await sale.turns())[at].entryHash);
  }
  expect(await sale.turns()).toMatchObject([
    { items: ['keynote'], ending: 'chosen' },
    { items: ['booth'], ending: 'auto-buy' },
  ]);
});

test('a choice made during a pause goes through when the sale resumes', async () => {
  const sale = await openSale(server.api);
  const bidder = new Bidder(sale.links[0]);
  await bidder.join();
  const { id } = (await bidder.offer())!;
  await server.api.post(`${sale.path}/pause`);
  const chosen = bidder.choose(id, ['booth']).finally(() => bidder.close());
  expect(await sale.turns()).toEqual([]);
  await server.api.post(`${sale.path}/resume`);
  expect(await chosen).toMatchObject({ items: ['booth'] });
});

describe('simulated bidders', () => {
  const segments = [
    { id: 'speaker', count: 1, values: [{ unitDemand: { keynote: 4000 } }] },
    { id: 'exhibitor', count: 4, values: [{ unitDemand: { booth: 1500 } }] },
  ];
  const create = async (practice: boolean) =>
    `auctions/${(await server.api.post('auctions', { market: { ...MARKET, segments }, practice })).id}`;
  const fill = (path: string, body: object) =>
    server.api.send('POST', `${path}/simulated-bidders`, { body });

  test('fill the seats that are free, and each buys by the values of its segment', async () => {
    const path = await create(true);
    await server.api.post(`${path}/invitations`, { segment: 'exhibitor', count: 1 });
    expect((await fill(path, { thinkSeconds: 0 })).body).toEqual({ count: 4 });
    expect((await fill(path, {})).body.detail).toMatch(/Every expected bidder is invited/);
    await server.api.post(`${path}/open`);
    await waitFor(async () => (await server.api.get(path)).turns === 4);
    const { data } = await server.api.get(`${path}/allocations`);
    expect(data.map(({ segment, items }: any) => `${segment} ${items}`).sort()).toEqual([
      ...Array(3).fill('exhibitor booth'),
      'speaker keynote',
    ]);
  });

  test('come in the proportions of the market when they are counted', async () => {
    const path = await create(true);
    await fill(path, { count: 10 });
    expect((await server.api.get(path)).segments).toMatchObject([{ waiting: 2 }, { waiting: 8 }]);
  });

  test('are refused in a real auction, an ended one, and past the limit', async () => {
    const [real, ended] = [await create(false), await create(true)];
    expect((await fill(real, {})).body).toMatchObject({ code: 'conflict' });
    expect((await server.api.get(`${real}/invitations`)).total).toBe(0);
    expect((await fill(ended, { count: 1001 })).body).toMatchObject({ code: 'invalid_input' });
    await server.api.post(`${ended}/cancel`);
    expect((await fill(ended, {})).status).toBe(409);
  });
});
