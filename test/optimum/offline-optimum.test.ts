import { type Highs, loadHighs } from '../../src/engine/highs.js';
import { type Bundle, reserveOf, subsetsOf } from '../../src/engine/market/bundle.js';
import type { Catalogue } from '../../src/engine/market/catalogue.js';
import { createMarket } from '../../src/engine/market/market.js';
import type { ValuationSpec } from '../../src/engine/market/spec.js';
import { feasibleBundles, fits, fullStock, without } from '../../src/engine/market/stock.js';
import { type Valuation, valueOf } from '../../src/engine/market/valuation.js';
import { allocationProgram } from '../../src/engine/optimum/allocation-program.js';
import { offlineOptimum } from '../../src/engine/optimum/offline-optimum.js';
import { packBySearch } from '../../src/engine/optimum/pack-by-search.js';
import { packByTable } from '../../src/engine/optimum/pack-by-table.js';
import { packingOf, resourcesOf } from '../../src/engine/optimum/packing.js';
import { createRandom, shuffled } from '../../src/engine/random.js';

let highs: Highs;
beforeAll(async () => {
  highs = await loadHighs();
});

interface Instance {
  market: Catalogue;
  valuations: Valuation[];
}

function randomInstance(seed: number, itemCount: number, bidders: number, unit = 1): Instance {
  const random = createRandom(seed);
  const below = (count: number) => Math.floor(random() * count);
  const list = <T>(length: number, make: () => T) => Array.from({ length }, make);
  const ids = Array.from({ length: itemCount }, (_, at) => `item${at}`);
  const some = () => shuffled(ids, random).slice(0, 1 + below(Math.min(itemCount, 4)));
  const amount = (most = 20) => below(most) * unit + below(Math.min(unit, 1000));
  const amounts = () => Object.fromEntries(some().map((id) => [id, amount()]));
  const bid = () => ({ items: list(1 + below(3), () => ids[below(itemCount)]), value: amount(40) });
  const kinds: (() => ValuationSpec)[] = [
    () => ({ bids: list(below(5), bid) }),
    () => ({ additive: amounts() }),
    () => ({ unitDemand: amounts() }),
    () => ({ xos: list(1 + below(3), amounts) }),
  ];
  const only = below(2) ? kinds[below(4)] : null;
  const hasBudgets = below(2);
  const market = createMarket({
    decimals: 0,
    items: ids.map((id) => ({ id, stock: 1 + below(2), reserve: below(2) * amount(8) })),
    limits: list(below(2) * below(3), () => ({ items: some(), max: 1 + below(3) })),
    ...(below(4) === 0 && { maxUnitsPerBidder: 1 + below(2) }),
    segments: Array.from({ length: bidders }, (_, at) => ({
      id: `bidder${at}`,
      count: 1,
      values: [{ ...(only ?? kinds[below(4)])(), ...(hasBudgets && { budget: amount(40) }) }],
    })),
  });
  return { market, valuations: market.distributions.map((values) => values.draw(random)) };
}

function bruteForce({ market, valuations }: Instance, remaining = fullStock(market)): number {
  if (valuations.length === 0) return 0;
  const [first, ...rest] = valuations;
  const totals = feasibleBundles(market, remaining, Infinity)!.map(
    (bundle) =>
      valueOf(first, bundle) -
      reserveOf(market, bundle) +
      bruteForce({ market, valuations: rest }, without(remaining, bundle)),
  );
  return Math.max(...totals);
}

/** NaN for an allocation that is not feasible. */
function welfareOf({ market, valuations }: Instance, bundles: Bundle[]): number {
  let remaining = fullStock(market);
  return bundles.reduce((sum, bundle, bidder) => {
    if (!fits(market, remaining, bundle)) return NaN;
    remaining = without(remaining, bundle);
    return sum + valueOf(valuations[bidder], bundle) - reserveOf(market, bundle);
  }, 0);
}

function byHighsAlone({ market, valuations }: Instance): Bundle[] {
  const { program, round } = allocationProgram(market, resourcesOf(market), valuations);
  return round(program.solveWhole(highs, 100_000).values);
}

function expectOptimum(instance: Instance, welfare: number): void {
  const optimum = offlineOptimum(instance.market, instance.valuations, highs);
  expect(optimum).toMatchObject({ welfare, upperBound: welfare });
  expect(welfareOf(instance, optimum.bundles)).toBe(welfare);
  optimum.bundles.forEach((bundle, bidder) => {
    const value = (of: Bundle) => valueOf(instance.valuations[bidder], of);
    expect(bundle.filter((_, at) => value(bundle.toSpliced(at, 1)) === value(bundle))).toEqual([]);
  });
}

/** Two additive bidders with budgets, and too many items for their bundles to be listed. */
function twoBudgets(bidders: { values: number[]; budget: number }[]): Instance & { best: number } {
  const segments = bidders.map(({ values, budget }, at) => {
    const additive = Object.fromEntries(values.map((value, item) => [`item${item}`, value]));
    return { id: `bidder${at}`, count: 1, values: [{ additive, budget }] };
  });
  const market = createMarket({ decimals: 0, segments });
  const valuations = market.distributions.map((values) => values.draw(createRandom(1)));
  const items = market.items.map((_, item) => item);
  const totals = subsetsOf(items).map((first) => {
    const second = items.filter((item) => !first.includes(item));
    return valueOf(valuations[0], first) + valueOf(valuations[1], second);
  });
  return { market, valuations, best: Math.max(...totals) };
}

