/** Every way of selling, made ready for one stage, and played on the same bidders. */
import { USUAL_LEARNING, type Market } from '../engine/market/market.js';
import type { Situation } from '../engine/market/situation.js';
import type { CustomPolicy } from '../engine/policies/custom/custom.js';
import { createPricer, type Pricer } from '../engine/pricing/pricer.js';
import { createRandom } from '../engine/random.js';
import { onlineBound } from '../engine/planning/online-bound.js';
import { formatRuns, formatsFor, visitorsOf } from './format-runs.js';
import { isAmong, splitOf, type RehearsalPlan, type Stage } from './plan.js';
import { drawBidders, type Bidder } from './play/bidders.js';
import { itemPrices, ownList } from './play/fixed-prices.js';
import { oddsError } from './play/odds-error.js';
import { sellInParallel } from './play/parallel-sale.js';
import { sellAtFixedPrices, sellByMenus, sellByPolicy, sellInHindsight } from './play/sellers.js';
import type { Takings } from './play/simulated-sale.js';
import { sellOverTime } from './play/timed-sale.js';
import { fitPrices } from './price-lists/best-list.js';
import type { ListResults, PolicyResult, RunResult, WhatIfResult } from './results.js';
import { whatIfRuns, withFewSamples, wrongGuesses } from './what-if.js';

/** The odds error is measured at one random turn of each of so many runs. */
const RUNS_WITH_ODDS_ERROR = 24;
/** Random values are drawn at least this often for the online bound. */
const DRAWS_FOR_BOUND = 4_000;

/** Plays the run of this index. */
export type Contest = (run: number) => RunResult;

export async function createContest(
  plan: RehearsalPlan,
  stage: Stage,
  custom: readonly CustomPolicy[],
): Promise<Contest> {
  const { market, truth, seed } = stage;
  const pricersOf = (priced: Market): Promise<Pricer[]> =>
    Promise.all(
      policiesOf(plan, stage).map((policy) =>
        createPricer({ ...priced, policy }, { seed, policies: custom }),
      ),
    );
  const pricers = await pricersOf(market);
  const { setting } = pricers[0];
  const [learners, plain] = await Promise.all(
    [market.learning ?? USUAL_LEARNING, undefined].map(async (learning) =>
      plan.whatIf ? pricersOf({ ...withFewSamples(setting), learning }) : [],
    ),
  );
  const fitted = fitPrices(setting, plan.runs);
  const own = ownList(market);

  const atPrices = (bidders: readonly Bidder[], prices: readonly number[]): Takings =>
    sellAtFixedPrices(market, bidders, itemPrices(prices));
  const atMarkup = (bidders: readonly Bidder[], markup: number): Takings =>
    atPrices(
      bidders,
      market.items.map(({ reserve }) => reserve + markup),
    );
  const byLists = (bidders: readonly Bidder[]): ListResults => ({
    bestPriceList: {
      welfare: atPrices(bidders, fitted.list.welfare),
      revenue: atPrices(bidders, fitted.list.revenue),
    },
    ownPriceList: own && sellAtFixedPrices(market, bidders, own),
  });

  function whatIf(run: number): RunResult['whatIf'] {
    const playOut = (bidders: readonly Bidder[]): WhatIfResult => {
      const sell = (pricer: Pricer): Takings =>
        sellByMenus(pricer.withCoins(run), bidders, createRandom(seed, 'what if', run));
      const policies = learners.map((learner, at) => ({
        learning: sell(learner),
        withoutLearning: sell(plain[at]),
      }));
      return { policies, ...byLists(bidders) };
    };
    const { values, crowd } = wrongGuesses(stage, run);
    return { values: values.map(playOut), crowd: crowd.map(playOut) };
  }

  /** A rehearsal may stop early, so these are its first runs, unless each split needs its share. */
  const isOneOf = (count: number, run: number): boolean =>
    plan.holdout === undefined ? run < count : isAmong(count, plan, run);

  function formats(run: number): RunResult['formats'] {
    if (!stage.formats || !isOneOf(formatRuns(plan.runs, market), run)) return;
    const visitors = visitorsOf(stage, stage.formats, run);
    const saleSeed = createRandom(seed, 'formats', run)();
    const policies = pricers.map((pricer) =>
      Object.fromEntries(
        formatsFor(market).map((format) => [
          format,
          sellOverTime(pricer.withCoins(run), format, visitors, saleSeed),
        ]),
      ),
    );
    return { bidders: visitors.length, policies, bestPriceList: byLists(visitors).bestPriceList };
  }

  return (run) => {
    const bidders = drawBidders(market, truth, createRandom(seed, 'bidders', run));
    const probes = isOneOf(RUNS_WITH_ODDS_ERROR, run);
    const opensSplit = run === 0 || splitOf(plan, run) !== splitOf(plan, run - 1);
    return {
      fitted,
      policies: pricers.map((pricer) => play(stage, pricer.withCoins(run), bidders, run, probes)),
      firstCome: atMarkup(bidders, 0),
      bestFlatPrice: {
        welfare: atMarkup(bidders, fitted.flat.welfare),
        revenue: atMarkup(bidders, fitted.flat.revenue),
      },
      ...byLists(bidders),
      prophet: sellInHindsight(market, bidders, setting.highs),
      onlineBound: opensSplit ? boundOf(stage) : undefined,
      whatIf:
        plan.whatIf && isAmong(whatIfRuns(plan.runs, market), plan, run) ? whatIf(run) : undefined,
      formats: formats(run),
    };
  };
}

export const policiesOf = (
  { policies }: RehearsalPlan,
  { market }: Stage,
): NonNullable<RehearsalPlan['policies']> => (policies?.length ? policies : [market.policy]);

/** For the bidders who really come, and a seller who knows how they are drawn. */
function boundOf({ market, truth, seed }: Stage): RunResult['onlineBound'] {
  const random = createRandom(seed, 'online bound');
  const draws = Math.max(market.pricing.samples, DRAWS_FOR_BOUND / Math.sqrt(truth.length));
  return onlineBound(
    market,
    truth.map((values) => values.samples(draws, random)),
    random,
  );
}

function play(
  { market, truth, seed }: Stage,
  pricer: Pricer,
  bidders: readonly Bidder[],
  run: number,
  probes: boolean,
): PolicyResult {
  const random = createRandom(seed, 'run', run);
  const warnings = new Set<string>();
  let turns = 0;
  let probed: Situation | undefined;
  const posted = sellByMenus(pricer, bidders, random, (situation, { listing }) => {
    if (random() * ++turns < 1 && probes) probed = situation;
    for (const warning of listing.warnings) warnings.add(warning);
  });
  return {
    ran: pricer.policyName,
    posted,
    turns,
    warnings: [...warnings],
    policy: sellByPolicy(pricer, bidders, random),
    oddsError: probed && oddsError(pricer, probed, truth[probed.segment], random),
    parallel: market.parallelTurns > 1 ? sellInParallel(pricer, bidders, random) : undefined,
  };
}
