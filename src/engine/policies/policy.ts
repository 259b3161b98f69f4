import type { z } from 'zod';
import { InputError } from '../errors.js';
import type { Highs } from '../highs.js';
import type { Bundle } from '../market/bundle.js';
import type { Samples } from '../market/distribution.js';
import type { Market } from '../market/market.js';
import type { Situation } from '../market/situation.js';
import type { Stance } from '../market/spec.js';
import type { Valuation } from '../market/valuation.js';
import type { AskingRule } from '../demand/asking-rule.js';
import type { PriceRule } from '../demand/demand.js';
import type { Decider } from '../reduction/odds.js';
import type { Random } from '../random.js';

/** An online allocation algorithm, and what a form needs to offer it. */
export interface Policy<Options = unknown> {
  kind: string;
  title: string;
  summary: string;
  group: 'seller' | 'guarantee';
  /** The keys that go beside `kind` in a market file. */
  options: z.ZodType<Options>;
  /**
   * A sale that learns prepares its policy again for each correction of the samples. Unless that is
   * quick, or its slow part is `Setting.shared`, the corrections come in larger steps.
   */
  preparesQuickly?: boolean;
  /** Does the work that a whole auction shares. Throws `unfit` for a market it cannot serve. */
  prepare(setting: Setting, options: Options): Strategy | MixedStrategy;
}

export interface Setting {
  market: Market;
  /** One set for each segment. */
  samples: readonly Samples[];
  highs: Highs;
  /** Names a stream that the auction's seed fixes. The same labels give the same draws. */
  stream(...labels: (string | number)[]): Random;
  /**
   * Makes a plan, or finds the one that `make` has made for samples that are these but for their
   * scale. What later bidders lose by a sale grows in step with their values, so one serves for all.
   */
  shared<Plan>(make: (setting: Setting) => Plan): { plan: Plan; scale: number };
}

export interface Strategy {
  /** What to report as having run, when the policy chose among several. */
  name?: string;
  /** Whether `ruleFor` reads `situation.history`. */
  needsHistory?: boolean;
  /** Whether `ruleFor` reads the earlier bidders' valuations. */
  looksBack?: boolean;
  /**
   * Must give the same rule for the same arguments, whatever was asked before. A menu takes its
   * `cost` from the rule that has no `pastValuations`.
   */
  ruleFor(situation: Situation, pastValuations?: readonly Valuation[]): Rule;
}

/** A policy with coins that are drawn once for each auction, and reduced given that draw. */
export interface MixedStrategy {
  draw(random: Random): Strategy;
}

/** How a policy treats one arrival. It gives the smallest bundle that has the value. */
export interface Rule extends Decider<Valuation, Bundle> {
  /** What giving up a bundle costs, reserve included. Without it, only listed bundles sell. */
  cost?: PriceRule;
  /** Whether `cost` is also a floor under the listed prices. */
  chargesCost?: boolean;
  /** In place of the market's. */
  stance?: Stance;
  /** An `AskingRule` has this. Unless a stance is named, its own prices are the ones posted. */
  clearChoice?: AskingRule['clearChoice'];
  /** About how many numbers `cost` keeps in memory, where they are many. Caches count them. */
  footprint?: number;
}

/** Infers the type of the options from their schema. */
export function definePolicy<Options>(policy: Policy<Options>): Policy<Options> {
  return policy;
}

export function unfit(kind: string, reason: string): InputError {
  return new InputError('policy', `"${kind}" does not fit this market: ${reason}`);
}
