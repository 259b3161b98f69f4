import { setTimeout as sleep } from 'node:timers/promises';
import { createRandom } from '../../src/engine/random.js';
import { SALE_FORMATS, type SaleFormat } from '../../src/protocol/bidder.js';
import { verifyRecord } from '../../src/sale/check/verify.js';
import { waitFor } from '../support/wait.js';
import { brokenErrandPromises, type ErrandRecord, Errands } from './errands.js';
import { EACH_KIND, FAULTS, planFaults } from './faults.js';
import { brokenPromises, type SaleRecord } from './model.js';
import { Rig } from './rig.js';
import { Sale } from './sale.js';
import { brokenShopPromises, type ShopRecord } from './shop-model.js';
import { Shop } from './shop.js';

// `npm run soak` sets these. The seed fixes the faults and the bidders' habits, not their timing.
const { SIBYL_SOAK_FAULTS, SIBYL_SOAK_SEED: seed = '1' } = process.env;
const faultCount = Number(SIBYL_SOAK_FAULTS ?? EACH_KIND.length);
const report = (line: string) => SIBYL_SOAK_FAULTS && process.stderr.write(`${line}\n`);

/** Too few bidders to be sure that a fault meets a sale in progress. */
const TAIL = 10;
const REHEARSE_EVERY = 15;

let rig: Rig;
let sale: Sale | undefined;
let record: SaleRecord;
let shops: Shop[] = [];
let shopRecords: ShopRecord[];
let errands: Errands;
let errandRecord: ErrandRecord;

beforeAll(async () => {
  rig = await Rig.start();
  errands = await Errands.start(rig);
});

afterAll(async () => {
  for (const each of [sale, ...shops]) each?.abandon();
  errands?.stop();
  await rig?.stop();
});

test('the database flushes each commit to disk', async () => {
  const names = ['fsync', 'synchronous_commit', 'full_page_writes'];
  const rows = await rig.sql('SELECT setting FROM pg_settings WHERE name = ANY($1)', [names]);
  expect(rows).toEqual(names.map(() => ({ setting: 'on' })));
});

/** Closes the round's auctions, and sets all that anyone was told against what is stored. */
async function checkRound(): Promise<void> {
  [record] = await Promise.all([sale!.finish(), ...shops.map((shop) => shop.close())]);
  expect(brokenPromises(record).map((each) => JSON.stringify(each))).toEqual([]);
  errandRecord = await errands.finish();
  expect(brokenErrandPromises(errandRecord)).toEqual([]);
  shopRecords = await Promise.all(shops.map((shop) => shop.record()));
  expect(shopRecords.map(brokenShopPromises)).toEqual(shops.map(() => []));
  for (const { audit, auction } of [record, ...shopRecords]) {
    expect(await verifyRecord(audit.split('\n'))).toMatchObject({
      ok: true,
      revenue: auction.revenue,
    });
  }
  await rig.untilHealthIs(200);
}

test(
  `two servers keep every promise about sales, orders, mail, webhooks and rehearsals through ${faultCount} faults`,
  async () => {
    const random = createRandom(seed, 'faults');
    const plan = planFaults(faultCount, random);
    const tally: Record<string, number> = {};
    const count = (what: string, more = 1) => (tally[what] = (tally[what] ?? 0) + more);

    for (let round = 1; plan.length > 0; round++) {
      const open = (format: SaleFormat) => Shop.open(rig, format, `${seed}.${round}`);
      shops = await Promise.all(SALE_FORMATS.map(open));
      await waitFor(() => shops.every((shop) => shop.failure ?? shop.told.purchases.length > 1));
      sale = await Sale.open(rig, seed, round);
      while (plan.length > 0) {
        const met = faultCount - plan.length;
        if (met % REHEARSE_EVERY === 0) await errands.rehearse();
        await sale.afterTurns(Math.ceil(2 * random()));
        if (sale.waiting < TAIL) break;
        await sleep(30 * random());
        const fault = plan.shift()!;
        await FAULTS[fault].strike(rig, sale, random);
        rig.checkServersRun();
        count(fault);
        report(`${met + 1}: ${fault}`);
      }
      await checkRound();

      for (const { ending } of record.turns) count(`turns ${ending}`);
      for (const { isAccepted } of shopRecords.flatMap(({ payments }) => payments)) {
        count(isAccepted ? 'payments in time' : 'payments too late');
      }
      Object.assign(tally, {
        purchases: errandRecord.purchases.length,
        mails: errandRecord.mail.length,
        rehearsals: errandRecord.rehearsals.length,
        'rehearsals done': errandRecord.rehearsals.filter(({ revenue }) => revenue).length,
        'slowest 503 in ms': rig.slowestMs[503],
        'slowest recovery in ms': rig.slowestMs[200],
      });
      const met = faultCount - plan.length;
      report(`Round ${round} kept every promise, after ${met} faults: ${JSON.stringify(tally)}`);
    }
    for (const what of ['turns chosen', 'payments in time', 'payments too late', 'mails']) {
      expect([what, tally[what] > 0]).toEqual([what, true]);
    }
  },
  600_000 + 20_000 * faultCount,
);

describe('the model notices', () => {
  test.each<[string, (record: ErrandRecord) => unknown]>([
    ['is announced', (record) => (record.announced = [])],
    ['was not made', ({ purchases }) => purchases.pop()],
    ['confirmation', (record) => (record.mail = [])],
    ['given up', ({ rehearsals }) => (rehearsals[0].status = 'running')],
    ['same figures', ({ rehearsals }) => rehearsals.push({ ...rehearsals[0], revenue: -1 })],
  ])('jobs that break "%s"', (promise, tamper) => {
    const copy = JSON.parse(JSON.stringify(errandRecord));
    tamper(copy);
    expect(brokenErrandPromises(copy)).toContainEqual(expect.stringContaining(promise));
  });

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
