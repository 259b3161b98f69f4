import { request } from 'node:http';
import { disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { query } from '../support/database.js';
import { ADMIN_TOKEN } from '../support/server.js';
import { useServer } from '../support/shared-server.js';

const server = useServer();

afterEach(disconnectBidders);

const BIDS = 'bidder,type,items,bid\nA,small,booth,10\nA,small,booth+talk,25\nB,large,talk,40\n';
const seats = (...values: number[]) => values.map((seat) => ({ unitDemand: { seat } }));
const stored = () => query(server.databaseUrl, 'SELECT * FROM sample_set_versions ORDER BY 1, 2');
const samplesOf = ({ id }: { id: string }, version = '') =>
  server.api.get(`sample-sets/${id}/samples${version && `?version=${version}`}`);

function send(route: 'preview' | 'upload', text: string, options: Record<string, string> = {}) {
  const search = new URLSearchParams({ fileName: 'bids.csv', ...options });
  return server.api.send('POST', `sample-sets/${route}?${search}`, { body: Buffer.from(text) });
}

describe('an upload', () => {
  test('is previewed with its columns and histograms, and nothing is stored', async () => {
    const before = await stored();
    const { body } = await send('preview', BIDS);
    expect(body).toMatchObject({
      layout: 'long',
      columns: { bidder: 'bidder', items: 'items', value: 'bid' },
      survey: { count: 2, items: ['booth', 'talk'], bundleCount: 3 },
    });
    expect(body.survey.histograms[0]).toMatchObject({
      items: ['booth'],
      interested: 0.5,
      median: 10,
    });
    expect(await stored()).toEqual(before);
  });

  test('split by a column becomes a sample set for each segment', async () => {
    const { body } = await send('upload', BIDS, { segmentColumn: 'type', name: 'Last year' });
    expect(body.data).toMatchObject([{ name: 'Last year: large' }, { name: 'Last year: small' }]);
    expect(await samplesOf(body.data[0])).toEqual([
      { bids: [{ items: ['talk'], value: '40.00' }] },
    ]);
  });

  test('is read by the columns that the seller names', async () => {
    const text = 'first,second,third\nA,booth,10\n';
    expect((await send('preview', text)).body).toMatchObject({
      survey: null,
      error: expect.stringContaining('no items column'),
      preview: { header: ['first', 'second', 'third'] },
    });
    const columns = { bidderColumn: 'first', itemsColumn: 'second', valueColumn: 'third' };
    const { body } = await send('upload', text, columns);
    expect(await samplesOf(body.data[0])).toEqual([
      { bids: [{ items: ['booth'], value: '10.00' }] },
    ]);
  });

  test('with a bad row stores nothing, unless the row is to be left out', async () => {
    const text = `${BIDS}C,large,talk,plenty\n`;
    const before = await stored();
    expect((await send('preview', text)).body.problems).toMatchObject([{ row: 5 }]);
    const refusal = await send('upload', text, { segmentColumn: 'type' });
    expect(refusal.body).toMatchObject({ status: 400, place: 'bids.csv row 5' });
    expect(await stored()).toEqual(before);
    expect((await send('upload', text, { skipBadRows: 'true' })).body.data).toMatchObject([
      { count: 2 },
    ]);
  });

  test('with a column to ignore leaves that column out', async () => {
    const { body } = await send('preview', 'bidder,age,booth\nA,51,10\n', { ignoreColumns: 'age' });
    expect(body.survey.items).toEqual(['booth']);
  });

  test('returns its questions, each with the query that settles it', async () => {
    const text = 'bidder,a,b,currency\nA,1,2,EUR\nB,3,4,EUR\nC,5,6,CHF\n,9,12,\n';
    const { questions, warnings } = (await send('upload', text)).body;
    expect(questions).toMatchObject([
      { rows: [5], choices: [{ query: { ignoreRows: [5] }, assumed: true }, { assumed: false }] },
      { columns: ['currency'], choices: [{}, { query: { where: ['currency=EUR'] } }, {}] },
    ]);
    expect(warnings).toEqual(questions.map(({ text: asked }: any) => asked));
    const { body } = await send('preview', text, { ignoreRows: '2', where: 'currency=EUR' });
    expect(body).toMatchObject({ questions: [], survey: { count: 1 } });
    expect((await send('preview', text, { keepRows: 'x' })).body.place).toBe('keepRows');
  });

  test('over the size limit is refused before it is sent', async () => {
    const headers = {
      authorization: `Bearer ${ADMIN_TOKEN}`,
      'content-type': 'application/octet-stream',
      'content-length': 129 * 2 ** 20,
    };
    const url = `${server.url}/api/v1/sample-sets/upload?fileName=big.csv`;
    const upload = request(url, { method: 'POST', headers });
    const status = await new Promise((resolve) => {
      upload.on('response', ({ statusCode }) => resolve(statusCode)).flushHeaders();
    });
    upload.destroy();
    expect(status).toBe(413);
  });
});

test.each([
  [[], 'samples'],
  [[{ additive: { seat: -1 } }], 'samples[0].additive.seat'],
  [[...seats(1), { additive: { seat: 'NaN' } }], 'samples[1].additive.seat'],
  [[{ additive: { seat: 1e300 } }], 'samples[0].additive.seat'],
  [[{ additive: { seat: { uniform: [9, 1] } } }], 'samples[0].additive.seat.uniform'],
  [[{ additiv: { seat: 1 } }], 'samples[0]'],
  [[{ additive: { '': 1 } }], 'samples'],
])('the valuations %j are refused at %s, and nothing is stored', async (samples, place) => {
  const before = await stored();
  const { body } = await server.api.send('POST', 'sample-sets', { body: { name: 'Bad', samples } });
  expect(body).toMatchObject({ status: 400, place });
  expect(await stored()).toEqual(before);
});

describe('a new version', () => {
  test('leaves the old ones as they were, and edits made at once are all kept', async () => {
    const set = await server.api.post('sample-sets', { name: 'Fans', samples: seats(1) });
    const edits = await Promise.all(
      [2, 3, 4].map((value) =>
        server.api.patch(`sample-sets/${set.id}`, { samples: seats(value) }),
      ),
    );
    expect(edits.map(({ version }) => version).sort()).toEqual([2, 3, 4]);
    expect(await samplesOf(set, '1')).toEqual(seats(1));
    expect(await samplesOf(set, edits[2].version)).toEqual(seats(4));
    const renamed = await server.api.patch(`sample-sets/${set.id}`, { name: 'Devotees' });
    expect(renamed).toMatchObject({ name: 'Devotees', version: 4 });
    await expect(
      query(server.databaseUrl, `UPDATE sample_set_versions SET samples = '[]'`),
    ).rejects.toThrow('never changes');
  });

  test('changes the next auction, and never one that has opened', async () => {
    // A lottery with even chances between two values is priced at their midpoint.
    const set = await server.api.post('sample-sets', { name: 'Fans', samples: seats(10, 20) });
    const market = {
      items: [{ id: 'seat' }],
      segments: [{ id: 'fan', count: 1, values: { sampleSet: set.id } }],
      policy: { kind: 'lottery', chance: 0.5 },
    };
    const opened = await TestAuction.create(server, market);
    await opened.post('open');
    await server.api.patch(`sample-sets/${set.id}`, { samples: seats(100, 200) });
    const later = await TestAuction.create(server, market);
    await later.post('open');
    await server.api.delete(`sample-sets/${set.id}`);

    const priceIn = async (auction: TestAuction) => {
      const [bidder] = await auction.queue(1);
      return (await bidder.take('seat')).allocation.price;
    };
    expect([await priceIn(opened), await priceIn(later)]).toEqual(['15.00', '150.00']);
  });
});

describe('lodged values', () => {
  const keep = (auction: TestAuction) =>
    server.api.send('POST', 'sample-sets/from-auction', {
      body: { auctionId: auction.id, name: 'Lodged' },
    });

  async function auctionWithLodgers(keepsLodgedValues: boolean): Promise<TestAuction> {
    const auction = await TestAuction.create(server, seatMarket(5, 4), { keepsLodgedValues });
    const [high, low, byHand] = await auction.invite(4);
    await high.send('join', { valuation: seats(35)[0] });
    await low.send('join', { valuation: seats(12)[0] });
    await byHand.send('join');
    await auction.post('open');
    await byHand.take();
    return auction;
  }

  test('become samples once the auction has closed, in no order of bidders', async () => {
    const auction = await auctionWithLodgers(true);
    expect((await keep(auction)).body.detail).toMatch('once the auction has closed');
    await auction.post('close');
    expect(await samplesOf((await keep(auction)).body.data[0])).toEqual(seats(12, 35));
  });

  test('are never handed over if the bidders were not told', async () => {
    const auction = await auctionWithLodgers(false);
    await auction.post('close');
    expect((await keep(auction)).body).toMatchObject({
      status: 409,
      detail: expect.stringContaining('not told'),
    });
  });
});

test('what an auction has learnt is shown, verifies, and becomes samples once it has closed', async () => {
  const schedule = { timeZone: 'UTC', closes: { local: '2999-01-01T00:00' } };
  const segments = [{ id: 'fan', count: 8, values: seats(100, 200, 300, 400) }];
  const market = { ...seatMarket(4, 8), segments, learning: true };
  const auction = await TestAuction.create(server, market, { schedule });
  const bidders = await auction.queue(8);
  await auction.post('open');
  for (const bidder of bidders.slice(0, 5)) await bidder.take();
  const keep = ({ id }: TestAuction) =>
    server.api.send('POST', 'sample-sets/corrected', { body: { auctionId: id, name: 'Next' } });
  expect((await keep(auction)).body.detail).toMatch('once the auction has closed');

  const { learnt } = await auction.get('live');
  expect(learnt).toMatchObject({ answers: 5, bidders: { expected: 8, likely: 8, high: 8 } });
  expect(learnt.values.likely).toBeLessThan(0.8);
  await auction.post('close');
  expect(await auction.verify()).toMatchObject({ ok: true, engine: '2' });
  const kept = await samplesOf((await keep(auction)).body.data[0]);
  const factors = kept.map(({ unitDemand }: any, at: number) => unitDemand.seat / (100 * (at + 1)));
  expect(factors).toEqual(Array(4).fill(expect.closeTo(learnt.values.likely, 1.7)));

  const plain = await TestAuction.create(server, seatMarket(1, 2));
  expect((await plain.get('live')).learnt).toBeNull();
  expect((await keep(plain)).body.detail).toMatch('does not learn');
});
