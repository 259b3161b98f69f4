// Keeps what this version stores, for later versions to open. Run it once for each release.
// All the bidders and their values are made up.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { io } from 'socket.io-client';
import { backUp } from '../dist/server/backup/back-up.js';
import { visitDatabase } from '../dist/server/database/visit-database.js';
import { packageVersion } from '../dist/server/package-root.js';
import { readSettings } from '../dist/server/settings/settings.js';
import { startServer } from '../dist/server/start-server.js';

const ADMIN_TOKEN = 'only-for-making-fixtures';
const ACCOUNT = { username: 'sales', role: 'owner', password: 'a password for fixtures only' };
const SAMPLES = [
  { unitDemand: { seat: 12.5, table: 30 } },
  { additive: { seat: 20, table: 45 } },
  { bids: [{ items: ['seat', 'seat'], value: 55 }] },
  { xos: [{ seat: 40 }, { table: 80 }] },
];

const dataDir = fs.mkdtempSync(join(tmpdir(), 'sibyl-fixtures-'));
const env = { SIBYL_ADMIN_TOKEN: ADMIN_TOKEN, SIBYL_LOG_LEVEL: 'warn' };
const settings = readSettings({ port: '0', dataDir }, env);
const server = await startServer(settings);

async function send(path, body) {
  const reply = await fetch(`${server.url}/api/v1/${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${ADMIN_TOKEN}`, 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  if (!reply.ok) throw new Error(`${path}: ${await reply.text()}`);
  return reply.text();
}
const call = async (path, body) => JSON.parse(await send(path, body));

/** Joins the queue. Gives the offer, after choosing `items` from it if they are given. */
async function takeTurn({ token }, { valuation, items, waits }) {
  const socket = io(`${server.url}/bidder`, { auth: { token }, forceNew: true });
  const ask = async (event, payload) => {
    const reply = await socket.emitWithAck(event, payload);
    if (!reply.ok) throw new Error(`${event}: ${reply.error.message}`);
  };
  const turn = new Promise((resolve) =>
    socket.on('state', (state) => (state.offer || state.status === 'done') && resolve(state)),
  );
  await ask('join', { valuation });
  const { offer } = waits ? {} : await turn;
  if (items) await ask('choose', { offerId: offer.id, items });
  socket.close();
  return offer;
}

async function runAuction(market, turns) {
  const { id } = await call('auctions', { market, turnSeconds: 3600 });
  const { data: bidders } = await call(`auctions/${id}/invitations`, {
    segment: 'guest',
    count: 4,
  });
  await call(`auctions/${id}/open`, {});
  const offers = [];
  for (const [at, turn] of turns.entries()) offers.push(await takeTurn(bidders[at], turn));
  const { data: allocations } = await call(`auctions/${id}/allocations`);
  return { id, tokens: bidders.map(({ token }) => token), offers, allocations };
}

async function fill() {
  await call('accounts', ACCOUNT);
  const { token } = await call('tokens', { name: 'Fixtures', role: 'operator' });
  const set = await call('sample-sets', { name: 'Made-up guests', samples: SAMPLES });
  const market = await call('markets', {
    spec: {
      name: 'Made-up dinner',
      currency: 'USD',
      items: [
        { id: 'seat', stock: 5, reserve: 5 },
        { id: 'table', reserve: 10 },
      ],
      segments: [{ id: 'guest', count: 4, values: { sampleSet: set.id } }],
      policy: { kind: 'optimal' },
    },
  });
  const [buys, walksAway] = [{ items: ['seat'] }, { items: [] }];
  const lodges = { valuation: { unitDemand: { table: 90 } } };
  const finished = await runAuction(market.spec, [buys, lodges, walksAway, buys]);
  // One sale, one open offer, one bidder in the queue, and one who has not come yet.
  const halfRun = await runAuction(market.spec, [buys, {}, { ...lodges, waits: true }]);
  const sampleSet = { id: set.id, samples: await call(`sample-sets/${set.id}/samples`) };
  return { account: ACCOUNT, token, sampleSet, market, finished, halfRun };
}

try {
  const facts = await fill();
  const audit = await send(`auctions/${facts.finished.id}/audit`);
  const folder = `test/fixtures/${packageVersion()}`;
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(`${folder}/audit.jsonl`, audit);
  fs.writeFileSync(`${folder}/facts.json`, `${JSON.stringify(facts, null, 2)}\n`);
  await visitDatabase(settings, (client) => backUp(client, `${folder}/database.sql`));
  console.log(`Wrote ${folder}`);
} finally {
  await server.stop();
  fs.rmSync(dataDir, { recursive: true });
}
