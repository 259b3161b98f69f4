import { Bidder } from '../../src/bidder/index.js';
import { BareBidder, disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';

const server = useServer();
const clients: Bidder[] = [];
afterEach(() => {
  disconnectBidders();
  for (const client of clients.splice(0)) client.close();
});

const DEALS = { practice: true, assignValues: true };

function connect(token: string): Bidder {
  clients.push(new Bidder(server.url, token));
  return clients.at(-1)!;
}

const runAgain = async (id: string): Promise<string> =>
  (await server.api.post(`auctions/${id}/next-round`)).id;
const codeOf = async (method: string, path: string, body?: object): Promise<string> =>
  (await server.api.send(method, path, { body })).body.code;

async function leadsTo(token: string): Promise<string> {
  const state = connect(token).until(() => true);
  return state.then(({ auction }) => auction.id).catch((error: { code: string }) => error.code);
}

test('a class of 30 behind one address plays from one link, and moves to the next round by itself', async () => {
  const segment = (id: string, count: number) => ({
    id,
    count,
    values: [{ unitDemand: { seat: { uniform: [1, 1000] } } }],
  });
  const market = seatMarket(3, 0, {
    segments: [segment('fan', 4), segment('patron', 2)],
    pricing: { samples: 50 },
  });
  const auction = await TestAuction.create(server, market, { ...DEALS, format: 'draw' });
  const { token: link } = await auction.post('class-link');
  const anyone = server.api.as();
  const tokens: string[] = [];
  for (let at = 0; at < 30; at++) {
    tokens.push((await anyone.post('join', { token: link, name: `Student ${at}` })).token);
  }
  const segments = (await auction.get('invitations')).data.map(({ segment }: any) => segment);
  expect(Math.abs(segments.filter((id: string) => id === 'patron').length - 10)).toBeLessThan(2);

  const phones = tokens.map(connect);
  const dealt = await Promise.all(
    phones.map(async (phone) => {
      const { valuation } = (await phone.until(() => true)).dealt!;
      await phone.join(valuation);
      return valuation;
    }),
  );
  expect(await codeOf('POST', `${auction.path}/next-round`)).toBe('conflict');
  expect(await codeOf('POST', 'debrief', { token: tokens[0] })).toBe('conflict');
  await auction.post('open');
  await auction.until('closed');

  // The prophet gives the three seats to the highest of all 30, whether or not they had a turn.
  const cents = dealt.map(({ bids }) => Math.round(Number(bids![0].value) * 100));
  const [a, b, c] = cents.toSorted((x, y) => y - x);
  const debriefs = await Promise.all(tokens.map((token) => anyone.post('debrief', { token })));
  for (const { welfare, bidders, slips } of debriefs) {
    expect([welfare.prophet, bidders, slips]).toEqual([
      ((a + b + c - 300) / 100).toFixed(2),
      30,
      0,
    ]);
  }
  expect(JSON.stringify(debriefs)).not.toContain('Student');

  const [next, twin] = await Promise.all([runAgain(auction.id), runAgain(auction.id)]);
  expect(twin).toBe(next);
  const states = await Promise.all(
    phones.map((phone) => phone.until((s) => s.auction.id === next)),
  );
  expect(states.map(({ bidder, status, dealt }) => [bidder.name, status, dealt!.round])).toEqual(
    tokens.map((_, at) => [`Student ${at}`, 'invited', 2]),
  );
  expect(states.map(({ dealt }) => dealt!.valuation)).not.toEqual(dealt);
  await waitFor(() => phones.every(({ view }) => view.progress?.status === 'draft'));

  const latecomer = await anyone.post('join', { token: link });
  expect(await leadsTo(latecomer.token)).toBe(next);
  expect((await anyone.post('storefront', { token: link })).auction.id).toBe(next);
  expect(await auction.verify()).toMatchObject({ ok: true });
});

test('a link that is revoked or replaced in one round does not come back in the next', async () => {
  const first = await TestAuction.create(server, seatMarket(1, 3), DEALS);
  const names = ['Kept', 'Revoked', 'Replaced'];
  const tokens = (await first.post('invitations', { segment: 'fan', names })).data.map(
    ({ token }: any) => token,
  );
  const joinLink = await first.post('join-links', { segment: 'fan', cap: 5 });
  await first.post('cancel');
  const second = `auctions/${await runAgain(first.id)}`;
  const [kept, revoked, replaced] = (await server.api.get(`${second}/invitations`)).data;
  await server.api.delete(`${second}/invitations/${revoked.bidderId}`);
  const { token } = await server.api.post(`${second}/invitations/${replaced.bidderId}/reissue`);
  const [carried] = (await server.api.get(`${second}/join-links`)).data;
  await server.api.delete(`${second}/join-links/${carried.id}`);
  expect(await codeOf('PATCH', second, { assignValues: false })).toBe('conflict');
  const { id: secondId } = await server.api.post(`${second}/cancel`);
  const third = await runAgain(secondId);

  expect(await Promise.all([...tokens, token].map(leadsTo))).toEqual([
    third,
    'unauthenticated',
    'unauthenticated',
    third,
  ]);
  expect(await codeOf('POST', 'join', { token: joinLink.token })).toBe('not_found');
  expect(await codeOf('POST', `${second}/invitations/${kept.bidderId}/reissue`)).toBe('conflict');

  await server.api.patch(`${second}/invitations/${kept.bidderId}`, { name: 'Renamed' });
  await server.api.post(`${second}/invitations/${kept.bidderId}/erase`);
  for (const id of [first.id, third]) {
    expect(JSON.stringify(await server.api.get(`auctions/${id}/invitations`))).not.toContain(
      'Kept',
    );
  }

  await server.api.delete(second);
  expect(await codeOf('GET', `auctions/${third}`)).toBe('not_found');
  expect(await leadsTo(tokens[0])).toBe(first.id);
});

test('simulated bidders play their dealt values in every round, and a void order gains nothing', async () => {
  const first = await TestAuction.create(server, seatMarket(3, 3), DEALS);
  const { token } = (await first.post('invitations', { segment: 'fan', names: ['Ada'] })).data[0];
  const person = new BareBidder(server.url, token);
  await person.send('join');
  await first.post('open');
  await first.post('simulated-bidders', { count: 2, thinkSeconds: 0 });
  await server.api.patch(first.path, { staysOpen: true });
  const { allocation } = await person.take('seat');
  await first.post(`allocations/${allocation.offerId}/void`, { reason: 'A slip' });
  await waitFor(async () => (await first.get()).turns === 3);
  await first.post('close');

  const [ada, ...bots] = (await first.get('comparison')).bidders;
  expect(ada).toMatchObject({ name: 'Ada', bought: { items: [], gain: '0.00' } });
  for (const { bought, best } of bots) expect([bought.items, best]).toEqual([['seat'], bought]);

  const next = await server.api.get(`auctions/${await runAgain(first.id)}`);
  expect([next.round, next.waiting]).toEqual([2, 2]);
});

describe('a class link to a market with no places to spare', () => {
  async function classLink() {
    const [fan] = seatMarket(1, 2).segments;
    const segments = [fan, { ...fan, id: 'patron' }];
    const market = seatMarket(1, 0, { segments, order: ['fan', 'patron', 'fan', 'patron'] });
    const auction = await TestAuction.create(server, market, DEALS);
    const { token } = await auction.post('class-link');
    return { auction, token, rows: (await auction.get('join-links')).data };
  }
  const placesOn = async (token: string) => {
    const { body } = await server.api.send('POST', 'join/preview', { body: { token } });
    return body.code ?? body.placesLeft;
  };

  test('has a place for each of those who come at one moment', async () => {
    const { token } = await classLink();
    expect(await placesOn(token)).toBe(4);
    await Promise.all([1, 2, 3, 4].map(() => server.api.post('join', { token })));
    expect(await codeOf('POST', 'join', { token })).toBe('limit_reached');
  });

  test('is replaced or revoked as a whole, by any of its rows', async () => {
    const { auction, token, rows } = await classLink();
    const next = await auction.post(`join-links/${rows[1].id}/reissue`);
    expect([await placesOn(token), await placesOn(next.token)]).toEqual(['not_found', 4]);
    await server.api.delete(`${auction.path}/join-links/${rows[0].id}`);
    expect(await placesOn(next.token)).toBe('not_found');
  });

  test('gives a request that is repeated in a later round its first place', async () => {
    const { auction, token } = await classLink();
    const request = { token, retryKey: 'a-key-that-is-long-enough' };
    const first = await server.api.post('join', request);
    await auction.post('cancel');
    const next = await runAgain(auction.id);
    expect(await server.api.post('join', request)).toEqual(first);
    expect([await placesOn(token), await leadsTo(first.token)]).toEqual([3, next]);
  });
});
