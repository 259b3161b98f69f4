// 2,000 bidders walk in within ten seconds. Each connects, asks for prices, thinks, and chooses.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { io } from 'socket.io-client';
import { Bidder } from '../dist/bidder/index.js';
import { createRandom } from '../dist/engine/random.js';
import { seatAt } from './support/bidders.js';
import { seatsMarket } from './support/markets.js';
import { quantile } from './support/quantile.js';
import { withRig } from './support/rig.js';

const [BIDDERS, WITHIN_MS] = [2000, 10_000];

export default async function ({ report }) {
  await withRig(async (rig) => {
    const server = await rig.startServer();
    const [baselineUrl] = await once(rig.start('baseline-server.js'), 'message');
    const baseline = io(baselineUrl, { transports: ['websocket'] });
    for (const [work, learning, leastThinkMs] of [
      ['all look before any chooses', false, WITHIN_MS],
      ['they choose as others arrive', false, 1000],
      ['the same, with learning', true, 1000],
    ]) {
      const market = seatsMarket({ seats: 1000, bidders: BIDDERS, parallelTurns: 1, samples: 200 });
      const auction = await server.createAuction({ ...market, learning }, { format: 'walk-in' });
      const tokens = await auction.invite(BIDDERS);
      await auction.open();
      const random = createRandom(1);
      const [waits, trips] = [[], []];
      const visits = tokens.map(async (token) => {
        const [arrivalMs, thinkMs, value] = [
          WITHIN_MS * random(),
          leastThinkMs + 4000 * random(),
          100 * random(),
        ];
        await sleep(arrivalMs);
        const bidder = new Bidder(server.url, token);
        await bidder.until(() => true);
        const asked = performance.now();
        const [offer] = await Promise.all([
          bidder.offer().finally(() => waits.push(performance.now() - asked)),
          bidder.join(),
        ]);
        await sleep(thinkMs);
        await bidder.choose(offer.id, seatAt(offer, value));
        bidder.close();
      });
      // The baseline is timed during the rush, on the same busy cores.
      for (const end = performance.now() + WITHIN_MS; performance.now() < end; await sleep(50)) {
        const sent = performance.now();
        await baseline.emitWithAck('commit');
        trips.push(performance.now() - sent);
      }
      const failed = (await Promise.allSettled(visits)).filter(({ reason }) => reason);
      report({ work: `${work}: errors`, value: failed.length, target: { atMost: 0 } });
      report({
        work: `${work}: join to offer, median`,
        value: quantile(waits, 0.5),
        unit: 'ms',
        against: { name: 'round trip and commit', value: quantile(trips, 0.5) },
        target: { times: 5 },
      });
      report({ work: `${work}: 99th percentile`, value: quantile(waits, 0.99), unit: 'ms' });
    }
  });
  process.exit();
}
