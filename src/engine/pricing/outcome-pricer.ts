import { z } from 'zod';
import { InputError, PolicyError } from '../errors.js';
import { listIds } from '../market/catalogue.js';
import type { Samples } from '../market/distribution.js';
import { MAX_AMOUNT } from '../market/money.js';
import { parseWith } from '../market/parse-with.js';
import { marketSchema } from '../market/schema.js';
import type { Stance } from '../market/spec.js';
import { blaming } from '../policies/checked-rule.js';
import { createRandom, type Seed } from '../random.js';
import type { SparseValues } from '../transport/problem.js';
import { LookBack } from '../reduction/look-back.js';
import {
  checkedLottery,
  countOdds,
  forEachOutcome,
  type Decider,
  type Decision,
} from '../reduction/odds.js';
import { reduce, type OutcomeSpace } from '../reduction/reduction.js';
import { tieBreakOrder } from '../reduction/tie-break.js';

/** A name of the user's choosing, or null for nothing, which is always allowed and worth 0. */
export type Outcome = string | null;

/** A bidder's value for each outcome, in whole minor units. One that is left out is worth 0. */
export type OutcomeValues = Readonly<Record<string, number>>;

export interface OutcomeTurn {
  segment: string;
  outcome: Outcome;
}

/** A sale of outcomes that are not bundles of items. */
export interface OutcomeMarket {
  /** The samples of each segment. A weight is 1 unless given. */
  segments: Record<string, readonly { values: OutcomeValues; weight?: number }[]>;
  /** Whether the next bidder may have `outcome` after these turns. */
  isFeasible(outcome: string, history: readonly OutcomeTurn[]): boolean;
  policy: {
    name: string;
    /** Whether `decide` is given the earlier bidders' values. */
    remembers?: 'values';
    decide(
      turn: {
        segment: string;
        history: readonly OutcomeTurn[];
        pastValues?: readonly OutcomeValues[];
      },
      values: OutcomeValues,
      random: () => number,
    ): Outcome | readonly { outcome: Outcome; chance: number }[];
  };
  pricing?: { stance?: Stance; samples?: number };
  seed?: Seed;
}

export interface OutcomeMenu {
  /** In the order that settles ties: a bidder takes the first of their best options. */
  options: { outcome: Outcome; price: number; odds: number }[];
  warnings: string[];
}

const samplesSchema = z
  .array(
    z.strictObject({
      values: z.record(z.string(), z.int().min(0).max(MAX_AMOUNT)),
      weight: z.number().positive().default(1),
    }),
  )
  .min(1);

const pricingSchema = z.strictObject({
  stance: z.enum(['lowest', 'middle', 'highest']).default('middle'),
  samples: z.int().positive().default(10_000),
});

const callable = z.custom((value) => typeof value === 'function', 'expected a function');

const outcomeMarketSchema = z.strictObject({
  segments: z.record(z.string(), samplesSchema),
  isFeasible: callable,
  policy: z.object({
    name: z.string(),
    remembers: z.literal('values').optional(),
    decide: callable,
  }),
  pricing: pricingSchema.prefault({}),
  seed: marketSchema.shape.seed,
});

const historySchema = z.array(z.object({ segment: z.string(), outcome: z.string().nullable() }));

const OUTCOMES: OutcomeSpace<OutcomeValues, Outcome> = {
  nothing: null,
  keyOf: (outcome) => (outcome === null ? '' : `:${outcome}`),
  tabulate,
  reserveOf: () => 0,
};

/** Algorithm 1 over a user's own outcomes. Gives the menu for a segment after any history. */
export function priceOutcomes(
  market: OutcomeMarket,
): (segment: string, history?: readonly OutcomeTurn[]) => OutcomeMenu {
  const { segments, pricing } = parseWith(outcomeMarketSchema, market, '');
  const { stance, samples: draws } = pricing;
  const samplesOf = (segment: string): Samples<OutcomeValues> => {
    if (!Object.hasOwn(segments, segment)) {
      const known = listIds(Object.keys(segments));
      throw new InputError('segment', `unknown segment "${segment}"; the market has ${known}`);
    }
    const total = segments[segment].reduce((sum, { weight }) => sum + weight, 0);
    return {
      valuations: segments[segment].map(({ values }) => values),
      weights: Float64Array.from(segments[segment], ({ weight }) => weight / total),
    };
  };
  const stream = (...labels: string[]) => createRandom(market.seed ?? 0, ...labels);
  const lookBack = new LookBack<OutcomeValues, Outcome>(OUTCOMES.keyOf, draws, stream);

  return (segment, history = []) => {
    parseWith(historySchema, history, 'history');
    const key = JSON.stringify([segment, history.map((past) => [past.segment, past.outcome])]);
    const random = stream('odds', key);
    const arrivalAt = (at: number) => {
      const turn = { segment: history[at]?.segment ?? segment, history: history.slice(0, at) };
      return {
        samples: samplesOf(turn.segment),
        ruleAfter: (pastValues?: readonly OutcomeValues[]) =>
          checkedDecider(market, { ...turn, pastValues }, draws),
      };
    };
    const { samples, ruleAfter } = arrivalAt(history.length);
    const { odds, warnings } = market.policy.remembers
      ? lookBack.odds(history, random, arrivalAt)
      : { odds: countOdds(samples, ruleAfter(), OUTCOMES.keyOf, random), warnings: [] };
    const { options } = reduce(OUTCOMES, samples, odds, { stance });
    const ordered = tieBreakOrder(options, stream('ties', key));
    return {
      options: ordered.map(({ outcome, price, odds }) => ({ outcome, price, odds })),
      warnings,
    };
  };
}

function checkedDecider(
  market: OutcomeMarket,
  turn: Parameters<OutcomeMarket['policy']['decide']>[0],
  draws: number,
): Decider<OutcomeValues, Outcome> {
  const { policy } = market;
  const check = (outcome: Outcome): void => {
    if (outcome === null) return;
    const verdict: unknown =
      typeof outcome === 'string' && market.isFeasible(outcome, turn.history);
    if (verdict instanceof Promise) throw new InputError('isFeasible', 'must not be asynchronous');
    if (verdict) return;
    throw new PolicyError(policy.name, `gave ${JSON.stringify(outcome)}, which is not feasible`);
  };
  return {
    draws,
    decide(values, random) {
      const decision = blaming(policy.name, (): Decision<Outcome> => {
        const given = policy.decide(turn, values, random);
        return Array.isArray(given) ? checkedLottery(given, null) : (given as Outcome);
      });
      forEachOutcome(decision, check);
      return decision;
    },
  };
}

function tabulate(samples: readonly OutcomeValues[], outcomes: readonly Outcome[]): SparseValues {
  const columns = new Map(outcomes.map((outcome, column) => [outcome, column]));
  const [rowStart, column, value]: number[][] = [[0], [], []];
  for (const values of samples) {
    for (const [outcome, amount] of Object.entries(values)) {
      const at = columns.get(outcome);
      if (at === undefined) continue;
      column.push(at);
      value.push(amount);
    }
    rowStart.push(column.length);
  }
  return {
    rows: samples.length,
    columns: outcomes.length,
    rowStart: Int32Array.from(rowStart),
    column: Int32Array.from(column),
    value: Float64Array.from(value),
  };
}
