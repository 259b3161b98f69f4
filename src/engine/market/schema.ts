import { z } from 'zod';
import { COLUMN_ROLES, FILE_CHOICES, type FileChoice } from './file-options.js';
import { LAST_SALE_LIMITS, MARKET_LIMITS as most } from './limits.js';
import { MAX_DECIMALS } from './money.js';
import { parseWith } from './parse-with.js';
import type { MarketSpec, ValuationSpec } from './spec.js';

/** YAML reads the id `3` as a number, and CATS names its goods so. */
const id = z
  .union([z.string().min(1).max(most.idLength), z.int()], 'expected an id')
  .transform(String)
  .refine((text) => text !== '__proto__' && !/[\p{Cc}\p{Cs}]/u.test(text), 'this cannot be an id')
  .meta({ id: 'id' });
const storable = z
  .string()
  .refine((text) => !text.includes('\0'), 'holds a null character')
  .refine((text) => !/\p{Cs}/u.test(text), 'holds half a surrogate pair');
const label = storable.max(most.idLength);
const weight = z.number().min(0).max(1e15);

export const amountSchema = z
  .union([z.number(), z.string().max(64)], 'expected an amount, such as 62.50')
  .meta({ id: 'amount', description: 'An amount in major units, as a number or a string' });
const amount = amountSchema;

const amountOrRandom = z
  .union(
    [
      amount,
      z.strictObject({ uniform: z.tuple([amount, amount]) }),
      z.strictObject({ normal: z.strictObject({ mean: amount, sd: amount }) }),
      z.strictObject({ lognormal: z.strictObject({ median: amount, sigma: z.number().min(0) }) }),
      z.strictObject({ exponential: amount }),
      z.strictObject({ pareto: z.strictObject({ min: amount, alpha: z.number().positive() }) }),
      z.strictObject({
        oneOf: z
          .array(z.strictObject({ value: amount, weight: weight.positive().optional() }))
          .min(1),
      }),
    ],
    'expected an amount, or one of uniform, normal, lognormal, exponential, pareto and oneOf',
  )
  .meta({ id: 'amountOrRandom' });

const itemAmounts = z.record(z.string(), amountOrRandom);
const KINDS = ['bids', 'additive', 'unitDemand', 'xos'] as const;

const valuation = z
  .strictObject({
    bids: z
      .array(
        z.strictObject({
          items: z.array(id).min(1).max(most.unitsInBundle),
          value: amountOrRandom,
        }),
      )
      .max(most.bids)
      .optional()
      .describe('A bundle is worth the highest bid that it contains'),
    additive: itemAmounts.optional().describe('A bundle is worth the sum over its items'),
    unitDemand: itemAmounts.optional().describe('A bundle is worth its best item'),
    xos: z.array(itemAmounts).max(most.bids).optional().describe('The best of several sums'),
    budget: amountOrRandom.optional().describe('Caps the value of any bundle'),
    scale: amountOrRandom.optional().describe('Multiplies the whole valuation'),
    weight: weight.optional().describe('Its share of the mixture; 1 unless given'),
  })
  .refine(
    (spec) => KINDS.filter((kind) => spec[kind] !== undefined).length === 1,
    'a valuation needs exactly one of bids, additive, unitDemand and xos',
  )
  .meta({ id: 'valuation', oneOf: KINDS.map((kind) => ({ required: [kind] })) });

const valuations = z.array(valuation).max(most.samples);

const visitors = z.int().min(1).max(most.bidders);
const spread = z.number().min(LAST_SALE_LIMITS.leastSpread).max(LAST_SALE_LIMITS.spread);

const choice = <Key extends FileChoice>(key: Key) =>
  z
    .enum<(typeof FILE_CHOICES)[Key]['values']>(FILE_CHOICES[key].values)
    .optional()
    .describe(FILE_CHOICES[key].about);

const sampleFile = z.strictObject({
  file: z.string().min(1).describe('A sample file, relative to the market file'),
  columns: z
    .strictObject(Object.fromEntries(COLUMN_ROLES.map((role) => [role, label.optional()])))
    .optional(),
  as: z.enum(['additive', 'unitDemand']).optional().describe('How to read a wide table'),
  ignoreColumns: z.array(label).optional().describe('Columns that are not items'),
  itemColumns: z
    .array(label)
    .optional()
    .describe('Columns that are items, whatever they look like'),
  ignoreRows: z.array(z.int().min(1)).optional().describe('Rows to leave out'),
  keepRows: z.array(z.int().min(1)).optional().describe('Rows that only look like totals'),
  secondRow: choice('secondRow'),
  amountPer: choice('amountPer'),
  orders: choice('orders'),
  joinedNames: choice('joinedNames'),
  bidderCase: choice('bidderCase'),
  blankBidder: choice('blankBidder'),
  hidden: choice('hidden'),
  where: z
    .record(label, z.union([label, z.number()], 'expected a text or a number').transform(String))
    .optional()
    .describe('Keeps only the rows that have these values in these columns'),
  sheet: id.optional().describe("A workbook's sheet; the first unless given"),
  encoding: label.optional().describe('Such as windows-1250, where it is guessed wrongly'),
  decimalMark: z.enum(['point', 'comma']).optional().describe('Settles amounts such as 1,200'),
  round: z.boolean().optional().describe("Rounds amounts to the market's decimals"),
  skipBadRows: z.boolean().optional().describe('Leaves out the rows that cannot be read'),
  skipOtherItems: z.boolean().optional().describe('Leaves out the bids on items not for sale'),
  visitors: visitors.optional().describe('For a price list: how many people looked'),
  spread: spread.optional().describe('For a price list: how widely values vary; 0.5 unless given'),
});

