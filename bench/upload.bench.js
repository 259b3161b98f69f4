// What a seller's large files do to the bidders of another auction on the same server.
import { setTimeout as sleep } from 'node:timers/promises';
import { createRandom } from '../dist/engine/random.js';
import { queueUp } from './support/bidders.js';
import { seatsMarket } from './support/markets.js';
import { withRig } from './support/rig.js';

const ITEMS = 10;
const BIDS_A_BIDDER = 4;
const BETWEEN_QUOTES_MS = 50;

/** Made-up bidders, as many as make `bytes` of text when each is written by `write`. */
function samplesText(bytes, write) {
  const random = createRandom('upload');
  const bid = () => ({
    items: [`item-${Math.floor(random() * ITEMS)}`],
    value: Math.ceil(random() * 100_000) / 100,
  });
  const parts = [];
  for (let length = 0; length < bytes; length += parts.at(-1).length) {
    parts.push(write(Array.from({ length: BIDS_A_BIDDER }, bid), parts.length));
  }
  return parts;
}

function csvFile(bytes) {
  const rows = samplesText(bytes, (bids, bidder) =>
    bids
      .map(({ items, value }) => `Made-up Example Company Number ${bidder},${items},${value}\n`)
      .join(''),
  );
  return Buffer.from(`bidder,items,value\n${rows.join('')}`);
}

const marketOf = (values) =>
  `{"segments": [{"id": "all", "count": 5, "values": ${values}}], "policy": {"kind": "first-come"}}`;

export default function ({ report, quick }) {
  const megabytes = quick ? 10 : 50;
  const file = csvFile(megabytes * 1e6);
  const inline = marketOf(`[${samplesText(megabytes * 1e6, (bids) => JSON.stringify({ bids }))}]`);

  return withRig(async (rig) => {
    const { api, ...server } = await rig.startServer();
    const other = await server.createAuction(seatsMarket({ seats: 5, bidders: 5, samples: 200 }));
    const [bidder] = await queueUp([server.url], await other.invite(1));
    await other.open();
    const offer = await bidder.offer();

    /** A bidder of the other auction asks for prices all the while. */
    async function measure(step, request) {
      await server.probe();
      let isDone = false;
      const answer = request().finally(() => (isDone = true));
      const asking = async () => {
        for (; !isDone; await sleep(BETWEEN_QUOTES_MS)) await bidder.quote(offer.id, ['seat']);
      };
      await Promise.all([answer, asking()]);
      const { loopDelayP99Ms, longestPauseMs } = await server.probe();
      const work = `${megabytes} MB, ${step}`;
      report({
        work: `${work}: delay, p99`,
        value: loopDelayP99Ms,
        unit: 'ms',
        target: { atMost: 100 },
      });
      report({ work: `${work}: longest pause`, value: longestPauseMs, unit: 'ms' });
      return answer;
    }

    const { data } = await measure('uploading a CSV file', () =>
      api('sample-sets/upload?fileName=bids.csv', file),
    );
    const named = marketOf(JSON.stringify({ sampleSet: data[0].id }));
    await measure('saving a market of it', () => api('markets', `{"spec": ${named}}`));
    await measure('making an auction of it', () => api('auctions', `{"market": ${named}}`));
    await measure('saving an inline market', () => api('markets', `{"spec": ${inline}}`));
    await measure('making an inline auction', () => api('auctions', `{"market": ${inline}}`));
    bidder.close();
  });
}
