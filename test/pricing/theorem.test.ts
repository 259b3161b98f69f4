import fc from 'fast-check';
import type { Bundle } from '../../src/engine/market/bundle.js';
import { readValuation } from '../../src/engine/market/distribution.js';
import { situationOf, type PastTurn, type Situation } from '../../src/engine/market/situation.js';
import { feasibleBundles, fits, fullStock, without } from '../../src/engine/market/stock.js';
import { valueOf, type Valuation } from '../../src/engine/market/valuation.js';
import type { Lottery } from '../../src/engine/reduction/odds.js';
import { offerOptions } from '../../src/engine/pricing/offer.js';
import type { Pricer } from '../../src/engine/pricing/pricer.js';
import { createRandom } from '../../src/engine/random.js';
import {
  below,
  pick,
  randomMarket,
  randomPolicy,
  randomValuation,
  several,
} from './random-markets.js';
import { picks, pricerOf, OutcomeOdds } from './small-markets.js';

type Lane = (situation: Situation, valuation: Valuation, past: Valuation[]) => [Bundle, number][];

function situationAfter({ setting: { market } }: Pricer, history: PastTurn[]): Situation {
  return situationOf(market, {
    segment: market.order![history.length],
    remaining: history.reduce((left, { bundle }) => without(left, bundle), fullStock(market)),
    served: market.segments.map((_, at) => history.filter(({ segment }) => segment === at).length),
    history,
  });
}

/** Walks every way that a sale can go: the joint law of allocations, and each bidder's value. */
function enumerate(pricer: Pricer, lane: Lane) {
  const { market, samples } = pricer.setting;
  const law = new OutcomeOdds();
  const values = market.order!.map(() => 0);
  const walk = (history: PastTurn[], past: Valuation[], reach: number): void => {
    if (history.length === values.length) return law.add(JSON.stringify(history), reach);
    const situation = situationAfter(pricer, history);
    const { segment, remaining } = situation;
    samples[segment].valuations.forEach((valuation, at) => {
      for (const [bundle, share] of lane(situation, valuation, past)) {
        const chance = reach * samples[segment].weights[at] * share;
        if (chance === 0) continue;
        if (!fits(market, remaining, bundle)) throw new Error('a bundle was oversold');
        values[history.length] += chance * valueOf(valuation, bundle);
        walk([...history, { segment, bundle }], [...past, valuation], chance);
      }
    });
  };
  walk([], [], 1);
  return { law, values };
}

test.each([
  ['the stock', undefined],
  ['past sales', 'sales'],
  ['past valuations', 'values'],
] as const)(
  'prices keep the joint law of any policy that looks at %s, and no bidder loses value',
  async (_, remembers) => {
    let gains = 0;
    const holds = async (seed: number) => {
      const spec = { ...randomMarket(createRandom(seed)), policy: { kind: 'arbitrary' } };
      const pricer = (await pricerOf(spec, randomPolicy(seed, remembers))).withCoins(seed);
      const direct = enumerate(pricer, (situation, valuation, past) => {
        const decision = pricer.rule(situation, past).decide(valuation, () => NaN);
        return (decision as Lottery<Bundle>).prizes.map(({ outcome, chance }) => [outcome, chance]);
      });
      const posted = enumerate(pricer, (situation, valuation) => {
        const menu = pricer.menu(situation);
        const best = picks(valuation, menu.listing.options);
        const { bundle, price } = best[0][0];
        if (menu.betterQuote(valuation, valueOf(valuation, bundle) - price)) {
          throw new Error('a quote tempts a sample');
        }
        return best.map(([option, share]) => [option.bundle, share]);
      });
      expect(posted.law.distanceTo(direct.law)).toBeLessThan(1e-5);
      direct.values.forEach((value, bidder) => {
        expect(posted.values[bidder]).toBeGreaterThan(value * (1 - 1e-5) - 1e-9);
        if (posted.values[bidder] > value + 1) gains++;
      });
    };
    await fc.assert(fc.asyncProperty(fc.noBias(fc.nat()), holds), { seed: 1, numRuns: 50 });
    expect(gains).toBeGreaterThan(25);
  },
);

test('no misreport, and no other bundle listed or quoted, leaves a bidder better off', async () => {
  let quotesTaken = 0;
  const holds = async (seed: number) => {
    const random = createRandom(seed);
    const spec = randomMarket(random);
    const items = spec.items!.map((item) => ({ ...item, reserve: pick([0, 0, 5, 20], random) }));
    const policy = pick(
      [{ kind: 'arbitrary' }, { kind: 'optimal' }, { kind: 'first-come' }],
      random,
    );
    const pricer = await pricerOf({ ...spec, items, policy }, randomPolicy(seed, 'values'));
    const { market } = pricer.setting;
    const ids = items.map(({ id }) => id);

    for (const history: PastTurn[] = []; history.length < spec.order.length;) {
      const situation = situationAfter(pricer, [...history]);
      const menu = pricer.menu(situation);
      const options = offerOptions(menu.listing, seed, history.length);
      const bidders = several(8, () =>
        readValuation(market, randomValuation(ids, 1 + below(30, random), random), 'bidder'),
      );
      const bought = bidders.map((report) => menu.choose(report, options));
      const onSale = feasibleBundles(market, situation.remaining, 100)!.map((bundle) => ({
        bundle,
        price: menu.quote(bundle) ?? Infinity,
      }));
      bidders.forEach((bidder, at) => {
        const gains = [...bought, ...onSale].map(
          ({ bundle, price }) => valueOf(bidder, bundle) - price,
        );
        expect(gains[at]).toBe(Math.max(0, ...gains));
        expect(onSale).toContainEqual(bought[at]);
        if (!options.some(({ bundle }) => `${bundle}` === `${bought[at].bundle}`)) quotesTaken++;
      });
      history.push({ segment: situation.segment, bundle: bought[0].bundle });
    }
  };
  await fc.assert(fc.asyncProperty(fc.noBias(fc.nat()), holds), { seed: 2, numRuns: 150 });
  expect(quotesTaken).toBeGreaterThan(100);
});
