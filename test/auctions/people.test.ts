import { BareBidder, disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { tablesHolding } from '../support/database.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';

const server = useServer();
afterEach(disconnectBidders);

const create = (settings = {}) => TestAuction.create(server, seatMarket(2, 4), settings);
const send = (path: string, body: object, method = 'POST') =>
  server.api.send(method, path, { body });
const stateBy = (token: string) => new BareBidder(server.url, token).until(() => true);
const refusalOf = (token: string) =>
  new Promise((resolve) =>
    new BareBidder(server.url, token).socket.on('connect_error', (error: any) =>
      resolve(error.data.code),
    ),
  );

test('an address has one invitation, however often the list is given', async () => {
  const auction = await create();
  const invite = (...people: object[]) =>
    send(`${auction.path}/invitations`, { segment: 'fan', people });
  const [first] = (await invite({ name: 'One', email: 'one@example.com' })).body.data;
  const { data } = (await invite({ name: 'Two' }, { email: ' ONE@ｅxample.com' })).body;
  expect(data).toMatchObject([
    { isNew: true },
    { isNew: false, bidderId: first.bidderId, name: 'One' },
  ]);
  for (const { token } of [first, data[1]])
    expect((await stateBy(token)).bidder.id).toBe(first.bidderId);

  const refusals = [
    await invite({ email: 'a@example.com' }, { email: 'A@example.com' }),
    await invite({ email: 'a@example.com' }, { email: 'b@example.com, c@example.com' }),
    await invite({ email: 'a@example.com\r\nBcc: c@example.com' }),
    await invite({}),
    await send(
      `${auction.path}/invitations/${data[0].bidderId}`,
      { email: 'one@example.com' },
      'PATCH',
    ),
  ];
  expect(refusals.map(({ body }) => body.place)).toEqual([
    ...['people[1].email', 'people[1].email', 'people[0].email', 'people[0]', 'email'],
  ]);
  expect((await auction.get('invitations')).total).toBe(2);

  await auction.post(`invitations/${first.bidderId}/reissue`);
  expect(await refusalOf(data[1].token)).toBe('unauthenticated');
});

test('with no mail server, a repeated sign-up gets the same link until that has been used', async () => {
  const auction = await create();
  const { token } = await auction.post('join-links', { segment: 'fan', cap: 1, asksWho: true });
  const signUp = (who: object) => server.api.as().send('POST', 'join', { body: { token, ...who } });
  expect((await signUp({ name: 'One' })).body.place).toBe('email');
  const who = { name: 'One', email: 'one@example.com' };
  const [first, second] = await Promise.all([signUp(who), signUp(who)]);
  expect([first.status, second.body]).toEqual([201, first.body]);
  expect((await signUp({ ...who, name: 'A stranger' })).body.code).toBe('conflict');
  expect((await signUp({ ...who, email: 'two@example.com' })).body.code).toBe('limit_reached');
  expect(await tablesHolding(server.databaseUrl, first.body.token)).toEqual([]);
  await stateBy(first.body.token);
  expect((await signUp(who)).body.code).toBe('conflict');
});

test('requests with one retry key take one place, and do not bring a revoked invitation back', async () => {
  const auction = await create();
  const { token } = await auction.post('join-links', { segment: 'fan', cap: 2 });
  const signUp = async (retryKey: string) =>
    (await server.api.as().send('POST', 'join', { body: { token, retryKey } })).body;
  const [key, otherKey] = ['a', 'b'].map((letter) => letter.repeat(20));
  const [first, second] = await Promise.all([signUp(key), signUp(key)]);
  expect(second).toEqual(first);
  expect((await signUp(otherKey)).token).not.toBe(first.token);
  expect((await signUp('short')).place).toBe('retryKey');
  const { bidder } = await stateBy(first.token);
  expect((await auction.get('invitations')).total).toBe(2);
  await server.api.send('DELETE', `${auction.path}/invitations/${bidder.id}`);
  expect((await signUp(key)).code).toBe('forbidden');
});

test('with no mail server, mail waits in the outbox with a link that works', async () => {
  const auction = await create();
  const bidder = await auction.invitePerson('Outboxed', { send: true });
  const [mail] = await waitFor(async () => {
    const { data } = await auction.get('mail?status=outbox');
    return data.length > 0 && data;
  });
  const { address, text } = await auction.post(`mail/${mail.id}/open`);
  expect(address).toBe('outboxed@example.com');
  expect((await stateBy(/#(\S+)/.exec(text)![1])).bidder.id).toBe(bidder.id);
});

test('an erased person is nowhere, and their purchase stays', async () => {
  const hook = await server.api.post('webhooks', {
    url: 'http://127.0.0.1:1/',
    events: ['sale.created', 'order.voided'],
  });
  const auction = await create({ checkout: { questions: [{ label: 'Company' }] } });
  const bidder = await auction.invitePerson('Forgotten', { send: true });
  await server.api.patch(`${auction.path}/invitations/${bidder.id}`, { name: 'Forgotten Too' });
  await bidder.until((state) => state.bidder.name === 'Forgotten Too');
  await bidder.send('join');
  await auction.post('open');
  const offerId = (await bidder.offer()).id;
  await bidder.send('choose', { offerId, items: ['seat'], answers: { Company: 'Forgotten Ltd' } });
  await auction.post(`allocations/${offerId}/void`, { reason: 'Forgotten asked' });
  expect(await auction.get('export')).toMatch(/answer: Company[^]*Forgotten Ltd/);
  expect(await auction.get('audit')).not.toMatch(/forgotten/i);
  expect(await tablesHolding(server.databaseUrl, 'orgotten')).toEqual(
    expect.arrayContaining(
      ['bidders', 'orders', 'webhook_deliveries'].map((name) => `public.${name}`),
    ),
  );

  for (let times = 0; times < 2; times++) await auction.post(`invitations/${bidder.id}/erase`);
  expect(await tablesHolding(server.databaseUrl, 'orgotten')).toEqual([]);
  expect(await auction.allocations()).toMatchObject([{ items: ['seat'], bidderName: null }]);
  expect(await auction.verify()).toMatchObject({ ok: true });
  expect(server.log).not.toMatch(/forgotten/i);
  await server.api.delete(`webhooks/${hook.id}`);
});

test('someone who is offline shows as such, and is passed over after the grace', async () => {
  const auction = await create({ offlineGraceSeconds: 1 });
  const [absent, present] = await auction.queue(2);
  absent.socket.disconnect();
  await waitFor(async () => {
    const { queue } = await auction.get('live');
    return queue.map(({ online }: any) => online).join() === 'false,true';
  });
  const { openedAt } = await auction.post('open');
  await present.offer();
  const [passed] = await auction.allocations();
  expect(passed).toMatchObject({ bidderId: absent.id, ending: 'skipped' });
  expect(Date.parse(passed.at) - Date.parse(openedAt)).toBeGreaterThanOrEqual(1000);
  await new Promise((resolve) => setTimeout(resolve, 1700));
  expect((await present.take('seat')).ok).toBe(true);
  expect((await auction.get('invitations')).data).toMatchObject([
    { online: false, mayHaveAnotherTurn: true },
    { online: true, mayHaveAnotherTurn: false },
  ]);
});
