import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ThreadRouter } from '../../src/server/live/pricing/thread-router.js';
import { disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { scratchFolder } from '../support/scratch-folder.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';

const folder = scratchFolder();
const server = useServer();
afterEach(disconnectBidders);

/** An open auction whose first menu meets the trouble. */
async function troubled(trouble: string) {
  const file = join(folder.path, trouble);
  const market = seatMarket(1, 2, { policy: { kind: 'troubled', file } });
  const auction = await TestAuction.create(server, market);
  writeFileSync(file, trouble);
  const [bidder] = await auction.queue(1);
  await auction.post('open');
  return { auction, bidder, file };
}

const tasksRun = async (task: string): Promise<number> => {
  const count = new RegExp(`sibyl_pricing_duration_seconds_count{task="${task}"} (\\d+)`);
  return Number(count.exec(await server.api.get('/metrics'))?.[1] ?? 0);
};

test('the menus that may come next are ready before a bidder has chosen', async () => {
  const [listed, waitedFor] = [await tasksRun('list'), await tasksRun('run')];
  const auction = await TestAuction.create(server, seatMarket(2, 3));
  const queue = await auction.queue(3);
  await waitFor(async () => (await tasksRun('list')) === listed + 1);
  await auction.post('open');
  // The first bidder either takes a seat or does not.
  await waitFor(async () => (await tasksRun('list')) === listed + 3);
  await queue[0].take('seat');
  await queue[1].offer();
  expect(await tasksRun('run')).toBe(waitedFor);
});

test.each([
  ['throw', /^Pricing failed: policy "troubled" .*no luck today/],
  ['oversell', /^Pricing failed: policy "troubled" gave seat\+seat/],
])('a policy that will %s pauses the auction, and costs nobody a turn', async (trouble, why) => {
  const { auction, bidder, file } = await troubled(trouble);
  expect((await auction.until('paused')).reason).toMatch(why);
  expect(await auction.get('prices')).toMatchObject({ data: [] });
  await bidder.until(({ auction }) => auction.status === 'paused');
  expect(bidder.state.status).toBe('queued');
  expect(JSON.stringify(bidder.states)).not.toContain('troubled');

  rmSync(file);
  await auction.post('resume');
  expect((await bidder.take('seat')).allocation.price).toBe('25.00');
});

test('a pricing thread that dies is replaced, and the turn goes on', async () => {
  const { bidder, file } = await troubled('die once');
  expect((await bidder.take('seat')).allocation.price).toBe('25.00');
  expect(existsSync(file)).toBe(false);
});

test('a market that is stuck in pricing holds up no other auction', async () => {
  const light = await TestAuction.create(server, seatMarket(1, 2));
  const heavy = await troubled('hang');
  await waitFor(() => readFileSync(heavy.file, 'utf8') === 'hanging');
  const [bidder] = await light.queue(1);
  await light.post('open');
  expect((await bidder.take('seat')).ok).toBe(true);
  expect(heavy.bidder.state.status).toBe('queued');
  rmSync(heavy.file);
  await heavy.bidder.offer();
});

describe('pricing threads', () => {
  const twoThreads = (patienceMs: number) => {
    let threads = 0;
    return new ThreadRouter({ usual: 1, most: 2, patienceMs, createThread: () => ++threads });
  };
  const blockage = () => {
    let clear = () => {};
    const cleared = new Promise<void>((resolve) => (clear = resolve));
    return { clear, work: (thread: number) => cleared.then(() => thread) };
  };
  const task = (marketId: string, isGuess = false) => ({ marketId, isGuess });

  test('put work that is waited for ahead of guesses', async () => {
    const [router, blocked, order] = [twoThreads(60_000), blockage(), [] as string[]];
    const runs = [
      router.run(task('a'), blocked.work),
      router.run(task('b', true), async () => order.push('guess')),
      router.run(task('c'), async () => order.push('needed')),
    ];
    blocked.clear();
    await Promise.all(runs);
    expect(order).toEqual(['needed', 'guess']);
  });

  test('move a market past a blockage and keep it there, while the slow one stays', async () => {
    const [router, blocked] = [twoThreads(20), blockage()];
    const threadOf = (market: string) => router.run(task(market), async (thread) => thread);
    const slow = [router.run(task('slow'), blocked.work), threadOf('slow')];
    expect(await threadOf('quick')).toBe(2);
    blocked.clear();
    expect(await Promise.all([...slow, threadOf('quick')])).toEqual([1, 1, 2]);
  });
});
