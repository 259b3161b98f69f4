import { BareBidder, disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { useServer } from '../support/shared-server.js';

const server = useServer();
afterEach(disconnectBidders);

const DEALS = { practice: true, assignValues: true };
const worthOf = ({ state }: BareBidder): number => Number(state.dealt!.valuation.bids![0].value);

test('only a practice auction deals values, and only if asked', async () => {
  const body = { market: seatMarket(1, 2), assignValues: true };
  const refusal = await server.api.send('POST', 'auctions', { body });
  expect(refusal.body).toMatchObject({ code: 'invalid_input', place: 'assignValues' });

  const plain = await TestAuction.create(server, seatMarket(1, 2), { practice: true });
  const [bidder] = await plain.invite(1);
  expect(bidder.state.dealt).toBeUndefined();
});

test("each bidder keeps one deal from their own segment, and sees nobody else's", async () => {
  const segment = (id: string, low: number) => ({
    id,
    count: 2,
    values: [{ unitDemand: { seat: { uniform: [low, low + 100_000] } } }],
  });
  const market = seatMarket(1, 2, { segments: [segment('fan', 0), segment('patron', 500_000)] });
  const auction = await TestAuction.create(server, market, DEALS);
  const [fan] = await auction.invite(1, 'fan');
  const { token } = (await auction.post('invitations', { segment: 'patron' })).data[0];
  const tabs = [1, 2, 3].map(() => new BareBidder(server.url, token));
  await Promise.all(tabs.map((tab) => tab.until(() => true)));

  expect(worthOf(fan)).toBeLessThanOrEqual(100_000);
  expect(worthOf(tabs[0])).toBeGreaterThanOrEqual(500_000);
  expect(new Set(tabs.map(worthOf)).size).toBe(1);

  await auction.post('open');
  for (const bidder of [tabs[0], fan]) await bidder.send('join');
  await tabs[0].take('seat');
  await fan.done();
  const told = JSON.stringify([fan.states, fan.progress, await auction.get('audit')]);
  expect(told).not.toContain(tabs[0].state.dealt!.valuation.bids![0].value);
  expect(await auction.verify()).toMatchObject({ ok: true });
});

test('bidders with different deals are offered the prices of an auction that deals none', async () => {
  const firstMenu = async (settings: object) => {
    const auction = await TestAuction.create(server, seatMarket(1, 3, { seed: 1 }), settings);
    const [bidder] = await auction.queue(1);
    await auction.post('open');
    return (await bidder.offer()).options;
  };
  const plain = await firstMenu({ practice: true });
  expect(await Promise.all([DEALS, DEALS, DEALS].map(firstMenu))).toEqual([plain, plain, plain]);
});

test('an open page is dealt values when a draft begins to deal, and new ones for a new market', async () => {
  const worth = (seat: number) =>
    seatMarket(1, 2, { segments: [{ id: 'fan', count: 2, values: [{ unitDemand: { seat } }] }] });
  const auction = await TestAuction.create(server, worth(7), { practice: true });
  const [bidder] = await auction.invite(1);

  await server.api.patch(auction.path, { assignValues: true });
  await bidder.until(({ dealt }) => dealt);
  expect(bidder.state.dealt).toEqual({
    round: 1,
    valuation: { bids: [{ items: ['seat'], value: '7.00' }] },
  });

  const { seq } = bidder.state;
  await server.api.patch(auction.path, { market: worth(9) });
  await bidder.until((state) => state.seq > seq);
  expect(worthOf(bidder)).toBe(9);
});
