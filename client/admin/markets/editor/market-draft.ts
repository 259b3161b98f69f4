import type { UseFormReturnType } from '@mantine/form';
import type { MarketSpec, PricingSettings, Stance } from '../../../../src/engine/market/spec';
import { type Keyed, newKey, numberOf, type Typed } from '../../forms/form-values';
import { policyIn, type PolicyText, policyText } from '../policy-options';
import { priceListOf } from './own-prices';

export interface ItemRow extends Keyed {
  id: string;
  name: string;
  stock: Typed;
  reserve: Typed;
  /** In the seller's own list. */
  price: Typed;
  description: string;
  group: string;
}

export interface BundlePriceRow extends Keyed {
  itemKeys: string[];
  price: Typed;
}

export interface SegmentRow extends Keyed {
  id: string;
  count: Typed;
  sampleSet: string;
  version?: number;
  round?: boolean;
}

/** Limits and the order name rows by key, so that they follow a row that is renamed. */
export interface LimitRow extends Keyed {
  itemKeys: string[];
  max: Typed;
}

/** So many bidders of one segment, one after another. */
export interface Run extends Keyed {
  segmentKey: string;
  count: Typed;
}

/** A market as its form holds it. A blank field stands for the market file's default. */
export interface MarketDraft extends Pick<PricingSettings, 'solver'> {
  name: string;
  currency: string | null;
  decimals: Typed;
  seed: string;
  items: ItemRow[];
  limits: LimitRow[];
  segments: SegmentRow[];
  order: Run[] | null;
  maxUnitsPerBidder: Typed;
  parallelTurns: Typed;
  policy: PolicyText;
  samples: Typed;
  epsilon: Typed;
  stance: Stance | '';
  step: Typed;
  /** The opposite of `pricing.surcharges`. */
  capsBundles: boolean;
  learns: boolean;
  uncertainty: Typed;
  maxFactor: Typed;
  learnsCrowd: boolean;
  bundlePrices: BundlePriceRow[];
}

export interface SectionProps {
  form: UseFormReturnType<MarketDraft>;
}

const FIRST_GUESS_OF_BIDDERS = 10;

export const newItem = (id = ''): ItemRow => ({
  key: newKey(),
  id,
  name: '',
  stock: 1,
  reserve: '',
  price: '',
  description: '',
  group: '',
});

/** A market that sells every item that the sets value, with a segment for each set, in whole cents. */
export function specFromSamples(
  sets: { id: string; name: string; survey: { items: string[] } }[],
): MarketSpec {
  const ids = [...new Set(sets.flatMap(({ survey }) => survey.items))];
  // The sets of a file that was split by a column are named "file: segment".
  const prefix = /^.*: /.exec(sets[0]?.name ?? '')?.[0];
  const shared = prefix && sets.every(({ name }) => name.startsWith(prefix)) ? prefix : '';
  const count = Math.ceil(Math.max(FIRST_GUESS_OF_BIDDERS, ids.length) / sets.length);
  return {
    name: shared ? shared.slice(0, -2) : sets.length === 1 ? sets[0].name : '',
    currency: 'USD',
    items: ids.sort(new Intl.Collator(undefined, { numeric: true }).compare).map((id) => ({ id })),
    segments: sets.map(({ id, name }) => ({
      id: sets.length === 1 && !shared ? 'Bidders' : name.slice(shared.length),
      count,
      values: { sampleSet: id, round: true },
    })),
  };
}

