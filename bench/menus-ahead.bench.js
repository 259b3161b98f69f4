// Runs the start of every example live, and counts the turns for which the queue had to wait.
import { createMarket } from '../dist/engine/market/market.js';
import { createRandom } from '../dist/engine/random.js';
import { drawBidders } from '../dist/rehearsal/play/bidders.js';
import { exampleIds, loadExample } from '../dist/formats/markets/examples.js';
import { takeTurn } from '../dist/server/features/practice/take-turn.js';
import { queueUp } from './support/bidders.js';
import { withRig } from './support/rig.js';

const WAITS = 'sibyl_pricing_duration_seconds_count{task="run"}';
const MOST_BIDDERS = 12;
const AUCTIONS_AT_ONCE = 3;

export default async function ({ report }) {
  await withRig(async (rig) => {
    const server = await rig.startServer();
    const readyShare = async (ids, thinkMs) => {
      const waitsBefore = await server.metric(WAITS);
      let offers = 0;
      const runMore = async () => {
        for (let id; (id = ids.pop());) {
          const turns = await runExample(server, id, thinkMs);
          offers += turns;
        }
      };
      await Promise.all(Array.from({ length: AUCTIONS_AT_ONCE }, runMore));
      const waits = (await server.metric(WAITS)) - waitsBefore;
      return {
        work: `of ${offers} menus, ready in time`,
        value: 100 * (1 - waits / offers),
        unit: '%',
      };
    };
    const thinking = await readyShare(await exampleIds(), 2000);
    report({ ...thinking, work: `${thinking.work} after 2 s of thought`, target: { atLeast: 90 } });
    // The control: these waits show that waits are counted at all.
    const hasty = await readyShare(await exampleIds(), 0);
    report({ ...hasty, work: `${hasty.work} after none` });
    if (hasty.value === 100) throw new Error(`${WAITS} counted no wait`);
  });
}

async function runExample(server, id, thinkMs) {
  const spec = { ...(await loadExample(id)), parallelTurns: 1 };
  const market = createMarket(spec);
  const auction = await server.createAuction(spec);
  const turns = [];
  const drawn = drawBidders(market, market.distributions, createRandom('ahead', id));
  for (const { segment, valuation } of drawn.slice(0, MOST_BIDDERS)) {
    const [bidder] = await queueUp(
      [server.url],
      await auction.invite(1, market.segments[segment].id),
    );
    turns.push(takeTurn(bidder, valuation, thinkMs).finally(() => bidder.close()));
  }
  // The seller takes as long as a bidder over the first click.
  await new Promise((resolve) => setTimeout(resolve, thinkMs));
  await auction.open();
  await Promise.all(turns);
  return (await auction.allocations()).length;
}