/** Each budget is about half of all the values, which are within `noise` of 1 to 3 `unit`s. */
function nearlyTied(seed: number, unit: number, noise: number): Instance & { best: number } {
  const random = createRandom('nearly tied', seed);
  const near = (units: number) => units * unit + Math.floor(random() * noise);
  const sizes = [1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3];
  return twoBudgets([0, 1].map(() => ({ values: sizes.map(near), budget: near(10) + 2 * noise })));
}

describe('the offline optimum', () => {
  it('matches brute force by every method, with reserves, limits, caps and budgets', () => {
    for (let seed = 0; seed < 150; seed++) {
      const instance = randomInstance(seed, 1 + (seed % 4), 3, seed % 5 ? 1 : 1e10);
      const { market, valuations } = instance;
      const best = bruteForce(instance);
      const packing = packingOf(market, resourcesOf(market), valuations)!;
      const random = createRandom(seed, 'prices');
      const prices = packing.capacities.map(() => random() * 10);
      const searched = packBySearch(packing, { prices, toBeat: 0, maxSteps: Infinity });

      expectOptimum(instance, best);
      expect(welfareOf(instance, packByTable(packing)!.bundles)).toBe(best);
      expect(welfareOf(instance, searched.bundles ?? [])).toBe(best);
      expect(welfareOf(instance, byHighsAlone(instance))).toBe(best);
    }
  });

  it('matches HiGHS on markets too large for brute force', () => {
    for (let seed = 0; seed < 30; seed++) {
      const instance = randomInstance(seed, 16, 16, seed % 2 ? 1 : 1e4);
      expectOptimum(instance, welfareOf(instance, byHighsAlone(instance)));
    }
  });

  it('splits items between budgets when the clauses are too long to list', () => {
    // The values sum to 150, and 2 + 3 + 5 + 7 + 11 + 13 + 34 is half of that.
    const values = [2, 3, 5, 7, 11, 13, 34, 4, 6, 8, 16, 41];
    const additive = Object.fromEntries(values.map((value, at) => [`item${at}`, value]));
    const segments = [{ id: 'all', count: 2, values: [{ additive, budget: 75 }] }];
    const market = createMarket({ decimals: 0, segments });
    const valuation = market.distributions[0].draw(createRandom(1));

    expect(packingOf(market, resourcesOf(market), [valuation])).toBeNull();
    expectOptimum({ market, valuations: [valuation, valuation] }, 150);
  });

  it.each([1e6, 1e8, 1e11])('bounds nearly tied budgets of 10 times %d, and closely', (unit) => {
    for (let seed = 0; seed < 5; seed++) {
      const { market, valuations, best } = nearlyTied(seed, unit, 10);
      const { welfare, upperBound } = offlineOptimum(market, valuations, highs);
      expect(welfare).toBeLessThanOrEqual(best);
      expect(upperBound).toBeGreaterThanOrEqual(best);
      expect(upperBound / welfare).toBeLessThan(1 + 1e-5);
    }
  });

  it('still proves the optimum under large budgets that are not nearly tied', () => {
    for (let seed = 0; seed < 3; seed++) {
      const instance = nearlyTied(seed, 1e8, 1e8);
      expectOptimum(instance, instance.best);
    }
  });

  it('solves an assignment that takes the simplex method too many steps', () => {
    // Each bidder likes their own item best once it is charged at its number, so that is optimal.
    const random = createRandom('assignment');
    const size = 3000;
    const values = Array.from({ length: size }, (_, own) => {
      const others = Array.from({ length: 4 }, () => Math.floor(random() * size));
      const near = others.map((item) => [item, item + 99 - Math.floor(random() * 5)]);
      return { unitDemand: Object.fromEntries([...near, [own, own + 100]]) };
    });
    const market = createMarket({ decimals: 0, segments: [{ id: 'all', count: 1, values }] });
    const { valuations } = market.distributions[0].samples(1, random);

    const welfare = 100 * size + (size * (size - 1)) / 2;
    expect(offlineOptimum(market, valuations, highs)).toMatchObject({
      welfare,
      upperBound: welfare,
    });
  });

  it('gives a feasible allocation and a true bound where it cannot prove the optimum', () => {
    // Each triangle of pairs holds one winner, where the linear relaxation counts one and a half.
    const triangles = Array.from({ length: 600 }, (_, at) => [`a${at}`, `b${at}`, `c${at}`]);
    const values = triangles.flatMap((corners) =>
      corners.map((_, at) => ({ bids: [{ items: corners.toSpliced(at, 1), value: 10 }] })),
    );
    const market = createMarket({ decimals: 0, segments: [{ id: 'all', count: 1, values }] });
    const valuations = [...market.distributions[0].samples(1, createRandom(1)).valuations];
    const { bundles, welfare, upperBound } = offlineOptimum(market, valuations, highs);

    expect([welfare, upperBound]).toEqual([6000, 9000]);
    expect(welfareOf({ market, valuations }, bundles)).toBe(6000);
  });
});
