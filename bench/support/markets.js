// Made-up markets with stored samples, the same on every run.
import { createRandom } from '../../dist/engine/random.js';

const list = (length, make) => Array.from({ length }, (_, at) => make(at));
const lognormal = (random, sigma) =>
  Math.exp(sigma * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()));
const cents = (amount) => Math.round(100 * amount) / 100;

/** Lots on a grid. Each bidder bids on a few nearby patches, which are worth more when whole. */
export function patchesMarket({ across = 6, down = 5, bidders = 25, samples = 3000 } = {}) {
  const random = createRandom('patches');
  const below = (count) => Math.floor(random() * count);
  const worth = list(across * down, () => 10 + 90 * random());
  const patch = (wide, high, taste) => {
    const [left, top] = [below(across - wide + 1), below(down - high + 1)];
    const lots = list(
      wide * high,
      (at) => (top + Math.floor(at / wide)) * across + left + (at % wide),
    );
    const sum = lots.reduce((total, lot) => total + worth[lot], 0);
    const value = cents(sum * lots.length ** 0.2 * taste * lognormal(random, 0.2));
    return { items: lots.map((lot) => `lot${lot}`), value };
  };
  const values = list(samples, () => {
    const [wide, high, taste] = [1 + below(4), 1 + below(4), lognormal(random, 0.4)];
    return { bids: list(1 + below(4), () => patch(wide, high, taste)) };
  });
  return {
    items: worth.map((_, lot) => ({ id: `lot${lot}` })),
    segments: [{ id: 'all', count: bidders, values }],
  };
}

/** One of each item. Each bidder wants one of three, or now and then a pair of them. */
export function warehouseMarket({ items = 1000, bidders = 1000, samples = 100_000 } = {}) {
  const random = createRandom('warehouse');
  const worth = list(items, () => 50 * lognormal(random, 0.5));
  // Low numbers are popular.
  const pick = () => Math.floor(items * random() ** 2);
  const values = list(samples, () => {
    const taste = lognormal(random, 0.5);
    const bid = (chosen, bonus) => ({
      items: chosen.map((item) => `item${item}`),
      value: cents(
        chosen.reduce((sum, item) => sum + worth[item], 0) * taste * bonus * lognormal(random, 0.2),
      ),
    });
    const wanted = list(3, pick);
    const bids = wanted.map((item) => bid([item], 1));
    if (random() < 0.2) bids.push(bid([wanted[0], (wanted[0] + 1) % items], 1.1));
    return { bids };
  });
  return {
    items: worth.map((_, item) => ({ id: `item${item}` })),
    segments: [{ id: 'all', count: bidders, values }],
  };
}

/** Seats of one kind, at most one for each bidder. */
export function seatsMarket({
  seats = 500,
  bidders = 1000,
  parallelTurns = 50,
  samples = 2000,
} = {}) {
  const random = createRandom('seats');
  const values = list(samples, () => ({
    unitDemand: { seat: cents(60 * lognormal(random, 0.5)) },
  }));
  return {
    items: [{ id: 'seat', stock: seats }],
    maxUnitsPerBidder: 1,
    parallelTurns,
    segments: [{ id: 'all', count: bidders, values }],
  };
}
