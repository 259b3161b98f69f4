import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { createRandom } from '../../src/engine/random.js';
import { SALE_FORMATS } from '../../src/protocol/bidder.js';
import { SIBYL } from '../support/command.js';
import { waitFor } from '../support/wait.js';
import { FAULTS, FIRST_FAULTS, planFaults } from './faults.js';
import { brokenPromises, type SaleRecord } from './model.js';
import { Rig } from './rig.js';
import { BIDDERS, Sale } from './sale.js';
import { brokenShopPromises, type ShopRecord } from './shop-model.js';
import { Shop } from './shop.js';

// `npm run soak` sets these. The seed fixes the faults and the bidders' habits, not their timing.
const { SIBYL_SOAK_FAULTS, SIBYL_SOAK_SEED: seed = '1' } = process.env;
const faultCount = Number(SIBYL_SOAK_FAULTS ?? FIRST_FAULTS.length);
const report = (line: string) => SIBYL_SOAK_FAULTS && process.stderr.write(`${line}\n`);

/** Too few bidders to be sure that a fault meets a sale in progress. */
const TAIL = 10;

const folder = mkdtempSync(join(tmpdir(), 'sibyl-faults-'));
let rig: Rig;
let sale: Sale | undefined;
let record: SaleRecord;
let shops: Shop[] = [];
let shopRecords: ShopRecord[];

beforeAll(async () => {
  rig = await Rig.start();
});

afterAll(async () => {
  for (const each of [sale, ...shops]) each?.abandon();
  await rig.stop();
  rmSync(folder, { recursive: true });
});

async function verify(audit: string): Promise<unknown> {
  writeFileSync(join(folder, 'audit'), audit);
  const command = [SIBYL, 'verify', join(folder, 'audit'), '--json'];
  return JSON.parse((await promisify(execFile)(process.execPath, command)).stdout);
}

test('the database flushes each commit to disk', async () => {
  const names = ['fsync', 'synchronous_commit', 'full_page_writes'];
  const rows = await rig.sql('SELECT setting FROM pg_settings WHERE name = ANY($1)', [names]);
  expect(rows).toEqual(names.map(() => ({ setting: 'on' })));
});

test(
  `two servers keep every promise to ${BIDDERS} unruly bidders through ${faultCount} faults`,
  async () => {
    const random = createRandom(seed, 'faults');
    const plan = planFaults(faultCount, random);
    const meanGap = Math.max(1.5, (0.5 * BIDDERS) / faultCount);
    const tally: Record<string, number> = {};
    const count = (what: string, more = 1) => (tally[what] = (tally[what] ?? 0) + more);

    for (let round = 1; plan.length > 0; round++) {
      sale = await Sale.open(rig, seed, round);
      while (plan.length > 0) {
        await sale.afterTurns(Math.ceil(2 * meanGap * random()));
        if (sale.waiting < TAIL) break;
        await sleep(30 * random());
        const fault = plan.shift()!;
        await FAULTS[fault](rig, sale, random);
        count(fault);
        report(`${faultCount - plan.length}: ${fault}`);
      }
      record = await sale.finish();
      const broken = brokenPromises(record);
      expect(broken.map((each) => JSON.stringify(each))).toEqual([]);
      expect(await verify(record.audit)).toMatchObject({ ok: true });
      // Bidders would have moved on unawares from a server that died of a fault.
      for (const { api } of rig.servers) await api.get('/healthz');

      for (const { ending } of record.turns) count(`turns ${ending}`);
      count('purchases', record.auction.sales);
      count('requests answered', record.diaries.flatMap(({ requests }) => requests).length);
      report(`Auction ${round} kept every promise: ${JSON.stringify(tally)}`);
    }
    expect(tally.purchases).toBeGreaterThan(0);
  },
  300_000 + 20_000 * faultCount,
);

const shopRounds = Math.ceil(faultCount / 100);

