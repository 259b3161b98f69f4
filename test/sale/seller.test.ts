import { MAX_LINKS, MAX_SEATS } from '../../src/sale/commands/invitation-rules.js';
import { seatMarket } from '../support/seat-market.js';
import { MemorySale, pricedMarket, START } from './memory-sale.js';

const draft = (settings = {}) => MemorySale.of(seatMarket(2, 4), settings);
const edit = (settings: object) => ({ type: 'edit', changes: settings, settings }) as const;
const newLink = (link: string, cap: number) =>
  ({ type: 'create-link', link, segment: 'fan', cap, tokenHash: link }) as const;

describe('an auction', () => {
  test('moves only along its life cycle, and a command that already holds is harmless', async () => {
    const sale = await draft();
    const script = [
      'pause: conflict, close: conflict, open: open, open: open, skip: conflict',
      'pause: paused, open: conflict, resume: open, close: closed',
      'close: closed, resume: conflict, cancel: conflict',
    ].flatMap((line) => line.split(', '));
    const played = script.map((line) => {
      const type = line.split(':')[0] as 'open';
      const outcome = sale.outcome({ type });
      return `${type}: ${outcome === 'ok' ? sale.auction.status : outcome}`;
    });
    expect(played).toEqual(script);
    const types = sale.entries.map(({ type }) => type);
    expect(types).toEqual(['created', 'opened', 'paused', 'resumed', 'closed']);
  });

  test('can be cancelled until something is sold', async () => {
    expect((await draft()).outcome({ type: 'cancel' })).toBe('ok');
    const sale = await draft();
    const [skipped, buyer] = sale.open(3);
    sale.run({ type: 'skip', offer: sale.offerOf(skipped).id });
    expect(sale.turns).toMatchObject([{ ending: 'skipped', items: [] }]);
    sale.take(buyer, 'seat');
    expect(() => sale.run({ type: 'cancel' })).toThrow(/has had a sale/);
  });

  test('opens and closes at its times, and a pause does not move the closing', async () => {
    const sale = await draft({ opensAt: START + 10_000, closesAt: START + 20_000 });
    const statuses = [9, 1].map((seconds) => (sale.wait(seconds), sale.auction.status));
    expect(statuses).toEqual(['draft', 'open']);
    sale.run({ type: 'pause' });
    sale.wait(10);
    expect(sale.auction).toMatchObject({ status: 'closed', reason: 'The closing time came.' });
  });

  test('cannot be opened by hand once its closing time has passed', async () => {
    const sale = await draft({ closesAt: START });
    expect(() => sale.run({ type: 'open', by: 'an admin' })).toThrow(/Change the schedule/);
  });
});

describe('an edit', () => {
  test('of the terms empties the queue, and one of the time for a turn does not', async () => {
    const sale = await draft();
    sale.queue(2);
    sale.run(edit({ turnSeconds: 5, keepsLodgedValues: false }));
    expect(sale.sale.queue.size).toBe(2);
    sale.run(edit({ keepsLodgedValues: true }));
    expect(sale.sale.queue.size).toBe(0);
    expect(sale.auction).toMatchObject({ turnSeconds: 5, keepsLodgedValues: true });
    expect(sale.outcome(edit({ practice: true }))).toBe('conflict');
  });

  test('after the opening may change only the schedule', async () => {
    const sale = await draft();
    sale.open();
    const changes = [{ turnSeconds: 5 }, { queueOrder: 'random' }, { closesAt: START + 1000 }];
    const outcomes = changes.map((settings) => sale.outcome(edit(settings)));
    expect(outcomes).toEqual(['conflict', 'conflict', 'ok']);
  });

  test('to a market without a segment that was once invited leaves a record that verifies', async () => {
    const values = [{ unitDemand: { seat: 9 } }];
    const segments = ['guest', 'fan'].map((id) => ({ id, count: 1, values }));
    const sale = await MemorySale.of(seatMarket(7, 0, { segments }));
    const [[guest], [fan]] = [sale.queue(1, 'guest'), sale.queue(1)];
    sale.run({ type: 'revoke', bidder: guest });
    sale.priced = await pricedMarket(seatMarket(1, 1));
    const changes = { market: 'replaced' };
    sale.run({ type: 'edit', changes, settings: {}, market: sale.priced.market });
    expect(sale.auction).toMatchObject({ remaining: [1], tally: { seats: [1], waiting: [0] } });
    sale.join(fan);
    sale.open();
    sale.take(fan, 'seat');
    expect(await sale.verify()).toMatchObject({ ok: true, sales: 1 });
  });
});

describe('an invitation', () => {
  test('that is revoked gives up its turn or its place, and is not waited for', async () => {
    const sale = await draft();
    const [holder, waiter, last] = sale.open(3);
    for (const bidder of [waiter, holder]) sale.run({ type: 'revoke', bidder });
    expect(sale.join(waiter)).toBe('forbidden');
    sale.take(last);
    expect(await sale.verify()).toMatchObject({ ok: true, offers: 2 });
  });

  test('is refused beyond the most bidders that an auction may have', async () => {
    const sale = await draft();
    sale.run(newLink('a link', MAX_SEATS - 1));
    sale.invite(1);
    expect(() => sale.invite(1)).toThrow(/at most 1000000 bidders/);
  });
});

describe('a join link', () => {
  test('keeps to its cap, and keeps the auction open for its places until it is revoked', async () => {
    const sale = await draft();
    sale.run(newLink('small', 1));
    sale.run(newLink('large', 5));
    const use = (link: string, id: string) =>
      sale.outcome({ type: 'use-link', link, invitee: { id, name: null, tokenHash: id } });
    expect([use('small', 'first'), use('small', 'second')]).toEqual(['ok', 'limit_reached']);
    sale.open();
    sale.join('first', 0);
    expect(sale.auction.status).toBe('open');
    sale.run({ type: 'revoke-link', link: 'large' });
    expect([sale.auction.status, use('large', 'third')]).toEqual(['closed', 'not_found']);
  });

  test(`is refused after ${MAX_LINKS} others`, async () => {
    const sale = await draft();
    for (let at = 0; at < MAX_LINKS; at++) sale.run(newLink(`link ${at}`, 1));
    expect(sale.outcome(newLink('one more', 1))).toBe('limit_reached');
  });
});
