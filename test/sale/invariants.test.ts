import fc from 'fast-check';
import { apply } from '../../src/sale/events/apply.js';
import type { Sale } from '../../src/sale/state/sale.js';
import { MemorySale, pricedMarket } from './memory-sale.js';
import { moments, play, SALES } from './random-sales.js';

const sum = (list: number[]) => list.reduce((a, b) => a + b, 0);
const plain = ({ auction, bidders, turns, links, queue }: Sale) => ({
  auction,
  rows: [bidders, turns, links].map((table) => [...table.rows()]),
  queue: [...queue.places()],
});

/** Counts everything again, from the bidders and from the public record alone. */
function expectInvariants(memory: MemorySale): void {
  const { auction, market, bidders, links, turns, queue } = memory.sale;
  const { items, segments, parallelTurns, limits, maxUnitsPerBidder } = market.catalogue;
  const everyone = [...bidders.rows()];
  const bySegment = (...statuses: string[]) =>
    segments.map(({ id }) =>
      everyone.filter((b) => b.segment === id && statuses.includes(b.status)),
    );
  const entries = memory.entries;
  const ofType = (type: string) => entries.filter((entry) => entry.type === type);
  const sold: string[] = ofType('allocated').flatMap((entry) => entry.items);
  const open = [...turns.rows()];
  const held = items.map((_, at) => sum(open.map(({ terms }) => terms.claim.items[at])));
  const placesOnLinks = (segment: string) =>
    sum([...links.rows()].map((l) => (l.segment === segment && l.tokenHash ? l.cap - l.used : 0)));

  expect({
    remaining: auction.remaining,
    revenue: Number(auction.revenue),
    seq: auction.seq,
    waiting: auction.tally.waiting,
    present: auction.tally.present,
    seats: auction.tally.seats,
    queued: Array.from(queue.places(), ({ bidderId }) => bidderId).sort(),
    holders: open.map(({ bidderId }) => bidderId),
    served: sum(auction.tally.served),
  }).toEqual({
    remaining: items.map(({ id, stock }) => stock - sold.filter((each) => each === id).length),
    revenue: sum(ofType('allocated').map(({ price }) => Number(price.replace('.', '')))),
    seq: entries.length,
    waiting: bySegment('queued').map(({ length }) => length),
    present: bySegment('queued', 'offered').map(({ length }) => length),
    seats: bySegment('invited', 'queued').map(
      (list, at) =>
        list.filter(({ tokenHash }) => tokenHash).length + placesOnLinks(segments[at].id),
    ),
    queued: everyone.filter(({ status }) => status === 'queued').map(({ id }) => id),
    holders: everyone.filter(({ status }) => status === 'offered').map(({ id }) => id),
    served: ofType('allocated').length + ofType('passed').length,
  });
  const promises = {
    stockCoversOffers: held.every((units, at) => units <= auction.remaining[at]),
    withinLimits: sold.length <= limits[0].max && open.length <= parallelTurns,
    withinCap: ofType('allocated').every(({ items }) => items.length <= (maxUnitsPerBidder ?? 9)),
    oneTurnEach:
      new Set(ofType('offered').map(({ bidder }) => bidder)).size === auction.tally.offers,
    noneOverdue: auction.status !== 'open' || open.every(({ expiresAt }) => expiresAt > memory.now),
    noSaleCancelled: auction.status !== 'cancelled' || sold.length === 0,
    linksWithinCaps: [...links.rows()].every(({ used, cap }) => used <= cap),
  };
  expect(Object.entries(promises).filter(([, isKept]) => !isKept)).toEqual([]);
}

test.each(SALES)('random commands keep every invariant under %s', async (_, spec, settings) => {
  const priced = await pricedMarket(spec);
  const seenTypes = new Set<string>();
  const keepsInvariants = async (all: Parameters<typeof play>[1][]) => {
    const sale = new MemorySale(priced, settings);
    for (const moment of all) {
      const before = sale.sale;
      const copy = JSON.stringify(plain(before));
      if (play(sale, moment).happenings.length > 0) expectInvariants(sale);
      expect(JSON.stringify(plain(before))).toBe(copy);
    }
    if (sale.auction.commitment === null) return;
    sale.outcome({ type: 'close' });

    const [{ before: empty }] = sale.happenings;
    const folded = sale.happenings.reduce((state, { event }) => apply(state, event), empty);
    const unhashed = (state: Sale) =>
      JSON.stringify(plain(state)).replace(/(Hash":)"[0-9a-f]*"/g, '$1');
    expect(unhashed(folded)).toBe(unhashed(sale.sale));
    expect(await sale.verify()).toMatchObject({ ok: true, sales: sale.auction.tally.sales });
    expect(sale.file()).not.toMatch(/Name|token|7\.77\}/);
    for (const entry of sale.entries) seenTypes.add(entry.type);
  };
  await fc.assert(fc.asyncProperty(moments, keepsInvariants), { seed: 1, numRuns: 40 });
  expect([...seenTypes]).toEqual(
    expect.arrayContaining(['quoted', 'extended', 'allocated', 'left']),
  );
});
