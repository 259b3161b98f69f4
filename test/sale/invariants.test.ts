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
  const voided = new Set(ofType('voided').map(({ offer }) => offer));
  const standing = ofType('allocated').filter(({ offer }) => !voided.has(offer));
  const sold: string[] = standing.flatMap((entry) => entry.items);
  const added = (id: string) => sum(ofType('adjusted').map((e) => (e.item === id ? e.change : 0)));
  const isWalkIn = auction.format === 'walk-in';
  const isDrawn = auction.format === 'draw' && auction.commitment !== null;
  const hasEnded = auction.endedAt !== null;
  const bidderOfOffer = new Map(ofType('offered').map(({ offer, bidder }) => [offer, bidder]));
  const buyers = standing.flatMap(({ offer, items }) =>
    items.length ? bidderOfOffer.get(offer) : [],
  );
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
    remaining: items.map(
      ({ id, stock }) => stock + added(id) - sold.filter((each) => each === id).length,
    ),
    revenue: sum(standing.map(({ price }) => Number(price.replace('.', '')))),
    seq: entries.length,
    waiting: bySegment('queued').map(({ length }) => length),
    present: bySegment('queued', 'offered').map(({ length }) => length),
    seats: bySegment('invited', 'queued').map((list, at) =>
      isDrawn && hasEnded
        ? auction.tally.seats[at]
        : list.filter((b) => b.tokenHash && (!isDrawn || b.status === 'queued' || b.turns > 0))
            .length + (isDrawn ? 0 : placesOnLinks(segments[at].id)),
    ),
    queued: everyone.filter(({ status }) => status === 'queued').map(({ id }) => id),
    holders: everyone.filter(({ status }) => status === 'offered').map(({ id }) => id),
    // Closing ends the open offers, which were not served.
    served: hasEnded
      ? sum(auction.tally.served)
      : bySegment('done').flat().length + ofType('passed').length,
  });
  const promises = {
    stockCoversOffers: isWalkIn || held.every((units, at) => units <= auction.remaining[at]),
    withinLimits: sold.length <= limits[0].max && (isWalkIn || open.length <= parallelTurns),
    withinCap: ofType('allocated').every(({ items }) => items.length <= (maxUnitsPerBidder ?? 9)),
    oneTurnEach:
      isWalkIn ||
      everyone.every(
        ({ id, turns }) => turns <= 1 + ofType('readmitted').filter((e) => e.bidder === id).length,
      ),
    oneLiveOrderEach: new Set(buyers).size === buyers.length,
    voidedOnce: voided.size === ofType('voided').length,
    noUnpaidOverdue: everyone.every(
      ({ order }) => order?.payment !== 'due' || (order.dueAt ?? Infinity) > memory.now,
    ),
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
    const { sales, voids = 0 } = sale.auction.tally;
    expect(await sale.verify()).toMatchObject({ ok: true, sales: sales - voids });
    expect(sale.file()).not.toMatch(/Name|name-|token|7\.77\}/);
    for (const entry of sale.entries) seenTypes.add(entry.type);
  };
  await fc.assert(fc.asyncProperty(moments, keepsInvariants), { seed: 1, numRuns: 25 });
  expect([...seenTypes]).toEqual(
    expect.arrayContaining([
      'quoted',
      'extended',
      'allocated',
      'left',
      'paid',
      'voided',
      'adjusted',
      'readmitted',
    ]),
  );
});