const sampleSet = z.strictObject({
  sampleSet: label.min(1).describe('The id of samples uploaded to the server'),
  version: z.int32().min(1).optional(),
  round: z.boolean().optional().describe("Rounds amounts to the market's decimals"),
});

const segment = z.strictObject({
  id,
  count: z.int().min(0).max(most.bidders).describe('Bidders expected'),
  values: z.union(
    [valuations, sampleFile, sampleSet],
    'expected a list of valuations, { file } or { sampleSet }',
  ),
});

const item = z.strictObject({
  id,
  name: label.optional(),
  stock: z.int().min(0).max(most.stock).optional().describe('Units for sale; 1 unless given'),
  reserve: amount.optional().describe('The least that a unit sells for; 0 unless given'),
  description: storable
    .max(most.descriptionLength)
    .optional()
    .describe('Text for bidders, in Markdown'),
  group: label.optional().describe('The heading that bidders find it under'),
});

const graph = z.strictObject({
  arrival: z.enum(['vertex', 'edge']),
  vertices: z.array(id).max(most.segments).optional(),
  edges: z
    .array(z.strictObject({ between: z.tuple([id, id]), value: amountOrRandom }))
    .min(1)
    .max(most.segments),
});

const pricing = z.strictObject({
  samples: z.int().min(1).max(most.samples).describe('Draws for a segment with random amounts'),
  epsilon: z.number().min(0).lt(1).describe('Above 0, softens the odds and lists every bundle'),
  stance: z.enum(['lowest', 'middle', 'highest']).describe('Which of the optimal prices to post'),
  solver: z.enum(['native', 'highs']),
  step: amount.describe('Every price is a multiple of this amount'),
  surcharges: z.boolean().describe('With false, no bundle costs more than its single units'),
});

const learning = z.strictObject({
  uncertainty: z
    .number()
    .min(0.05)
    .max(1)
    .describe('How far off the samples may be; 0.5 unless given'),
  maxFactor: z
    .number()
    .min(1)
    .max(10)
    .describe('The largest correction, up or down; 4 unless given'),
  crowd: z.boolean().describe('Whether the clock corrects the number of bidders to come'),
});

const listedPrice = z.strictObject({
  items: z.array(id).min(1).max(most.unitsInBundle),
  price: amount,
});

export const marketSchema = z.strictObject({
  $schema: z.string().optional(),
  name: label.optional(),
  currency: z
    .string()
    .regex(/^[A-Za-z]{3}$/, 'expected a three-letter currency code, such as USD')
    .optional(),
  decimals: z.int().min(0).max(MAX_DECIMALS).optional().describe("Overrides the currency's"),
  seed: z.union([z.int(), label.min(1)], 'expected a whole number or a text').optional(),
  items: z.array(item).max(most.items).optional(),
  limits: z
    .array(z.strictObject({ items: z.array(id).min(1).max(most.items), max: z.int32().min(0) }))
    .max(most.limits)
    .optional()
    .describe('At most `max` units of these items are sold in all'),
  maxUnitsPerBidder: z.int().min(1).max(most.unitsInBundle).optional(),
  parallelTurns: z.int().min(1).max(most.parallelTurns).optional(),
  segments: z.array(segment).min(1).max(most.segments).optional(),
  graph: graph.optional().describe('A matching market, in place of items, segments and order'),
  order: z.array(id).max(most.bidders).optional().describe("Each expected bidder's segment"),
  policy: z.looseObject({ kind: label.min(1) }).optional(),
  pricing: pricing.partial().optional(),
  learning: z
    .union([z.boolean(), learning.partial()], 'expected true, false or an object of settings')
    .optional()
    .describe('Corrects the samples and the number of bidders as the sale goes'),
  priceList: z
    .array(listedPrice)
    .max(most.listedPrices)
    .optional()
    .describe('Your own prices, for rehearsals to compare with'),
});

/** Checks the shape alone. `createMarket` also checks ids, amounts and the policy's options. */
export function parseMarketSpec(input: unknown): MarketSpec {
  return parseWith(marketSchema, input, '');
}

export function parseValuationSpec(input: unknown, place: string): ValuationSpec {
  return parseWith(valuation, input, place);
}

export function parseValuationSpecs(input: unknown, place: string): ValuationSpec[] {
  return parseWith(valuations, input, place);
}
