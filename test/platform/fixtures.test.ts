import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { restore } from '../../src/server/platform/backup/restore.js';
import { packagePath, packageVersion } from '../../src/package-root.js';
import { verifyRecord } from '../../src/sale/check/verify.js';
import { BareBidder, disconnectBidders } from '../support/auction.js';
import { sibylIn } from '../support/command.js';
import { createDatabase } from '../support/database.js';
import { scratchFolder } from '../support/scratch-folder.js';
import { startServer, type TestServer } from '../support/server.js';
import { RELEASES } from '../upgrade/releases.js';

const scratch = scratchFolder();
const { json } = sibylIn(scratch.path);

test('this version has left fixtures for later ones (`npm run fixtures`)', () => {
  expect(RELEASES).toContain(packageVersion());
});

describe.each(RELEASES)('what version %s stored', (version) => {
  const path = (name: string) => packagePath(`test/fixtures/${version}/${name}`);
  const facts = JSON.parse(readFileSync(path('facts.json'), 'utf8'));
  let server: TestServer | undefined;
  const get = (route: string) => server!.api.as(facts.token).get(route);

  beforeAll(async () => {
    const databaseUrl = await createDatabase();
    await restore(databaseUrl, path('database.sql'));
    server = await startServer({ databaseUrl });
  });
  afterAll(() => {
    disconnectBidders();
    return server?.kill();
  });

  test('still signs in its account, and has its samples and its market', async () => {
    const { username, password, role } = facts.account;
    expect(await server!.api.as().post('session', { username, password })).toMatchObject({ role });
    expect(await get(`sample-sets/${facts.sampleSet.id}/samples`)).toEqual(facts.sampleSet.samples);
    expect(await get(`markets/${facts.market.id}`)).toMatchObject(facts.market);
  });

  test('gives the same sales and the same audit file for its finished auction', async () => {
    const { id, allocations } = facts.finished;
    expect((await get(`auctions/${id}/allocations`)).data).toMatchObject(allocations);
    expect(await get(`auctions/${id}/audit`)).toBe(readFileSync(path('audit.jsonl'), 'utf8'));
    expect(await json('verify', path('audit.jsonl'))).toMatchObject({ ok: true });
  });

  test.each(readdirSync(path('records')))('has a record that checks out: %s', async (name) => {
    const lines = readFileSync(path(`records/${name}`), 'utf8').split('\n');
    expect(await verifyRecord(lines)).toMatchObject({ ok: true });
  });

  // Version 0.1.0 had none of these.
  if (version !== '0.1.0') {
    test('gives the same orders, shop pages, pictures and practice rounds', async () => {
      for (const [route, reply] of Object.entries<object>(facts.replies)) {
        expect(await get(route)).toMatchObject(reply);
      }
      for (const [address, hash] of Object.entries(facts.pictures)) {
        const bytes = await (await fetch(server!.url + address)).arrayBuffer();
        expect(createHash('sha256').update(Buffer.from(bytes)).digest('hex')).toBe(hash);
      }
    });
  }

  test('honours the open offer of its half-run auction, which then ends and verifies', async () => {
    const { id, tokens, offers, allocations } = facts.halfRun;
    const [, holder, lodger, latecomer] = tokens.map(
      (token: string) => new BareBidder(server!.url, token),
    );
    expect(await holder.offer()).toMatchObject({ id: offers[1].id, options: offers[1].options });
    const seat = offers[1].options.find(({ items }: any) => items.join() === 'seat');
    expect(await holder.take('seat')).toMatchObject({ allocation: seat });
    expect((await lodger.done()).allocation.items).toEqual(['table']);
    await latecomer.send('join');
    await latecomer.take();

    const items = [
      { id: 'seat', remaining: 3 },
      { id: 'table', remaining: 0 },
    ];
    expect(await get(`auctions/${id}`)).toMatchObject({ status: 'closed', items });
    expect((await get(`auctions/${id}/allocations`)).data[0]).toMatchObject(allocations[0]);
    const audit = scratch.write('audit.jsonl', await get(`auctions/${id}/audit`));
    expect(await json('verify', audit)).toMatchObject({ ok: true });
  });
});
