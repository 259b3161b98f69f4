import fc from 'fast-check';
import type pg from 'pg';
import type { Sale } from '../../src/sale/state/sale.js';
import { changesOf } from '../../src/server/live/storage/changes.js';
import { readStatement } from '../../src/server/live/storage/read-statement.js';
import { caughtUp, withoutIdle } from '../../src/server/live/storage/replica.js';
import type { Statement } from '../../src/server/live/storage/statement.js';
import { writeStatement } from '../../src/server/live/storage/write-statement.js';
import { connect } from '../../src/server/platform/database/connection/connect.js';
import { MemorySale, pricedMarket } from '../sale/memory-sale.js';
import { moments, play, SALES } from '../sale/random-sales.js';
import { TestAuction } from '../support/auction.js';
import { useServer } from '../support/shared-server.js';

const server = useServer();
let client: pg.Client;
beforeAll(async () => (client = await connect(server.databaseUrl)));
afterAll(() => client.end());

const run = async (statement: Statement) => (await client.query(statement)).rows[0]?.result;
const rowsOf = ({ auction, bidders, turns, links, queue, deadlines }: Sale) =>
  JSON.parse(
    JSON.stringify([
      auction,
      ...[bidders.rows(), turns.rows(), links.rows(), queue.places(), deadlines.rows()].map(
        (rows) => [...rows],
      ),
    ]),
  );
// With no time to wake at, and deadlines an hour off, the server leaves these auctions to the test.
const UPKEEP = { wakeAt: null, downMs: 0 };

/** A sale in memory that starts from a stored draft, on a clock that is ahead of the database's. */
async function stored(spec: object, { format, staysOpen, payWithinSeconds }: any = {}) {
  const { id } = await TestAuction.create(server, spec, {
    turnSeconds: 60,
    format,
    staysOpen,
    payWithinSeconds,
  });
  const rows = await run(readStatement(id, []));
  const memory = new MemorySale(await pricedMarket(spec));
  const replica = caughtUp(undefined, rows, memory.priced.market);
  memory.newId = () => crypto.randomUUID();
  memory.now = rows.now + 3_600_000;
  memory.sale = replica.sale;
  return { id, memory, replica };
}

test.each(SALES)(
  'another server reads back each step of a random sale: %s',
  async (name, spec, settings) => {
    const { id, memory, ...start } = await stored(spec, settings);
    let { replica } = start;
    for (const moment of fc.sample(moments, { seed: name.length, numRuns: 3 }).flat()) {
      const step = play(memory, moment);
      if (step.happenings.length === 0) continue;
      expect(await run(writeStatement(step, changesOf(step), UPKEEP))).toBeDefined();
      const rows = await run(readStatement(id, [], replica.sale.auction.seq));
      replica = caughtUp(replica, rows, replica.sale.market);
      expect(rowsOf(replica.sale)).toEqual(rowsOf(memory.sale));

      const fresh = caughtUp(undefined, await run(readStatement(id, [])), replica.sale.market);
      const everyone = Array.from(memory.sale.bidders.rows(), (bidder) => bidder.id);
      expect(rowsOf(fresh.sale)).toEqual(rowsOf(withoutIdle(replica, everyone).sale));
    }
    expect(memory.auction.seq).toBeGreaterThan(1);
  },
);

test('a step is not stored after another, or after its time', async () => {
  const { id, memory } = await stored(SALES[0][1]);
  const step = memory.run({ type: 'open' });
  const write = () => run(writeStatement(step, changesOf(step), UPKEEP));
  step.validUntil = (await run(readStatement(id, []))).now;
  expect(await write()).toBeUndefined();
  step.validUntil = Infinity;
  expect([Boolean(await write()), Boolean(await write())]).toEqual([true, false]);
});
