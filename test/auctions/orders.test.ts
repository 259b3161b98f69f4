import Papa from 'papaparse';
import { disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';
import { startReceiver } from '../webhooks/receiver.js';

const server = useServer();
afterEach(disconnectBidders);

const fixed = (stock: number, more = {}) =>
  seatMarket(stock, 4, { policy: { kind: 'fixed-prices', prices: { seat: 12.5 } }, ...more });

async function withBuyers(count: number, settings = {}, market = fixed(3)) {
  const auction = await TestAuction.create(server, market, { staysOpen: true, ...settings });
  const buyers = await auction.queue(count);
  await auction.post('open');
  for (const buyer of buyers) await buyer.take('seat');
  const refusal = async (part: string, body?: object) =>
    (await server.api.send('POST', `${auction.path}/${part}`, { body })).body;
  return { auction, buyers, refusal, orders: (await auction.get('orders')).data };
}

test('payments, voids and stock reach the bidder, the totals, the webhooks, the exports and the record', async () => {
  const receiver = await startReceiver();
  const hook = await server.api.post('webhooks', { url: receiver.url });
  const howToPay = { link: 'https://pay.example/?sum={amount}&for={reference}' };
  const { auction, buyers, orders } = await withBuyers(3, { howToPay });
  const { order } = await buyers[0].done();
  expect(order).toMatchObject({
    payment: 'due',
    link: `https://pay.example/?sum=12.50&for=${orders[0].reference}`,
  });

  for (let times = 0; times < 2; times++) {
    await auction.post(`allocations/${orders[0].offerId}/paid`);
    await auction.post(`allocations/${orders[1].offerId}/void`, { reason: '=A made-up reason' });
    await server.api
      .with({ 'Idempotency-Key': 'more' })
      .post(`${auction.path}/stock`, { item: 'seat', change: 2 });
  }
  await buyers[0].until(({ order }) => order?.payment === 'paid' && order.link === null);
  await auction.post(`invitations/${buyers[1].id}/readmit`);
  const closes = { local: '2099-01-01T00:00' };
  await server.api.patch(auction.path, { schedule: { timeZone: 'UTC', closes } });
  expect(await auction.post('close')).toMatchObject({
    ...{ revenue: '25.00', sales: 2, unitsSold: 2 },
    items: [{ stock: 5, openingStock: 3, remaining: 3 }],
  });

  const each = { count: 1, amount: '12.50' };
  expect((await auction.get('orders?payment=void')).totals).toEqual({
    due: each,
    paid: each,
    void: each,
  });
  const rows = Papa.parse<any>((await auction.get('export')).trim(), { header: true }).data;
  expect(rows.map(({ payment, reason }) => payment + reason)).toEqual([
    'paid',
    "void'=A made-up reason",
    'due',
  ]);
  const { changes } = await auction.get('export?format=json');
  expect(changes.map(({ type }: any) => type)).toEqual(['adjusted', 'readmitted', 'edited']);
  expect(await auction.verify()).toMatchObject({ ok: true, revenue: '25.00' });

  await waitFor(() => receiver.requests.length >= 10);
  expect(receiver.requests.map(({ body }) => JSON.parse(body).type).sort()).toEqual([
    ...['auction.closed', 'auction.opened', 'auction.rescheduled', 'bidder.readmitted'],
    ...['order.paid', 'order.voided', ...Array(3).fill('sale.created'), 'stock.changed'],
  ]);
  await server.api.delete(`webhooks/${hook.id}`);
  receiver.close();
});

test('many orders are paid together or not at all, and bad requests change nothing', async () => {
  const { auction, orders, refusal } = await withBuyers(3);
  const references = orders.map(({ reference }: any) => reference);
  await auction.post(`allocations/${orders[2].offerId}/void`);
  const { seq } = await auction.get('live');
  expect([
    await refusal('orders/paid', { references }),
    await refusal('orders/paid', { references: [references[0], 'NONE-1'] }),
    await refusal(`allocations/${auction.id}/paid`),
    await refusal('stock', { item: 'seat', change: -2 }),
    await refusal('stock', { item: 'sofa', change: 1 }),
    await refusal('stock', { item: 'seat', change: 0 }),
    await refusal('stock', { item: 'seat', change: 1e9 }),
  ]).toMatchObject([
    { code: 'conflict', place: 'references[2]' },
    { code: 'invalid_input', place: 'references[1]' },
    { code: 'not_found' },
    { code: 'conflict' },
    ...['item', 'change', 'change'].map((place) => ({ place })),
  ]);
  expect((await auction.get('live')).seq).toBe(seq);
  const { data } = await auction.post('orders/paid', {
    references: [references[0].toLowerCase(), references[1]],
  });
  expect(data.map(({ payment }: any) => payment)).toEqual(['paid', 'paid']);
});

test('an order lapses after the close, and how to pay can still be corrected', async () => {
  const { auction, buyers } = await withBuyers(1, { payWithinSeconds: 1.5 });
  await auction.post('close');
  const saved = await server.api.patch(auction.path, { howToPay: { instructions: 'Account 1' } });
  expect(saved.howToPay).toEqual({ instructions: 'Account 1', link: null });
  await buyers[0].until(({ order }) => order?.payment === 'void');
  expect(await auction.verify()).toMatchObject({ ok: true, sales: 0 });
  expect(await auction.get('audit')).not.toContain('Account 1');
});

test('what is left goes on sale once, to those who did not buy, at what was learnt', async () => {
  const market = seatMarket(3, 6, { learning: true, limits: [{ items: ['seat'], max: 2 }] });
  const auction = await TestAuction.create(server, market, {
    format: 'walk-in',
    staysOpen: true,
    payWithinSeconds: 900,
  });
  await auction.post('open');
  for (const name of ['Buyer', 'First', 'Second', 'Third']) {
    const bidder = await auction.invitePerson(name);
    await bidder.send('join');
    await (name === 'Buyer' ? bidder.take('seat') : bidder.take());
  }
  const { learnt } = await auction.post('close');
  await server.api.post(`auctions/${(await auction.post('follow-up')).id}/cancel`);
  const [next, again] = await Promise.all([auction.post('follow-up'), auction.post('follow-up')]);
  expect(again.id).toBe(next.id);
  expect(next).toMatchObject({
    ...{ status: 'draft', format: 'walk-in', payWithinSeconds: 900, followsId: auction.id },
    items: [{ stock: 2 }],
    segments: [{ count: 3, seats: 3 }],
  });
  const { data } = await server.api.get(`auctions/${next.id}/invitations`);
  expect(data.map(({ name }: any) => name)).toEqual(['First', 'Second', 'Third']);

  const [, first] = (await auction.get('invitations')).data;
  await auction.post(`invitations/${first.bidderId}/erase`);
  expect((await server.api.get(`auctions/${next.id}/invitations`)).data[0].email).toBeNull();

  for (const step of ['open', 'close']) await server.api.post(`auctions/${next.id}/${step}`);
  const [header] = (await server.api.get(`auctions/${next.id}/audit`)).split('\n');
  const { limits, segments } = JSON.parse(header).market;
  expect(limits[0].max).toBe(1);
  expect(segments[0].values[3].unitDemand.seat / 40).toBeCloseTo(learnt.values.likely, 1);
  expect(segments[0].values[3].unitDemand.seat).not.toBe(40);
});
