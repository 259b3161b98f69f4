import fc from 'fast-check';
import { correctedSpecs } from '../../src/engine/learning/corrected-specs.js';
import { contains, idsOf, reserveOf } from '../../src/engine/market/bundle.js';
import { readValuation } from '../../src/engine/market/distribution.js';
import type { MarketSpec } from '../../src/engine/market/spec.js';
import { feasibleBundles } from '../../src/engine/market/stock.js';
import { valueOf } from '../../src/engine/market/valuation.js';
import { offerOptions } from '../../src/engine/pricing/offer.js';
import { PastTurns, type FinishedTurn } from '../../src/engine/pricing/past-turns.js';
import { createRandom, type Random } from '../../src/engine/random.js';
import { below, pick, randomPolicy, randomValuation, several } from '../pricing/random-markets.js';
import { deciding, pricerOf, shopping } from '../pricing/small-markets.js';

const IDS = ['a', 'b', 'c'];
const POLICIES = ['auto', 'lookahead', 'revenue', 'first-come', 'arbitrary'];

function learningMarket(random: Random, reserves = [0, 0, 7, 30]): MarketSpec {
  return {
    decimals: 0,
    items: IDS.map((id) => ({ id, stock: 2 + below(2, random), reserve: pick(reserves, random) })),
    maxUnitsPerBidder: 3,
    segments: ['x', 'y'].map((id) => ({
      id,
      count: 3,
      values: several(6, () => randomValuation(IDS, 30, random)),
    })),
    policy: { kind: pick(POLICIES, random) },
    learning: { uncertainty: 1 },
  };
}

/** Each turn of a sale whose bidders are far from the samples, with every price on sale in it. */
async function turnsOf(spec: MarketSpec, seed: number) {
  const random = createRandom(seed, 'bidders');
  const pricer = await pricerOf(spec, randomPolicy(seed, undefined));
  const { market } = pricer.setting;
  const [past, after] = [new PastTurns(pricer), [] as FinishedTurn[]];
  const levels = pick([2, 100], random);
  const bidder = () => readValuation(market, randomValuation(IDS, levels, random), 'bidder');
  return several(6, (turn) => {
    const [segment, elapsed] = [pick(['x', 'y'], random), turn / 6];
    const { situation } = past.at({ segment, elapsed, after });
    const menu = pricer.menu(situation);
    const options = offerOptions(menu.listing, seed, turn);
    const onSale = feasibleBundles(market, situation.remaining, 100)!.flatMap((bundle) => {
      const price = menu.quote(bundle);
      return price === null ? [] : { bundle, price };
    });
    after.push({ segment, elapsed, items: idsOf(market, menu.choose(bidder(), options).bundle) });
    return { pricer, market, situation, menu, options, onSale, bidder };
  });
}

const forSeeds = (numRuns: number, holds: (seed: number) => Promise<void>) =>
  fc.assert(fc.asyncProperty(fc.noBias(fc.nat()), holds), { seed: 1, numRuns });

const tidyPricing = (random: Random): MarketSpec['pricing'] => ({
  step: pick([1, 1, 5, 20], random),
  surcharges: random() < 0.5,
  stance: pick([undefined, 'lowest', 'middle', 'highest'] as const, random),
});

test('with learning, no misreport and no other bundle leaves a bidder better off', async () => {
  let corrected = 0;
  await forSeeds(20, async (seed) => {
    const random = createRandom(seed);
    const spec = { ...learningMarket(random), pricing: tidyPricing(random) };
    for (const { situation, menu, options, onSale, bidder } of await turnsOf(spec, seed)) {
      if (situation.correction) corrected++;
      const bidders = several(6, bidder);
      const bought = bidders.map((report) => menu.choose(report, options));
      const regrets = bidders.map((values, at) => {
        const gains = [...bought, ...onSale].map(
          ({ bundle, price }) => valueOf(values, bundle) - price,
        );
        return Math.max(0, ...gains) - gains[at];
      });
      expect(regrets).toEqual(bidders.map(() => 0));
    }
  });
  expect(corrected).toBeGreaterThan(50);
});

