// What a seller keeps, with learning, of what right guesses would have got; and what it costs in time.
import { priceMarket } from '../dist/index.js';
import { createRandom } from '../dist/engine/random.js';
import { normalQuantile } from '../dist/engine/normal.js';
import { time } from './support/time.js';

const GOALS = { auto: 'welfare', revenue: 'revenue' };
const ERRORS = [0.5, 0.7, 1, 1.4, 2];
/** Each turns an even draw into a time. A rush brings half the crowd in a tenth of the period. */
const ARRIVALS = {
  evenly: (share) => share,
  'in an opening rush': (share) => (share < 0.5 ? share / 5 : 0.1 + 1.8 * (share - 0.5)),
  'in a closing rush': (share) => (share < 0.5 ? 1.8 * share : 0.9 + (share - 0.5) / 5),
};

/** Each bidder wants one of the items, and values it lognormally about its median. */
const SEATS = { medians: { seat: 45 }, stock: 30, count: 90 };
const THREE_ITEMS = { medians: { a: 40, b: 60, c: 50 }, stock: 10, count: 100 };

const valueAt = (median, share) =>
  Math.round(100 * median * Math.exp(0.5 * normalQuantile(share))) / 100;
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The samples are the truth times `errorOf(item)`. */
function sellerOf({ medians, stock, count }, kind, learning, errorOf = () => 1, samples = 300) {
  const ids = Object.keys(medians);
  const each = samples / ids.length;
  const values = ids.flatMap((id) =>
    Array.from({ length: each }, (_, at) => ({
      unitDemand: { [id]: valueAt(medians[id] * errorOf(id), (at + 0.5) / each) },
    })),
  );
  const items = ids.map((id) => ({ id, stock }));
  return priceMarket({
    items,
    segments: [{ id: 'all', count, values }],
    policy: { kind },
    learning,
  });
}

/** Totals over the same sales for every seller. */
function play(seller, { medians, stock, count }, runs, arrive) {
  const ids = Object.keys(medians);
  const totals = { welfare: 0, revenue: 0, menus: 0 };
  for (let run = 0; run < runs; run++) {
    const [random, clock] = [createRandom('bidders', run), createRandom('times', run)];
    const times = arrive && Float64Array.from({ length: count }, () => arrive(clock())).sort();
    const after = [];
    for (let turn = 0, left = stock * ids.length; turn < count && left > 0; turn++) {
      const id = ids[Math.floor(random() * ids.length)];
      const [value, elapsed] = [valueAt(medians[id], random()), times?.[turn]];
      const { items, price } = seller
        .menu({ after, elapsed })
        .choose({ unitDemand: { [id]: value } });
      after.push({ segment: 'all', items, elapsed });
      left -= items.length;
      totals.welfare += items.length * value;
      totals.revenue += Number(price);
      totals.menus++;
    }
  }
  return totals;
}

export default async function ({ report, quick }) {
  await speed(report);
  const runs = quick ? 30 : 150;
  for (const [kind, goal] of Object.entries(GOALS)) {
    const result = async (market, learning, errorOf, truth = market, arrive) =>
      play(await sellerOf(market, kind, learning, errorOf), truth, runs, arrive)[goal];
    const show = (work, value, target) => report({ work: `${goal}: ${work}`, value, target });

    const informed = await result(SEATS, false);
    const kept = [];
    for (const error of ERRORS) {
      const value = (await result(SEATS, true, () => error)) / informed;
      const against = {
        name: 'without learning',
        value: (await result(SEATS, false, () => error)) / informed,
      };
      const target = error === 1 ? { atLeast: 0.98 } : {};
      report({ work: `${goal}: samples ${error} times the truth`, value, against, target });
      kept.push(value);
    }
    show('the mean of those', mean(kept), { atLeast: goal === 'welfare' ? 0.98 : 0.97 });

    const right = await result(THREE_ITEMS, false);
    for (const error of [0.5, 2]) {
      const errorOf = (id) => (id === 'b' ? error : 1);
      const without = await result(THREE_ITEMS, false, errorOf);
      const recovered = ((await result(THREE_ITEMS, true, errorOf)) - without) / (right - without);
      show(`loss recovered, one item of three ${error} times`, recovered, { atLeast: 0.5 });
    }

    const crowds = [];
    for (const factor of [0.5, 1, 2]) {
      const truth = { ...SEATS, count: SEATS.count * factor };
      const counted = await result(truth, false);
      const against = {
        name: 'without learning',
        value: (await result(SEATS, false, undefined, truth)) / counted,
      };
      for (const [shape, arrive] of Object.entries(ARRIVALS)) {
        const value = (await result(SEATS, true, undefined, truth, arrive)) / counted;
        report({
          work: `${goal}: ${factor} times the crowd, ${shape}`,
          value,
          against,
          target: { atLeast: 0.82 },
        });
        crowds.push(value);
      }
    }
    show('the mean of those', mean(crowds), { atLeast: 0.9 });
  }
}

/** Each new pricer plays one sale, so that no menu comes from an earlier one. */
async function speed(report) {
  const markets = {
    '30 seats': SEATS,
    'three items': THREE_ITEMS,
    '3,000 bidders': { ...SEATS, stock: 1000, count: 3000 },
  };
  for (const [name, market] of Object.entries(markets)) {
    for (const kind of Object.keys(GOALS)) {
      const spent = [false, true].map(() => ({ ms: 0, menus: 0 }));
      // The first sale only warms the code up.
      for (const [round, error] of (market.count > 1000 ? [1.4] : [1, 1, 0.7, 1.4]).entries()) {
        for (const [learning, total] of spent.entries()) {
          const seller = await sellerOf(market, kind, Boolean(learning), () => error, 3000);
          let menus;
          const ms = await time(() => ({ menus } = play(seller, market, 1)), { runs: 1 });
          if (round === 0 && error === 1) continue;
          total.ms += ms;
          total.menus += menus;
        }
      }
      const [without, value] = spent.map(({ ms, menus }) => ms / menus);
      const against = { name: 'without learning', value: without };
      report({
        work: `a menu, ${name}, ${kind}`,
        value,
        unit: 'ms',
        against,
        target: { times: 1.5 },
      });
    }
  }
}
