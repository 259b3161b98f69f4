// One auction with a long queue: how fast a turn passes on, and what 10,000 sockets cost.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { io } from 'socket.io-client';
import { queueUp, seatAt } from './support/bidders.js';
import { seatsMarket } from './support/markets.js';
import { quantile } from './support/quantile.js';
import { ask, withRig } from './support/rig.js';

/** Long enough for the next menu to be ready. */
const THINK_MS = 40;

export default async function ({ report, quick }) {
  const turns = quick ? 200 : 1000;
  await withRig(async (rig) => {
    const server = await rig.startServer();
    const [baselineUrl] = await once(rig.start('baseline-server.js'), 'message');
    const baseline = io(baselineUrl, { transports: ['websocket'] });
    const auction = await server.createAuction(
      seatsMarket({ seats: 5000, bidders: 12_000, parallelTurns: 1, samples: 200 }),
    );
    const line = await queueUp([server.url], await auction.invite(turns + 202));
    line.sort((a, b) => a.view.state.number - b.view.state.number);
    const crowd = rig.start('crowd.js');
    await ask(crowd, { url: server.url, tokens: await auction.invite(5000) });
    await auction.open();

    /** Times each turn, and the baseline while that bidder thinks. */
    async function serve(count) {
      const times = { turn: [], baseline: [] };
      for (let turn = 0; turn < count; turn++) {
        const bidder = line.shift();
        const offer = await bidder.offer();
        await sleep(THINK_MS / 2);
        const sent = performance.now();
        await baseline.emitWithAck('commit');
        times.baseline.push(performance.now() - sent);
        await sleep(THINK_MS / 2);
        const confirmed = performance.now();
        const bought = bidder.choose(offer.id, seatAt(offer, turn % 2 ? 200 : 0));
        await line[0].offer();
        times.turn.push(performance.now() - confirmed);
        await bought;
      }
      return times;
    }

    const times = await serve(turns);
    for (const [name, share, target] of [
      ['median', 0.5, 5],
      ['p99', 0.99, 10],
    ]) {
      report({
        work: `confirm to next offer, 5,000 waiting: ${name}`,
        value: quantile(times.turn, share),
        unit: 'ms',
        against: { name: 'round trip and commit', value: quantile(times.baseline, share) },
        target: { times: target },
      });
    }

    await ask(crowd, { url: server.url, tokens: await auction.invite(5000) });
    await server.probe();
    await serve(200);
    const { peakMegabytes, loopDelayP99Ms } = await server.probe();
    const work = 'over 10,000 connected, turns under way';
    report({ work: `${work}: memory`, value: peakMegabytes, unit: 'MB', target: { atMost: 1000 } });
    report({
      work: `${work}: event-loop delay p99`,
      value: loopDelayP99Ms,
      unit: 'ms',
      target: { atMost: 50 },
    });
  });
  // The bidders of this process would go on trying to reconnect.
  process.exit();
}
