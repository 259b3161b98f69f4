import { InputError } from '../errors.js';
import type { Seed } from '../random.js';
import { bundleOf, type Bundle } from './bundle.js';
import { indexOfId, type Catalogue } from './catalogue.js';
import { readDistribution, type Distribution } from './distribution.js';
import { expandGraph } from './graph.js';
import { itemIdsIn } from './item-ids.js';
import { MARKET_LIMITS } from './limits.js';
import { decimalsOf, parseAmount } from './money.js';
import { parseMarketSpec } from './schema.js';
import type {
  ItemSpec,
  LearningSettings,
  PolicySpec,
  PricingSettings,
  SegmentSpec,
  Stance,
  ValuationSpec,
} from './spec.js';

export interface Market extends Catalogue {
  /** One for each segment. */
  distributions: Distribution[];
  policy: PolicySpec;
  pricing: Pricing;
  /** The seller's own, which only rehearsals read. */
  priceList: { bundle: Bundle; price: number }[];
  seed: Seed | null;
}

export interface Pricing extends Omit<Required<PricingSettings>, 'stance' | 'step'> {
  /** Null leaves it to the policy. */
  stance: Stance | null;
  /** In minor units. */
  step: number;
}

export const USUAL_LEARNING: LearningSettings = { uncertainty: 0.5, maxFactor: 4, crowd: true };

type InlineSegment = SegmentSpec & { values: ValuationSpec[] };

/** Checks a market whose samples are inline, and puts it in indexes and minor units. */
export function createMarket(input: unknown): Market {
  const spec = expandGraph(parseMarketSpec(input));
  if (!spec.segments) throw new InputError('segments', 'this is missing');
  const segments = spec.segments.map(requireInline);
  const decimals = decimalsOf(spec);
  const items = (spec.items ?? itemsNamedIn(segments)).map((item, at) => ({
    id: item.id,
    name: item.name || item.id,
    stock: item.stock ?? 1,
    reserve: parseAmount(item.reserve ?? 0, decimals, `items[${at}].reserve`),
    ...(item.description?.trim() && { description: item.description.trim() }),
    ...(item.group?.trim() && { group: item.group.trim() }),
  }));
  requireRange(items.length, MARKET_LIMITS.items, 'items', 'items');
  const bidders = segments.reduce((sum, { count }) => sum + count, 0);
  requireRange(bidders, MARKET_LIMITS.bidders, 'segments', 'expected bidders');
  requireDistinct(
    items.map(({ id }) => id),
    (at) => `items[${at}].id`,
  );
  requireDistinct(
    segments.map(({ id }) => id),
    (at) => `segments[${at}].id`,
  );

  const pricing = readPricing(spec.pricing ?? {}, decimals);
  const distributions = segments.map(({ values }, at) =>
    readDistribution({ items, decimals }, values, `segments[${at}].values`),
  );
  requireDrawsToFit(
    segments.filter((_, at) => !distributions[at].stored),
    pricing.samples,
  );

  return {
    name: spec.name || 'Untitled market',
    currency: spec.currency?.toUpperCase() ?? null,
    decimals,
    items,
    limits: (spec.limits ?? []).map((limit, at) => {
      const place = `limits[${at}].items`;
      requireDistinct(limit.items, (index) => `${place}[${index}]`);
      return {
        items: limit.items.map((id) => indexOfId(items, id, 'item', place)),
        max: limit.max,
      };
    }),
    maxUnitsPerBidder: spec.maxUnitsPerBidder ?? null,
    parallelTurns: spec.parallelTurns ?? 1,
    segments: segments.map(({ id, count }) => ({ id, count })),
    order: spec.order ? readOrder(spec.order, segments) : null,
    ...(spec.learning && { learning: readLearning(spec.learning) }),
    distributions,
    policy: spec.policy ?? { kind: 'auto' },
    pricing,
    priceList: (spec.priceList ?? []).map((line, at) => ({
      bundle: bundleOf({ items }, line.items, `priceList[${at}].items`),
      price: parseAmount(line.price, decimals, `priceList[${at}].price`),
    })),
    seed: spec.seed ?? null,
  };
}

export function catalogueOf(market: Market): Catalogue {
  const { distributions, policy, pricing, priceList, seed, ...catalogue } = market;
  return catalogue;
}

function readPricing(spec: Partial<PricingSettings>, decimals: number): Pricing {
  const { samples = 10_000, epsilon = 0, stance = null, solver = 'native' } = spec;
  const step = spec.step === undefined ? 1 : parseAmount(spec.step, decimals, 'pricing.step');
  if (step === 0) throw new InputError('pricing.step', 'a step must be above 0');
  return { samples, epsilon, stance, solver, step, surcharges: spec.surcharges ?? true };
}

function readLearning(spec: true | Partial<LearningSettings>): LearningSettings {
  const given = Object.entries(spec).filter(([, value]) => value !== undefined);
  return { ...USUAL_LEARNING, ...Object.fromEntries(given) };
}

function itemsNamedIn(segments: InlineSegment[]): ItemSpec[] {
  const ids = new Set<string>();
  for (const { values } of segments) {
    for (const valuation of values) for (const id of itemIdsIn(valuation)) ids.add(id);
  }
  return parseMarketSpec({ items: [...ids].map((id) => ({ id })) }).items ?? [];
}

function requireInline(segment: SegmentSpec, at: number): InlineSegment {
  const { values } = segment;
  if (Array.isArray(values)) return { ...segment, values };
  throw new InputError(
    `segments[${at}].values`,
    'file' in values
      ? 'a sample file can be named only in a market file on disk; give the samples inline'
      : 'a sample set can be named only on the server that stores it',
  );
}

function readOrder(ids: string[], segments: SegmentSpec[]): number[] {
  const order = ids.map((id, at) => indexOfId(segments, id, 'segment', `order[${at}]`));
  const listed = segments.map(() => 0);
  for (const segment of order) listed[segment]++;
  segments.forEach(({ id, count }, at) => {
    if (listed[at] === count) return;
    throw new InputError('order', `lists "${id}" ${listed[at]} times, but its count is ${count}`);
  });
  return order;
}

function requireRange(count: number, most: number, place: string, noun: string): void {
  if (count >= 1 && count <= most) return;
  throw new InputError(place, `a market needs 1 to ${most} ${noun}, and this has ${count}`);
}

function requireDistinct(ids: string[], placeOf: (at: number) => string): void {
  const seen = new Set<string>();
  ids.forEach((id, at) => {
    if (seen.has(id)) throw new InputError(placeOf(at), `"${id}" is listed twice`);
    seen.add(id);
  });
}

function requireDrawsToFit(segments: InlineSegment[], samples: number): void {
  let amountsInOneDraw = 0;
  for (const { values } of segments) {
    const total = values.reduce((sum, { weight = 1 }) => sum + weight, 0);
    for (const valuation of values) {
      amountsInOneDraw += (itemIdsIn(valuation).length * (valuation.weight ?? 1)) / total;
    }
  }
  const most = Math.floor(MARKET_LIMITS.drawnAmounts / amountsInOneDraw);
  if (samples <= most) return;
  throw new InputError(
    'pricing.samples',
    `at most ${most} draws of these valuations fit in memory`,
  );
}
