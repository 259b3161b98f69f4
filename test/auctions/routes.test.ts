import { once } from 'node:events';
import { BareBidder, disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { query } from '../support/database.js';
import { useServer } from '../support/shared-server.js';

const server = useServer();
afterEach(disconnectBidders);

const draft = (settings = {}) => TestAuction.create(server, seatMarket(2, 4), settings);
const refusal = async (method: string, path: string, body?: unknown) =>
  (await server.api.send(method, path, { body })).body;
const handshakeError = async (token: string) =>
  (await once(new BareBidder(server.url, token).socket as any, 'connect_error'))[0].data.code;

describe('an auction', () => {
  test('answers each command with its new status, or with a conflict', async () => {
    const auction = await draft();
    const replies = [];
    for (const command of ['pause', 'open', 'open', 'skip', 'pause', 'resume', 'close', 'cancel']) {
      replies.push((await server.api.send('POST', `${auction.path}/${command}`)).body.status);
    }
    expect(replies).toEqual([409, 'open', 'open', 409, 'paused', 'open', 'closed', 409]);
    expect((await (await draft()).post('cancel')).status).toBe('cancelled');
  });

  test('skips the offer that is named', async () => {
    const auction = await draft();
    const [bidder] = await auction.queue(2);
    await auction.post('open');
    await auction.post('skip', { offerId: (await bidder.offer()).id.toUpperCase() });
    expect((await bidder.done()).allocation).toMatchObject({ ending: 'skipped', items: [] });
  });

  test('with a fault in it is refused by place and cause, and nothing is stored', async () => {
    const segment = (values: unknown) => ({ segments: [{ id: 'fan', count: 1, values }] });
    const cases: [object, object, RegExp][] = [
      [segment([]), {}, /^segments\[0\].values: /],
      [segment([{ additive: { sofa: 1 } }]), {}, /values\[0\].additive.sofa: unknown item/],
      [segment([{ additive: { seat: -1 } }]), {}, /negative/],
      [segment({ file: 'bids.csv' }), {}, /only in a market file on disk/],
      [segment({ sampleSet: 'none' }), {}, /no sample set/],
      [segment(7), {}, /^segments\[0\].values: expected a list/],
      [{ segments: [null] }, {}, /^segments\[0\]: /],
      [{ curency: 'USD' }, {}, /did you mean "currency"/],
      [{ policy: { kind: 'psychic' } }, {}, /^policy.*psychic/],
      [{}, { turnSeconds: 0 }, /^turnSeconds: /],
      [{}, { order: 'fixed' }, /^order: .*needs a market/],
      [{}, { schedule: { timeZone: 'Mars/Olympus' } }, /^schedule.timeZone: /],
    ];
    const markets = () => query(server.databaseUrl, 'SELECT count(*) FROM auction_markets');
    const before = await markets();
    for (const [change, settings, detail] of cases) {
      const body = { market: seatMarket(1, 1, change), ...settings };
      const expected = { status: 400, detail: expect.stringMatching(detail) };
      expect(await refusal('POST', 'auctions', body)).toMatchObject(expected);
    }
    expect(await markets()).toEqual(before);
  });

  test('that does not exist is not found, on every route', async () => {
    for (const id of ['nonsense', '00000000-0000-4000-8000-000000000000']) {
      for (const part of ['', '/live', '/allocations', '/export', '/audit', '/invitations']) {
        expect((await refusal('GET', `auctions/${id}${part}`)).code).toBe('not_found');
      }
      expect((await refusal('POST', `auctions/${id}/open`)).code).toBe('not_found');
    }
  });

  test('is listed newest first, a page at a time', async () => {
    const [older, newer] = [await draft(), await draft()];
    const page = await server.api.get('auctions?limit=1');
    const next = await server.api.get(`auctions?limit=1&cursor=${page.nextCursor}`);
    expect([page.data[0].id, next.data[0].id]).toEqual([newer.id, older.id]);
  });

  test('can be deleted only if it was practice, which sends its bidders away', async () => {
    const [real, practice] = [await draft(), await draft({ practice: true })];
    const [bidder] = await practice.queue(2);
    await practice.post('open');
    await bidder.take('seat');
    const gone = once(bidder.socket as any, 'disconnect');
    await server.api.delete(practice.path);
    await gone;
    expect((await refusal('GET', practice.path)).status).toBe(404);
    expect((await refusal('DELETE', real.path)).status).toBe(409);
  });
});

describe('a draft', () => {
  test('with a new market keeps its invitations, empties its queue, and freezes on opening', async () => {
    const auction = await draft();
    const [bidder] = await auction.queue(1);
    const values = [{ unitDemand: { seat: 9 } }];
    const guests = { id: 'guest', count: 1, values };
    const withoutFans = { market: seatMarket(7, 0, { segments: [guests] }) };
    expect((await refusal('PATCH', auction.path, withoutFans)).detail).toMatch(/no segment "fan"/);

    const market = seatMarket(7, 0, { segments: [guests, { id: 'fan', count: 1, values }] });
    expect(await server.api.patch(auction.path, { market })).toMatchObject({
      items: [{ remaining: 7 }],
      segments: [{ seats: 0 }, { seats: 1, waiting: 0 }],
    });
    await bidder.until(
      ({ status, auction }) => status === 'invited' && auction.items[0].stock === 7,
    );
    await bidder.send('join');
    await auction.post('open');
    expect((await refusal('PATCH', auction.path, { market: seatMarket(9, 1) })).status).toBe(409);
    await bidder.take('seat');
    expect(await auction.verify()).toMatchObject({ ok: true, sales: 1 });
  });

  test('keeps a start time that is saved three times where it is', async () => {
    const opens = { local: '2040-11-04T01:30', occurrence: 'later' };
    const auction = await draft({ schedule: { timeZone: 'America/New_York', opens } });
    for (let saves = 0; saves < 3; saves++) {
      const saved = await server.api.patch(auction.path, {
        schedule: (await auction.get()).schedule,
      });
      expect(saved).toMatchObject({ opensAt: '2040-11-04T06:30:00.000Z', schedule: { opens } });
    }
    expect((await server.api.patch(auction.path, { schedule: null })).opensAt).toBeNull();
  });

  test('shows a bidder no time beyond the closing, wherever that is moved to', async () => {
    const auction = await draft();
    const [bidder] = await auction.queue(1);
    await auction.post('open');
    const { expiresAt } = await bidder.offer();
    const local = new Date(Date.parse(expiresAt) - 60_000).toISOString().slice(0, 19);
    await server.api.patch(auction.path, { schedule: { timeZone: 'UTC', closes: { local } } });
    const { offer } = await bidder.until(({ auction }) => auction.closesAt);
    expect(offer!.expiresAt).toBe(`${local}.000Z`);
    await server.api.patch(auction.path, { schedule: null });
    expect((await bidder.until(({ auction }) => !auction.closesAt)).offer).toMatchObject({
      expiresAt,
    });
  });

  test('opens and closes by itself at its times, with nobody connected', async () => {
    const auction = await draft();
    const inSeconds = (seconds: number) => ({
      local: new Date(Date.now() + (9 * 3600 + seconds) * 1000).toISOString().slice(0, 19),
    });
    const schedule = { timeZone: 'Asia/Tokyo', opens: inSeconds(3), closes: inSeconds(4) };
    await server.api.patch(auction.path, { schedule });
    const closed = await auction.until('closed');
    expect(closed.reason).toBe('The closing time came.');
    expect([closed.openedAt >= closed.opensAt, closed.endedAt >= closed.closesAt]).toEqual([
      true,
      true,
    ]);
  });
});

describe('an invitation', () => {
  test('is listed by name, and its token is stored only as a hash', async () => {
    const auction = await draft();
    const names = ['North 100%', 'South', 'Northern', 'Ömer'];
    const { data } = await auction.post('invitations', { segment: 'fan', names });
    expect(data[0].url).toBe(`${server.url}/b#${data[0].token}`);
    const found = async (search: string) =>
      (await auction.get(`invitations?search=${search}`)).data.map(({ name }: any) => name);
    expect(await found('north')).toEqual(['North 100%', 'Northern']);
    expect(await found('öMER')).toEqual(['Ömer']);
    expect(await found('%25')).toEqual(['North 100%']);
    expect(await found(data[1].bidderId.slice(0, 8))).toEqual(['South']);
    const rows = await query(server.databaseUrl, 'SELECT * FROM bidders');
    expect(JSON.stringify(rows) + server.log).not.toContain(data[0].token);
    const stray = await refusal('POST', `${auction.path}/invitations`, { segment: 'stranger' });
    expect(stray.detail).toMatch(/^segment: unknown segment "stranger"; the market has "fan"/);
  });

  test('that is issued again keeps the offer, and the old link stops working', async () => {
    const auction = await draft();
    const [bidder] = await auction.queue(1);
    await auction.post('open');
    const { id } = await bidder.offer();
    const cutOff = once(bidder.socket as any, 'disconnect');
    const { token } = await auction.post(`invitations/${bidder.id}/reissue`);
    await cutOff;
    expect(await handshakeError(bidder.token)).toBe('unauthenticated');
    expect((await new BareBidder(server.url, token).offer()).id).toBe(id);
  });

  test('that is revoked is refused at the door, and the queue moves on', async () => {
    const [auction, other] = [await draft(), await draft()];
    const [holder, waiter, last] = await auction.queue(3);
    await auction.post('open');
    await holder.offer();
    expect((await refusal('DELETE', `${other.path}/invitations/${last.id}`)).status).toBe(404);
    for (const { id } of [waiter, holder])
      await server.api.delete(`${auction.path}/invitations/${id}`);
    expect(await handshakeError(holder.token)).toBe('unauthenticated');
    await last.take();
    expect(await auction.verify()).toMatchObject({ ok: true, offers: 2 });
  });
});

describe('a join link', () => {
  const join = (body: object) => server.api.as().send('POST', 'join', { body });

  test('lets in no more than its cap, however many ask at once', async () => {
    const auction = await draft();
    const { token } = await auction.post('join-links', { segment: 'fan', cap: 3 });
    expect((await server.api.as().post('join/preview', { token })).placesLeft).toBe(3);
    const replies = await Promise.all(
      Array.from({ length: 8 }, () => join({ token, name: 'Walk-in' })),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([
      201, 201, 201, 409, 409, 409, 409, 409,
    ]);
    expect((await auction.get('invitations')).total).toBe(3);
  });

  test('keeps the auction open for its places, until it is revoked', async () => {
    const auction = await draft();
    const first = await auction.post('join-links', { segment: 'fan', cap: 2 });
    const { token } = await auction.post(`join-links/${first.id}/reissue`);
    expect((await join({ token: first.token })).status).toBe(404);
    const bidder = new BareBidder(server.url, (await join({ token })).body.token);
    await auction.post('open');
    await bidder.send('join');
    await bidder.take();
    expect((await auction.get()).status).toBe('open');
    await server.api.delete(`${auction.path}/join-links/${first.id}`);
    expect((await auction.get()).status).toBe('closed');
    expect((await join({ token })).status).toBe(404);
  });
});

test('a draft that learns its crowd warns while fewer than half the expected bidders have a place', async () => {
  const schedule = { timeZone: 'UTC', closes: { local: '2100-01-01T12:00' } };
  const create = (learning: unknown, more: object) =>
    TestAuction.create(server, seatMarket(2, 10, { learning }), more);
  const warned = async (auction: TestAuction) =>
    (await auction.get()).warnings.find((warning: string) => warning.includes('have room for'));

  const auction = await create(true, { schedule });
  await auction.post('invitations', { segment: 'fan', count: 4 });
  expect(await warned(auction)).toMatch(/expects 10 bidders.* only 4\./);
  await auction.post('join-links', { segment: 'fan', cap: 1 });
  expect(await warned(auction)).toBeUndefined();
  // These plan for the expected count, whoever has a place.
  expect(await warned(await create(true, {}))).toBeUndefined();
  expect(await warned(await create({ crowd: false }, { schedule }))).toBeUndefined();
});