test("each turn keeps the policy's odds on the corrected samples, at no less value", async () => {
  let corrected = 0;
  await forSeeds(20, async (seed) => {
    const random = createRandom(seed);
    const spec = learningMarket(random);
    // A reserve comes before the odds of a policy that ignores it.
    if (spec.policy!.kind === 'arbitrary') spec.items!.forEach((item) => (item.reserve = 0));
    for (const { pricer, situation, menu } of await turnsOf(spec, seed)) {
      if (situation.correction) corrected++;
      const [posted, direct] = [
        shopping(pricer.samples(situation), menu.listing.options),
        deciding(pricer, situation),
      ];
      expect(posted.distanceTo(direct)).toBeLessThan(1e-5);
      expect(posted.welfare).toBeGreaterThan(direct.welfare * (1 - 1e-5) - 1e-9);
    }
  });
  expect(corrected).toBeGreaterThan(50);
});

test('the costs are those of a market that began with the corrected samples', async () => {
  let compared = 0;
  await forSeeds(15, async (seed) => {
    const spec = { ...learningMarket(createRandom(seed), [0]), policy: { kind: 'optimal' } };
    // A written budget can move by only one factor, where the engine moves each bid under it.
    for (const { values } of spec.segments!) for (const each of values as any[]) delete each.budget;
    const { pricer, market, situation, onSale } = (await turnsOf(spec, seed))[3];
    const { correction, ...plain } = situation;
    if (!correction) return;
    const segments = spec.segments!.map((segment, at) => ({
      ...segment,
      values: correctedSpecs(market, segment.values as any, correction, at),
    }));
    const fresh = await pricerOf({ ...spec, segments, learning: false });
    // Each value is rounded to a whole amount, before or after the plan is scaled.
    const gaps = onSale.map(({ bundle }) =>
      Math.abs(pricer.rule(situation).cost!(bundle) - fresh.rule(plain).cost!(bundle)),
    );
    expect(Math.max(...gaps)).toBeLessThan(4);
    compared++;
  });
  expect(compared).toBeGreaterThan(10);
});

test('more never costs less, and steps, reserves and no surcharge hold, quotes included', async () => {
  let [quotes, surcharged] = [0, 0];
  await forSeeds(40, async (seed) => {
    const random = createRandom(seed);
    const pricing = tidyPricing(random)!;
    const spec = { ...learningMarket(random), pricing, learning: random() < 0.5 };
    for (const { market, options, onSale } of await turnsOf(spec, seed)) {
      const single = (item: number) =>
        onSale.find(({ bundle }) => `${bundle}` === `${item}`)?.price ?? Infinity;
      const faults = onSale.flatMap(({ bundle, price }) => {
        const isSurcharged = price > bundle.reduce((sum, item) => sum + single(item), 0);
        if (isSurcharged) surcharged++;
        const broken = {
          monotone: onSale.some((more) => more.price < price && contains(more.bundle, bundle)),
          step: price % Number(pricing.step) !== 0,
          reserve: price < reserveOf(market, bundle),
          surcharge: isSurcharged && !pricing.surcharges,
        };
        return Object.entries(broken).flatMap(([rule, isBroken]) =>
          isBroken ? `${rule} ${bundle}` : [],
        );
      });
      expect(faults).toEqual([]);
      quotes += onSale.length - options.length;
    }
  });
  expect([quotes > 500, surcharged > 50]).toEqual([true, true]);
});

test('on a step, the odds shown are those that the samples give at the rounded prices', async () => {
  let moved = 0;
  await forSeeds(10, async (seed) => {
    const spec = { ...learningMarket(createRandom(seed)), pricing: { step: 50 } };
    for (const { pricer, situation, menu } of await turnsOf(spec, seed)) {
      const { options, movedOdds } = menu.listing;
      const { odds } = shopping(pricer.samples(situation), options);
      for (const option of options)
        expect(option.odds).toBeCloseTo(odds.get(option.bundle.join()) ?? 0, 5);
      if (movedOdds > 0) moved++;
    }
  });
  expect(moved).toBeGreaterThan(10);
});
