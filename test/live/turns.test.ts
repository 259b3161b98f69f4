import { setTimeout as sleep } from 'node:timers/promises';
import { BareBidder, disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { query } from '../support/database.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';

const server = useServer();
afterEach(disconnectBidders);

async function opened(market: object, bidders: number, settings = {}) {
  const auction = await TestAuction.create(server, market, settings);
  const queue = await auction.queue(bidders);
  await auction.post('open');
  return { auction, queue };
}

const priceOf = ({ options }: any): string => options.find(({ items }: any) => items.length).price;

describe('a purchase', () => {
  test('is at the posted price, and the next bidder is priced on what is left', async () => {
    const { auction, queue } = await opened(seatMarket(1, 2), 2);
    // The last bidder is worth 25 on average, so the first is sold to at 30 and 40 and not at 20.
    expect(priceOf(await queue[0].offer())).toBe('25.00');
    await queue[0].take();
    // The last is always sold to, at the middle of the reserve and the lowest value.
    const { allocation } = await queue[1].take('seat');
    expect(allocation).toMatchObject({ items: ['seat'], price: '5.50' });
    expect(await auction.get()).toMatchObject({
      status: 'closed',
      revenue: '5.50',
      items: [{ id: 'seat', stock: 1, remaining: 0 }],
    });
    expect(await auction.allocations()).toMatchObject([
      { bidderId: queue[0].id, items: [], price: '0.00' },
      { bidderId: queue[1].id, ...allocation },
    ]);
  });

  test('confirmed four times at once is one sale with one answer', async () => {
    const { auction, queue } = await opened(seatMarket(5, 5), 2);
    const tabs = Array.from({ length: 4 }, () => new BareBidder(server.url, queue[0].token));
    const [offer] = await Promise.all(tabs.map((tab) => tab.offer()));
    const choice = { offerId: offer.id, items: ['seat'] };
    const answers = await Promise.all(tabs.map((tab) => tab.send('choose', choice)));
    expect(answers[0].ok).toBe(true);
    expect(answers).toEqual(Array(4).fill(answers[0]));
    expect(await tabs[0].outcome('choose', { ...choice, items: [] })).toBe('already_chosen');
    expect(await auction.allocations()).toHaveLength(1);
    expect((await auction.get()).items[0].remaining).toBe(4);
    expect((await queue[0].done()).allocation).toEqual(answers[0].allocation);
  });

  test('near 90 billion keeps its cents', async () => {
    const values = [{ unitDemand: { seat: '89999999999.99' } }];
    const segments = [{ id: 'fan', count: 3, values }];
    const market = seatMarket(3, 3, { segments, pricing: { stance: 'highest' } });
    const { auction, queue } = await opened(market, 3);
    for (const bidder of queue) {
      expect((await bidder.take('seat')).allocation.price).toBe('89999999999.99');
    }
    expect((await auction.get()).revenue).toBe('269999999999.97');
    expect(await auction.get('export')).toContain(',89999999999.99,USD,');
    expect(await auction.verify()).toMatchObject({ ok: true, revenue: '269999999999.97' });
  });

  test('of a bundle that is not listed is at its quote', async () => {
    const { auction, queue } = await opened(seatMarket(3, 1), 1);
    const { id: offerId, options, available } = await queue[0].offer();
    expect([options.length, available]).toEqual([2, { seat: 3 }]);
    const pair = { offerId, items: ['seat', 'seat'] };
    // A second seat adds nothing for any sample, so one cent over the first tempts none.
    expect(await queue[0].send('quote', pair)).toEqual({ ok: true, price: '5.51' });
    const singles = { offerId, items: ['seat'] };
    expect(await queue[0].send('itemPrices', singles)).toEqual({ ok: true, prices: ['5.50'] });
    const tooMany = { offerId, items: Array(4).fill('seat') };
    expect(await queue[0].outcome('quote', tooMany)).toBe('not_on_offer');
    expect(await queue[0].outcome('choose', tooMany)).toBe('not_on_offer');
    expect((await queue[0].send('choose', pair)).allocation.price).toBe('5.51');
    expect(await auction.verify()).toMatchObject({ ok: true, quotes: 1, sales: 1 });
  });
});

describe('a deadline', () => {
  test('passes for 200 bidders in a row with their pages closed, and the auction ends', async () => {
    const market = seatMarket(1, 200);
    const auction = await TestAuction.create(server, market, { turnSeconds: 0.01 });
    const bidders = await auction.invite(200);
    await Promise.all(bidders.map((bidder) => bidder.send('join')));
    disconnectBidders();
    await auction.post('open');
    expect((await auction.until('closed')).reason).toBe('Every invited bidder has had a turn.');
    const turns = await auction.allocations();
    expect(turns.map(({ ending }) => ending)).toEqual(Array(200).fill('expired'));

    const late = new BareBidder(server.url, bidders[0].token);
    const { offerId } = (await late.done()).allocation!;
    expect(await late.outcome('choose', { offerId, items: ['seat'] })).toBe('offer_expired');
    expect(await auction.verify()).toMatchObject({ ok: true, offers: 200, sales: 0 });
  });
});

test('bidders hear of a pause, of the time that it gives back, and of the closing', async () => {
  const { auction, queue } = await opened(seatMarket(1, 2), 2);
  const offer = await queue[0].offer();
  await auction.post('pause');
  await queue[1].until(({ auction }) => auction.status === 'paused');
  const choice = { offerId: offer.id, items: ['seat'] };
  expect(await queue[0].outcome('choose', choice)).toBe('auction_paused');
  await sleep(20);
  await auction.post('resume');
  const later = await queue[0].until((state) => state.offer?.expiresAt !== offer.expiresAt);
  expect(later.offer!.expiresAt > offer.expiresAt).toBe(true);
  await auction.post('close');
  for (const bidder of queue) expect((await bidder.done()).offer).toBeUndefined();
});

describe('auto-buy', () => {
  const lodge = (seat: number) => ({ valuation: { unitDemand: { seat } } });
  const lodgedIn = ({ id }: TestAuction) =>
    query(server.databaseUrl, 'SELECT valuation FROM bidders WHERE auction_id = $1', [id]);

  test('buys only what is worth its price, for bidders who have gone, and then forgets', async () => {
    const auction = await TestAuction.create(server, seatMarket(1, 3));
    const bidders = await auction.invite(3);
    for (const [at, seat] of [12.34, 98.76, 55.55].entries())
      await bidders[at].send('join', lodge(seat));
    disconnectBidders();
    await auction.post('open');
    expect((await auction.until('closed')).reason).toBe('Everything is sold.');
    expect(await auction.allocations()).toMatchObject([
      { bidderId: bidders[0].id, items: [], ending: 'auto-buy' },
      { bidderId: bidders[1].id, items: ['seat'], price: '25.00', ending: 'auto-buy' },
    ]);
    expect(await lodgedIn(auction)).toEqual(Array(3).fill({ valuation: null }));
    expect(await auction.get('audit')).not.toMatch(/12\.34|98\.76|55\.55/);
  });

  test('keeps the values only where bidders were told so', async () => {
    const auction = await TestAuction.create(server, seatMarket(1, 1), { keepsLodgedValues: true });
    const [bidder] = await auction.invite(1);
    expect(bidder.state.auction.keepsLodgedValues).toBe(true);
    await auction.post('open');
    await bidder.send('join', lodge(30));
    await bidder.done();
    expect(await bidder.outcome('join', lodge(30))).toBe('ok');
    expect(await lodgedIn(auction)).toEqual([lodge(30)]);
  });
});

describe('a bidder', () => {
  test("cannot see or use another's offer, nor learn of the seed, samples or odds", async () => {
    const market = seatMarket(2, 3, { seed: 'a-secret-seed' });
    const { queue } = await opened(market, 2);
    const [stranger] = (await opened(market, 1)).queue;
    const offer = await queue[0].offer();
    for (const other of [queue[1], stranger]) {
      for (const event of ['choose', 'quote']) {
        expect(await other.outcome(event, { offerId: offer.id, items: ['seat'] })).toBe(
          'not_found',
        );
      }
    }
    await queue[0].take('seat');
    await waitFor(() => queue[1].progress.at(-1)?.serving === 2);
    const told = JSON.stringify([queue[1].states, queue[1].progress]);
    for (const secret of [offer.id, queue[0].id, 'a-secret-seed', 'odds', 'unitDemand', 'fan']) {
      expect(told).not.toContain(secret);
    }
  });

  test('is told the place and the cause of a bad message, which changes nothing', async () => {
    const { auction, queue } = await opened(seatMarket(2, 3), 2);
    const offerId = (await queue[0].offer()).id;
    const { seq } = await auction.get('live');
    const bids = Array(1001).fill({ items: ['seat'], value: 1 });
    const cases: [string, unknown, RegExp][] = [
      ['choose', { offerId }, /^items: is missing/],
      ['choose', { offerId, items: 'seat' }, /^items: .*array/],
      ['choose', { offerId, items: [7] }, /^items: each must be a string$/],
      ['choose', { offerId, items: ['sofa'] }, /^items: unknown item "sofa"/],
      ['quote', { offerId: {}, items: [] }, /^offerId: /],
      ['quote', 'seat', /JSON object/],
      ['leave', { now: true }, /^now: is not a known key/],
      ['join', { valuation: [] }, /^valuation: /],
      ['join', { valuation: { aditive: {} } }, /did you mean "additive"/],
      ['join', { valuation: { additive: { seat: 'NaN' } } }, /^valuation.additive.seat: .*not a/],
      ['join', { valuation: { additive: { seat: -1 } } }, /negative/],
      ['join', { valuation: { additive: { seat: 1e300 } } }, /too large/],
      ['join', { valuation: { additive: { seat: { uniform: [1, 2] } } } }, /plain amounts/],
      ['join', { valuation: { bids } }, /at most 1000 bids/],
    ];
    for (const [event, payload, message] of cases) {
      const error = { code: 'invalid_input', message: expect.stringMatching(message) };
      const bidder = queue[event === 'join' ? 1 : 0];
      expect(await bidder.send(event, payload)).toEqual({ ok: false, error });
    }
    expect(await queue[0].outcome('haggle')).toBe('not_found');
    expect((await auction.get('live')).seq).toBe(seq);
  });
});