test(
  'orders, stock and mail in all three formats outlast a mail outage, kill -9 and a Postgres crash',
  async () => {
    /** Until each shop has sold so many more, or has nobody left who has not paid. */
    async function trade(purchases: number) {
      const goals = shops.map(({ told }) => told.purchases.length + purchases);
      await waitFor(() =>
        shops.every(
          (shop, at) => shop.failure ?? (shop.isSpent || shop.told.purchases.length >= goals[at]),
        ),
      );
    }
    for (let round = 1; round <= shopRounds; round++) {
      shops = await Promise.all(
        SALE_FORMATS.map((format) => Shop.open(rig, format, `${seed}.${round}`)),
      );
      await trade(4);
      await rig.smtp.stop();
      await trade(2);
      await FAULTS['kill -9 of both servers'](rig);
      await trade(3);
      await rig.smtp.start();
      await trade(2);
      await rig.restartPostgres('immediate');
      await trade(4);
      shopRecords = await Promise.all(shops.map((shop) => shop.finish()));
      for (const shop of shopRecords) {
        expect([shop.auction.format, brokenShopPromises(shop)]).toEqual([shop.auction.format, []]);
        expect(await verify(shop.audit)).toMatchObject({ ok: true, revenue: shop.auction.revenue });
      }
      const outcomes = shopRecords.flatMap(({ payments }) =>
        payments.map(({ isAccepted }) => isAccepted),
      );
      const inTime = outcomes.filter(Boolean).length;
      expect([inTime > 0, inTime < outcomes.length]).toEqual([true, true]);
      const orders = shopRecords.flatMap((shop) => shop.orders).length;
      report(
        `Round ${round}: ${orders} orders, and ${inTime} of ${outcomes.length} payments in time`,
      );
    }
  },
  700_000 * shopRounds,
);

describe('the model notices', () => {
  test.each<[string, (shop: ShopRecord) => unknown]>([
    [
      'two live orders',
      ({ orders }) => (orders.find((o) => o.payment === 'void')!.payment = 'paid'),
    ],
    ['acknowledged order', ({ orders }) => orders.shift()],
    ['one outcome', ({ payments: [first] }) => (first.isAccepted = !first.isAccepted)],
    ['made once', ({ changes }) => changes.push(...Array(50).fill({ change: 2, isSure: true }))],
    ['queued mail', (shop) => (shop.mail = shop.mail.filter((each) => !each.includes('-1:')))],
  ])('a shop that breaks "%s"', (promise, tamper) => {
    const copy = JSON.parse(JSON.stringify(shopRecords[0]));
    tamper(copy);
    expect(brokenShopPromises(copy)).toContainEqual(expect.stringContaining(promise));
  });

  const purchase = ({ turns }: SaleRecord) =>
    turns.find(({ items, ending }) => items.length > 0 && ending === 'chosen')!;
  const offerOf = (sale: SaleRecord) =>
    sale.offers.find(({ id }) => id === purchase(sale).offerId)!;

  test.each<[string, string, (sale: SaleRecord) => unknown]>([
    ['a unit sold twice', 'no unit', (sale) => purchase(sale).items.push('a')],
    ['a lost sale', 'is kept', (sale) => sale.turns.splice(purchase(sale).turn - 1, 1)],
    ['a sale made twice', 'one turn', (sale) => sale.turns.push(purchase(sale))],
    ['a changed price', 'price shown', (sale) => (purchase(sale).price = '9999.00')],
    ['a late sale', 'after the deadline', (sale) => (offerOf(sale).deadlineMs = 0)],
    ['a turn cut short', 'until its deadline', (sale) => (purchase(sale).ending = 'expired')],
    ['a jumped queue', 'in order', (sale) => sale.offers.reverse()],
    [
      'a clock that ran in an outage',
      'cost a turn',
      (sale) => {
        sale.stoppages.push({ fromMs: 0, toMs: Infinity });
        purchase(sale).ending = 'expired';
      },
    ],
  ])('%s', (_, promise, tamper) => {
    const copy = JSON.parse(JSON.stringify(record));
    tamper(copy);
    expect(brokenPromises(copy).map((each) => each.promise)).toContainEqual(
      expect.stringContaining(promise),
    );
  });
});
