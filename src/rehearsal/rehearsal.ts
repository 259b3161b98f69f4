import { z } from 'zod';
import { loadHighs } from '../engine/highs.js';
import { parseWith } from '../engine/market/parse-with.js';
import type { Situation } from '../engine/market/situation.js';
import type { CustomPolicy } from '../engine/policies/custom/custom.js';
import { createPricer, type Pricer } from '../engine/pricing/pricer.js';
import { createRandom } from '../engine/random.js';
import { bestFlatPrices } from './flat-price.js';
import { oddsError } from './odds-error.js';
import { sellInParallel } from './parallel-sale.js';
import { planSchema, stageOf, type RehearsalPlan, type Stage } from './plan.js';
import type { RehearsalReport } from './report.js';
import { drawBidders, type Bidder } from './simulated-sale.js';
import { sellAtFlatPrice, sellByMenus, sellByPolicy, sellInHindsight } from './sellers.js';
import { summarise, type PolicyResult, type RunResult } from './summary.js';

export type { RehearsalPlan, RunResult };

/** The odds error is measured at one random turn of each of the first runs. */
const RUNS_WITH_ODDS_ERROR = 24;

export interface Rehearsal {
  /** Depends on the plan and the index alone, so runs may be shared among threads. */
  run(index: number): RunResult;
  /** A report for each policy. */
  report(results: readonly RunResult[]): RehearsalReport[];
}

export async function createRehearsal(
  plan: RehearsalPlan,
  custom: readonly CustomPolicy[] = [],
): Promise<Rehearsal> {
  const stage = stageOf(plan);
  const { market, truth, seed } = stage;
  const highs = await loadHighs();
  const pricers = await Promise.all(
    (plan.policies?.length ? plan.policies : [market.policy]).map((policy) =>
      createPricer({ ...market, policy }, { seed, policies: custom }),
    ),
  );
  const flatPrices = bestFlatPrices(market, createRandom(seed, 'flat price'));

  return {
    run(index) {
      const bidders = drawBidders(market, truth, createRandom(seed, 'bidders', index));
      return {
        policies: pricers.map((pricer) => play(stage, pricer.withCoins(index), bidders, index)),
        firstCome: sellAtFlatPrice(market, bidders, 0),
        flatForWelfare: sellAtFlatPrice(market, bidders, flatPrices.welfare),
        flatForRevenue: sellAtFlatPrice(market, bidders, flatPrices.revenue),
        prophet: sellInHindsight(market, bidders, highs),
      };
    },
    report: (results) => pricers.map((pricer, at) => summarise(pricer, flatPrices, results, at)),
  };
}

export interface RehearsalOptions {
  /** Policies of your own, which the plan may name. */
  policies?: readonly CustomPolicy[];
}

const optionsSchema = z.strictObject({ policies: z.array(z.unknown()).optional() });

/** Simulates the plan on this thread, and gives a report for each policy. */
export async function rehearse(
  plan: RehearsalPlan,
  options: RehearsalOptions = {},
): Promise<RehearsalReport[]> {
  parseWith(planSchema, plan, 'plan');
  parseWith(optionsSchema, options, 'options');
  const { run, report } = await createRehearsal(plan, options.policies);
  return report(Array.from({ length: plan.runs }, (_, index) => run(index)));
}

function play(
  { market, truth, seed }: Stage,
  pricer: Pricer,
  bidders: readonly Bidder[],
  index: number,
): PolicyResult {
  const random = createRandom(seed, 'run', index);
  const warnings = new Set<string>();
  let turns = 0;
  let probed: Situation | undefined;
  const posted = sellByMenus(pricer, bidders, random, (situation, { listing }) => {
    if (random() * ++turns < 1) probed = situation;
    for (const warning of listing.warnings) warnings.add(warning);
  });
  if (index >= RUNS_WITH_ODDS_ERROR) probed = undefined;
  return {
    posted,
    turns,
    warnings: [...warnings],
    policy: sellByPolicy(pricer, bidders, random),
    oddsError: probed && oddsError(pricer, probed, truth[probed.segment], random),
    parallel: market.parallelTurns > 1 ? sellInParallel(pricer, bidders, random) : undefined,
  };
}