export function draftOf(spec: MarketSpec): MarketDraft {
  const { stance = '', solver = 'native', samples = '', epsilon = '' } = spec.pricing ?? {};
  const { step, surcharges = true } = spec.pricing ?? {};
  const learning = typeof spec.learning === 'object' ? spec.learning : {};
  const items = (spec.items ?? []).map(
    ({ id, name = '', stock = 1, reserve, description = '', group = '' }): ItemRow => ({
      ...newItem(id),
      name,
      description,
      group,
      stock,
      reserve: reserve === undefined ? '' : Number(reserve),
    }),
  );
  const segments = (spec.segments ?? []).map(({ id, count, values }) => ({
    key: newKey(),
    id,
    count,
    ...('sampleSet' in values ? values : { sampleSet: '' }),
  }));
  const itemKeys = new Map(items.map(({ id, key }) => [id, key]));
  const segmentKeys = new Map(segments.map(({ id, key }) => [id, key]));
  const byId = new Map(items.map((item) => [item.id, item]));
  const bundlePrices: BundlePriceRow[] = [];
  for (const line of spec.priceList ?? []) {
    const item = line.items.length === 1 ? byId.get(line.items[0]) : undefined;
    const [keys, price] = [line.items.map((id) => itemKeys.get(id) ?? ''), Number(line.price)];
    if (item?.price === '') item.price = price;
    else bundlePrices.push({ key: newKey(), itemKeys: keys, price });
  }
  return {
    ...{ items, segments, stance, solver, samples, epsilon, bundlePrices },
    step: step === undefined ? '' : Number(step),
    capsBundles: !surcharges,
    learns: Boolean(spec.learning),
    uncertainty: learning.uncertainty ?? '',
    maxFactor: learning.maxFactor ?? '',
    learnsCrowd: learning.crowd ?? true,
    name: spec.name ?? '',
    currency: spec.currency?.toUpperCase() ?? null,
    decimals: spec.decimals ?? '',
    seed: String(spec.seed ?? ''),
    limits: (spec.limits ?? []).map(({ items, max }) => ({
      key: newKey(),
      itemKeys: items.flatMap((id) => itemKeys.get(id) ?? []),
      max,
    })),
    order: spec.order ? runsOf(spec.order.flatMap((id) => segmentKeys.get(id) ?? [])) : null,
    maxUnitsPerBidder: spec.maxUnitsPerBidder ?? '',
    parallelTurns: spec.parallelTurns ?? 1,
    policy: policyText(spec.policy),
  };
}

function runsOf(segmentKeys: string[]): Run[] {
  const runs: (Run & { count: number })[] = [];
  for (const segmentKey of segmentKeys) {
    const last = runs.at(-1);
    if (last?.segmentKey === segmentKey) last.count++;
    else runs.push({ key: newKey(), segmentKey, count: 1 });
  }
  return runs;
}

/**
 * Leaves defaults out, so that an exported file is short and an unchanged market stays equal. What the
 * form does not edit, such as a graph, is handed back from `original`.
 */
export function specOf(draft: MarketDraft, original: MarketSpec): MarketSpec {
  const { seed, stance, solver } = draft;
  const pricing = {
    samples: numberOf(draft.samples),
    epsilon: numberOf(draft.epsilon),
    stance: stance || undefined,
    solver: unless(solver, 'native'),
    step: numberOf(draft.step),
    surcharges: draft.capsBundles ? false : original.pricing?.surcharges || undefined,
  };
  return {
    ...original,
    name: draft.name.trim(),
    currency: draft.currency ?? undefined,
    decimals: numberOf(draft.decimals),
    seed: seed === String(original.seed) ? original.seed : unless(seed.trim(), ''),
    ...(!original.graph && { ...listsOf(draft), priceList: priceListOf(draft, original) }),
    maxUnitsPerBidder: numberOf(draft.maxUnitsPerBidder),
    parallelTurns: unless(numberOf(draft.parallelTurns), 1),
    policy: policyIn(draft.policy),
    pricing: hasAny(pricing) ? pricing : undefined,
    learning: learningOf(draft, original),
  };
}

const hasAny = (settings: object): boolean =>
  Object.values(settings).some((value) => value !== undefined);

function learningOf(draft: MarketDraft, { learning }: MarketSpec): MarketSpec['learning'] {
  if (!draft.learns) return learning === false ? false : undefined;
  const settings = {
    uncertainty: numberOf(draft.uncertainty),
    maxFactor: numberOf(draft.maxFactor),
    crowd: draft.learnsCrowd && ((typeof learning === 'object' && learning.crowd) || undefined),
  };
  return hasAny(settings) ? settings : true;
}

function listsOf({ items, limits, segments, order }: MarketDraft): MarketSpec {
  const ids = new Map([...items, ...segments].map(({ key, id }) => [key, id.trim()]));
  return {
    items: items.map(({ id, name, stock, reserve, group, description }) => ({
      id: id.trim(),
      name: unless(name.trim(), ''),
      stock: unless(numberOf(stock), 1),
      reserve: numberOf(reserve),
      group: unless(group.trim(), ''),
      description: unless(description.trim(), ''),
    })),
    limits:
      limits.length > 0
        ? limits.map(({ itemKeys, max }) => ({
            items: itemKeys.flatMap((key) => ids.get(key) ?? []),
            max: Number(max),
          }))
        : undefined,
    segments: segments.map(({ id, count, sampleSet, version, round }) => ({
      id: id.trim(),
      count: Number(count),
      values: { sampleSet, version, round },
    })),
    order: order?.flatMap(({ segmentKey, count }) => {
      const id = ids.get(segmentKey);
      return id === undefined ? [] : new Array<string>(Number(count)).fill(id);
    }),
  };
}

const unless = <Value>(value: Value, usual: Value): Value | undefined =>
  value === usual ? undefined : value;
