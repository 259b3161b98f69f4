import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { backUp } from '../../src/server/platform/backup/back-up.js';
import { restore } from '../../src/server/platform/backup/restore.js';
import { connect } from '../../src/server/platform/database/connection/connect.js';
import { disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { createDatabase, query } from '../support/database.js';
import { scratchFolder } from '../support/scratch-folder.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';
import { png, SVG } from './files.js';

const server = useServer();
const scratch = scratchFolder();
afterEach(disconnectBidders);

const NOBODY = { name: null, logo: null, colour: null, introduction: null, contact: null };
const ITEMS = [
  { id: 'seat', stock: 2, reserve: 1, description: 'In the stalls.', group: 'Places' },
  { id: 'programme' },
];

const create = (name: string, more = {}, items: object[] = ITEMS) =>
  TestAuction.create(server, seatMarket(2, 3, { name, items }), more);
const edit = ({ path }: TestAuction, changes: object) =>
  server.api.patch(`${path}/storefront`, changes);
const upload = async (colour: string) => server.api.post('pictures', await png(colour));
const visit = (token: string, headers = {}) =>
  server.api.as().send('POST', 'storefront', { body: { token }, headers });
const isStored = async ({ id }: { id: string }) =>
  (await query(server.databaseUrl, 'SELECT FROM pictures WHERE id = $1', [id])).length > 0;

test('whoever holds a link sees the storefront before, during and after the sale, and nobody else does', async () => {
  const auction = await create('Gala');
  const [bidder, revoked] = await auction.invite(2);
  const link = await auction.post('join-links', { segment: 'fan', cap: 1 });
  const shown = await visit(link.token);
  expect(shown.headers.get('content-encoding')).toBe('gzip');
  expect(shown.body).toEqual({
    auction: { id: auction.id, name: 'Gala' },
    seller: NOBODY,
    items: [
      {
        id: 'seat',
        name: 'seat',
        description: 'In the stalls.',
        group: 'Places',
        picture: null,
        left: 2,
      },
      {
        id: 'programme',
        name: 'programme',
        description: null,
        group: null,
        picture: null,
        left: 1,
      },
    ],
  });
  const uncompressed = await visit(bidder.token, { 'accept-encoding': 'identity' });
  expect([uncompressed.headers.get('content-encoding'), uncompressed.body]).toEqual([
    null,
    shown.body,
  ]);

  await server.api.delete(`${auction.path}/invitations/${revoked.id}`);
  for (const token of [revoked.token, 'made-up', auction.id])
    expect((await visit(token)).status).toBe(404);

  await auction.post('open');
  await bidder.send('join');
  await bidder.take('seat');
  await edit(auction, { seller: { name: 'Made-up Hall' } });
  const during = (await visit(bidder.token)).body;
  expect([during.seller.name, during.items[0].left]).toEqual(['Made-up Hall', 1]);

  await auction.post('close');
  expect((await visit(link.token)).body).toEqual(during);
  expect(await auction.verify()).toMatchObject({ ok: true });
});

test("an edit changes only what it names, and a text follows the market's until it is changed", async () => {
  const auction = await create('Recital');
  const picture = await upload('red');
  await edit(auction, {
    seller: { colour: '#0B7285' },
    items: [{ id: 'seat', picture: picture.id }],
  });
  await edit(auction, { items: [{ id: 'seat', description: 'In the stalls.', group: null }] });
  const items = [{ ...ITEMS[0], description: 'In the circle.', group: 'Seats' }];
  await server.api.patch(auction.path, { market: seatMarket(2, 3, { items }) });
  expect(await auction.get('storefront')).toMatchObject({
    seller: { colour: '#0b7285' },
    items: [{ description: 'In the circle.', group: null, picture }],
  });
});

test('a bad edit is refused with its place, and none of it is stored', async () => {
  const auction = await create('Matinee');
  const before = await auction.get('storefront');
  const good = { id: 'seat', group: 'Changed' };
  const edits = {
    'seller.colour': { seller: { colour: 'red; background: url(x)' } },
    'seller.name': { seller: { name: 'Two\nlines' } },
    'seller.logo': { seller: { name: 'Changed', logo: randomUUID() } },
    'items[1].id': { seller: { name: 'Changed' }, items: [good, { id: 'sofa' }] },
    'items[1].description': { items: [good, { id: 'programme', description: 'x'.repeat(2001) }] },
    'items[0].price': { items: [{ ...good, price: 1 }] },
  };
  for (const [place, body] of Object.entries(edits)) {
    const reply = await server.api.send('PATCH', `${auction.path}/storefront`, { body });
    expect(reply.body).toMatchObject({ status: 400, place });
  }
  expect(await auction.get('storefront')).toEqual(before);
  const refusal = await server.api.send('POST', 'pictures', { body: Buffer.from(SVG) });
  expect(refusal.body).toMatchObject({ status: 400, place: 'picture' });
});

test("a new auction starts from its market's last storefront, or from the last seller's details", async () => {
  const savedMarketId = randomUUID();
  const first = await create('Spring', { savedMarketId });
  const seller = { name: 'Spring Hall', logo: (await upload('green')).id };
  const spring = await edit(first, {
    seller,
    items: [{ id: 'seat', description: 'By the window.' }],
  });
  const other = await create('Autumn');
  expect(await other.get('storefront')).toMatchObject({
    seller: spring.seller,
    items: [{ description: 'In the stalls.' }, {}],
  });
  await edit(other, { seller: { name: 'Autumn Hall' } });
  const again = await create('Spring');
  expect(await again.get('storefront')).toEqual({
    ...spring,
    auction: { id: again.id, name: 'Spring' },
  });
  const renamed = await create('Next spring', { savedMarketId });
  expect(await renamed.get('storefront')).toMatchObject({
    seller: spring.seller,
    items: spring.items,
  });

  await first.post('open');
  await first.post('close');
  const { id } = await first.post('follow-up');
  const { seller: copied, items } = await server.api.get(`auctions/${id}/storefront`);
  expect([copied, items]).toEqual([spring.seller, spring.items]);
});

test('a picture is served to anyone as a picture only, and stored once', async () => {
  const picture = await upload('blue');
  expect(await upload('blue')).toEqual(picture);
  const { headers, body } = await server.api.as().send('GET', picture.large);
  expect(body).toMatch(/^RIFF.*WEBP/s);
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': 'image/webp',
    'x-content-type-options': 'nosniff',
    'cache-control': expect.stringContaining('immutable'),
    'content-security-policy': expect.stringContaining('sandbox'),
  });
  for (const path of [`/pictures/${picture.id}/id.webp`, `/pictures/${randomUUID()}/small.webp`]) {
    expect((await server.api.as().send('GET', path)).status).toBe(404);
  }
});

