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
import type { Policy } from '../policies/policy.js';
import { asReduced, type Posted, type ReducedTurn } from '../posting/quotes.js';
import { tidied } from '../posting/tidy-prices.js';
import { FIRST_GUARANTEES } from './engine-1/guarantees.js';
import { auto as firstAuto, lookahead as firstLookahead } from './engine-1/lookahead.js';
import { revenue as firstRevenue } from './engine-1/revenue.js';

/** The parts that may differ between versions. All else is shared, and so must keep its results. */
export interface Engine {
  version: string;
  policies: readonly Policy[];
  post(turn: ReducedTurn): Posted;
}

const PLAIN_POLICIES = [fairShare, lottery, firstCome, fixedPrices];

const ENGINE_1: Engine = {
  version: '1',
  policies: [
    firstAuto,
    optimal,
    firstLookahead,
    firstRevenue,
    ...PLAIN_POLICIES,
    ...FIRST_GUARANTEES,
  ],
  post: asReduced,
};

/** It plans once for a sale and gives bundle discounts, and its prices never fall as a bundle grows. */
const ENGINE_2: Engine = {
  version: '2',
  policies: [auto, optimal, lookahead, revenue, ...PLAIN_POLICIES, ...GUARANTEES],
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
