import { z } from 'zod';
import { InputError } from '../engine/errors.js';
import { mixtureOf, readDistribution, type Distribution } from '../engine/market/distribution.js';
import { expandGraph } from '../engine/market/graph.js';
import { createMarket, type Market } from '../engine/market/market.js';
import { marketSchema, parseMarketSpec } from '../engine/market/schema.js';
import type { MarketSpec, PolicySpec } from '../engine/market/spec.js';
import { createRandom, DEFAULT_SEED, shuffled, type Random, type Seed } from '../engine/random.js';
import { SALE_FORMATS } from '../protocol/bidder.js';
import { formatSettingsOf, type FormatSettings } from './format-settings.js';

export interface RehearsalPlan extends FormatSettings {
  /** With its samples inline. */
  market: MarketSpec;
  /** The policies to compare; the market's own unless given. */
  policies?: readonly PolicySpec[];
  runs: number;
  /** Draws the bidders from this market's segments of the same ids. */
  against?: MarketSpec;
  /** Draws the bidders from this share of the stored samples, and prices on the rest, over several splits. */
  holdout?: number;
  /** Also plays sales in which values, or the crowd, are from half to twice the guess. */
  whatIf?: boolean;
  /** The market's own unless given, or else 1. */
  seed?: Seed;
}

/** The shape alone. `stagesOf` checks the markets and the ranges. */
export const planSchema = z.strictObject({
  market: z.looseObject({}),
  policies: z.array(marketSchema.shape.policy.unwrap()).optional(),
  runs: z.number(),
  against: z.looseObject({}).optional(),
  holdout: z.number().optional(),
  whatIf: z.boolean().optional(),
  format: z.enum(SALE_FORMATS).optional(),
  thinkTime: z.number().optional(),
  crowdSpread: z.number().optional(),
  seed: marketSchema.shape.seed,
});

/** What the seller believes, and who really comes. */
export interface Stage {
  market: Market;
  truth: readonly Distribution[];
  seed: Seed;
  /** If the formats are to be played. */
  formats?: Required<FormatSettings>;
}

/** Enough to tell how much a split matters. Each needs a plan and a price list of its own. */
const SPLITS = 12;

export const splitsIn = ({ runs, holdout }: RehearsalPlan): number =>
  holdout === undefined ? 1 : Math.min(SPLITS, runs);

/** Each split has a stretch of the runs. */
export const splitOf = (plan: RehearsalPlan, run: number): number =>
  Math.floor((run * splitsIn(plan)) / plan.runs);

/** Whether this run is one of `count` that are spread evenly over all. */
export const isAmong = (count: number, { runs }: RehearsalPlan, run: number): boolean =>
  (run * count) % runs < count;

/** Checks the plan, and gives the stage of each split. */
export function stagesOf({
  market: spec,
  runs,
  against,
  holdout,
  ...plan
}: RehearsalPlan): (split: number) => Stage {
  if (!Number.isInteger(runs) || runs < 1) {
    throw new InputError('runs', `expected a whole number from 1 up, but found ${runs}`);
  }
  const market = createMarket(spec);
  const seed = plan.seed ?? market.seed ?? DEFAULT_SEED;
  const formats = formatSettingsOf(plan, market.order !== null);
  if (holdout === undefined) {
    const stage = {
      market,
      seed,
      formats,
      truth: against ? segmentsOf(against, market) : market.distributions,
    };
    return () => stage;
  }
  if (against) throw new InputError('holdout', 'give either this or "against", not both');
  if (!(holdout > 0 && holdout < 1)) {
    throw new InputError('holdout', `expected a share between 0 and 1, but found ${holdout}`);
  }
  return (number) => {
    const halves = market.distributions.map((distribution, at) =>
      // The stream does not name the segment, so segments that share a file hold out the same rows.
      split(distribution, holdout, createRandom(seed, 'holdout', number), market.segments[at].id),
    );
    return {
      market: { ...market, distributions: halves.map(({ kept }) => kept) },
      truth: halves.map(({ heldOut }) => heldOut),
      seed,
      formats,
    };
  };
}

function segmentsOf(against: MarketSpec, market: Market): Distribution[] {
  const { segments = [], currency } = expandGraph(parseMarketSpec(against));
  if (currency && market.currency && currency.toUpperCase() !== market.currency) {
    throw new InputError(
      'against',
      `that market is in ${currency}, and this in ${market.currency}`,
    );
  }
  return market.segments.map(({ id }) => {
    const values = segments.find((segment) => segment.id === id)?.values;
    if (!values) throw new InputError('against', `that market has no segment "${id}"`);
    if (!Array.isArray(values)) throw new InputError('against', 'its samples must be inline');
    return readDistribution(market, values, `against, segment "${id}", values`);
  });
}

/** Random amounts need no split, since a run's bidders are fresh draws already. */
function split(
  distribution: Distribution,
  share: number,
  random: Random,
  segment: string,
): { kept: Distribution; heldOut: Distribution } {
  if (!distribution.stored) return { kept: distribution, heldOut: distribution };
  if (distribution.size < 2) {
    throw new InputError('holdout', `segment "${segment}" has one sample, which cannot be split`);
  }
  const { valuations, weights } = distribution.samples(0, random);
  const rows = shuffled([...valuations.keys()], random);
  const cut = Math.min(rows.length - 1, Math.max(1, Math.round(share * rows.length)));
  const part = (chosen: number[]): Distribution =>
    mixtureOf(
      chosen.map((row) => valuations[row]),
      chosen.map((row) => weights[row]),
    );
  return { heldOut: part(rows.slice(0, cut)), kept: part(rows.slice(cut)) };
}