test('a picture is removed once no storefront shows it, and an upload waits to be saved', async () => {
  const [shared, own, unsaved] = [await upload('navy'), await upload('pink'), await upload('gold')];
  const first = await create('Fair', { practice: true });
  await edit(first, { items: [{ id: 'seat', picture: shared.id }] });
  const second = await create('Fair', { practice: true });
  await edit(first, { items: [{ id: 'programme', picture: own.id }] });

  await server.api.delete(first.path);
  await waitFor(async () => !(await isStored(own)));
  expect(await isStored(shared)).toBe(true);
  await edit(second, { items: [{ id: 'seat', picture: null }] });
  await waitFor(async () => !(await isStored(shared)));
  expect(await isStored(unsaved)).toBe(true);
});

test('a restored backup has the storefronts, and their pictures byte for byte', async () => {
  await edit(await create('Kept'), { items: [{ id: 'seat', picture: (await upload('lime')).id }] });
  const [file, copy] = [join(scratch.path, 'backup.sql'), await createDatabase()];
  const client = await connect(server.databaseUrl);
  await backUp(client, file).finally(() => client.end());
  await restore(copy, file);
  const shown = `
    SELECT * FROM storefronts JOIN storefront_items USING (auction_id)
    JOIN pictures ON pictures.id = picture_id ORDER BY auction_id, item_id`;
  const rows = await query(copy, shown);
  expect(rows).not.toEqual([]);
  expect(rows).toEqual(await query(server.databaseUrl, shown));
});

test('only the preview may be framed, and only by this server', async () => {
  const framing = async (path: string) => {
    const { headers } = await server.api.as().send('GET', path);
    const ancestors = /frame-ancestors ([^;]*)/.exec(headers.get('content-security-policy')!)![1];
    return [headers.get('x-frame-options'), ancestors];
  };
  expect(await framing('/preview')).toEqual(['SAMEORIGIN', "'self'"]);
  for (const path of ['/b', '/admin']) expect(await framing(path)).toEqual(['DENY', "'none'"]);
});
