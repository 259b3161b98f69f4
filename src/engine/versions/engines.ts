/**
 * Every version of the engine that an auction may name. A released version gives the same menu for
 * the same market, seed and history for good, and `test/golden` holds it to that.
 */
import { fairShare } from '../policies/fair-share/fair-share.js';
import { GUARANTEES } from '../policies/guarantees/guarantees.js';
import { auto } from '../policies/seller/auto.js';
import { firstCome } from '../policies/seller/first-come.js';
import { fixedPrices } from '../policies/seller/fixed-prices.js';
import { lookahead } from '../policies/seller/lookahead.js';
import { lottery } from '../policies/seller/lottery.js';
import { optimal } from '../policies/seller/optimal.js';
import { revenue } from '../policies/seller/revenue.js';
import type { PlanningDraws, Policy, Setting } from '../policies/policy.js';
import { sharedDraws } from '../policies/seller/shared-draws.js';
import { asReduced, type Posted, type ReducedTurn } from '../posting/quotes.js';
import { tidied } from '../posting/tidy-prices.js';
import { drawsByTurn } from './engine-1/draws-by-turn.js';
import { FIRST_GUARANTEES } from './engine-1/guarantees.js';

/** The parts that may differ between versions. All else is shared, and so must keep its results. */
export interface Engine {
  version: string;
  policies: readonly Policy[];
  draws(stream: Setting['stream']): PlanningDraws;
  /** Whether a policy's estimated costs are posted, where the market names no stance. */
  postsEstimates: boolean;
  post(turn: ReducedTurn): Posted;
}

const SELLER_POLICIES = [
  auto,
  optimal,
  lookahead,
  revenue,
  fairShare,
  lottery,
  firstCome,
  fixedPrices,
];

const ENGINE_1: Engine = {
  version: '1',
  policies: [...SELLER_POLICIES, ...FIRST_GUARANTEES],
  draws: drawsByTurn,
  postsEstimates: false,
  post: asReduced,
};

/** Its prices are steadier from turn to turn, and never fall as a bundle grows. */
const ENGINE_2: Engine = {
  ...ENGINE_1,
  version: '2',
  policies: [...SELLER_POLICIES, ...GUARANTEES],
  draws: sharedDraws,
  postsEstimates: true,
  post: tidied,
};

/** Oldest first. A later version takes an earlier one, and replaces the parts that it improves. */
export const ENGINES: readonly Engine[] = [ENGINE_1, ENGINE_2];

/** New auctions, the command line and the library use this one. */
export const newestEngine = (): Engine => ENGINES[ENGINES.length - 1];

export const isKnownEngine = (version: string): boolean =>
  ENGINES.some((engine) => engine.version === version);

/** An auction is never priced by another version than its own. */
export function engineOf(version: string): Engine {
  const engine = ENGINES.find((each) => each.version === version);
  if (engine) return engine;
  throw new Error(`this auction needs engine ${version}, which comes with a later Sibyl`);
}
