// Whole auctions on real servers.
import { setTimeout as sleep } from 'node:timers/promises';
import { createRandom } from '../dist/engine/random.js';
import { queueUp, seatAt, takeTurn } from './support/bidders.js';
import { seatsMarket } from './support/markets.js';
import { withRig } from './support/rig.js';

export default async function ({ report, quick }) {
  await parallelTurns(report);
  for (const servers of [1, 2]) await hundredAuctions(report, servers);
  await tenTimesTheBidders(report, quick ? 200 : 1000);
}

async function elapsedMs(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

function parallelTurns(report) {
  return withRig(async (rig) => {
    const server = await rig.startServer();
    const market = seatsMarket();
    const auction = await server.createAuction(market);
    const bidders = await queueUp([server.url], await auction.invite(1000));
    const random = createRandom('thinking');
    let thinkingMs = 0;
    const turns = bidders.map((bidder, at) =>
      takeTurn(bidder, async (offer) => {
        const ms = 500 + 1000 * random();
        thinkingMs += ms;
        await sleep(ms);
        return seatAt(offer, market.segments[0].values[at].unitDemand.seat);
      }),
    );
    const ms = await elapsedMs(() => Promise.all([auction.open(), ...turns]));
    report({
      work: 'live, 500 seats, 1,000 bidders, 50 parallel turns',
      value: ms / 1000,
      unit: 's',
      against: { name: 'their thinking, one at a time', value: thinkingMs / 1000 },
      target: { faster: 25 },
    });
  });
}

function hundredAuctions(report, serverCount) {
  const [auctionCount, biddersEach] = [100, 30];
  return withRig(async (rig) => {
    const servers = [];
    while (servers.length < serverCount) servers.push(await rig.startServer());
    const urls = servers.map(({ url }) => url);
    const seats = { seats: biddersEach, bidders: biddersEach, parallelTurns: 1, samples: 200 };
    const [auctions, bidders] = [[], []];
    while (auctions.length < auctionCount) {
      const auction = await servers[auctions.length % serverCount].createAuction(
        seatsMarket(seats),
      );
      auctions.push(auction);
      bidders.push(...(await queueUp(urls, await auction.invite(biddersEach))));
    }
    const turns = Promise.allSettled(
      bidders.map((bidder, at) => takeTurn(bidder, (offer) => seatAt(offer, at % 3 ? 200 : 0))),
    );
    const cpuMs = async () =>
      (await Promise.all(servers.map(({ probe }) => probe()))).reduce((sum, p) => sum + p.cpuMs, 0);
    const cpuBefore = await cpuMs();
    const ms = await elapsedMs(() => Promise.all([...auctions.map(({ open }) => open()), turns]));
    const cpu = (await cpuMs()) - cpuBefore;

    const stored = (await Promise.all(auctions.map((auction) => auction.allocations()))).flat();
    const refused = (await turns).filter(({ status }) => status === 'rejected').length;
    const work = `100 auctions at once on ${serverCount === 1 ? 'one server' : 'two servers'}`;
    report({ work, value: (1000 * stored.length) / ms, unit: 'turns/s' });
    report({ work: `${work}: server time a turn`, value: cpu / stored.length, unit: 'ms' });
    const errors = refused + Math.abs(bidders.length - stored.length);
    report({ work: `${work}: errors`, value: errors, target: { atMost: 0 } });
  });
}

async function tenTimesTheBidders(report, few) {
  const run = (bidders) =>
    withRig(async (rig) => {
      const server = await rig.startServer();
      const market = seatsMarket({ seats: bidders / 2, bidders, parallelTurns: 1, samples: 200 });
      const auction = await server.createAuction({ ...market, policy: { kind: 'lookahead' } });
      const tokens = await auction.invite(bidders);
      const { values } = market.segments[0];
      const valuations = tokens.map((_, at) => values[at % values.length]);
      const queue = await elapsedMs(() => queueUp([server.url], tokens, valuations));
      const sale = await elapsedMs(() => auction.open().then(auction.closed));
      return { queue, sale, memory: (await server.probe()).peakMegabytes };
    });
  const [small, large] = [await run(few), await run(10 * few)];
  for (const [key, what, unit] of [
    ['queue', 'joining', 'ms'],
    ['sale', 'the auction', 'ms'],
    ['memory', 'peak memory', 'MB'],
  ]) {
    report({
      work: `${(10 * few).toLocaleString('en')} auto-buy bidders: ${what}`,
      value: large[key],
      unit,
      against: { name: 'a tenth of them', value: small[key] },
      target: { times: 12 },
    });
  }
}
