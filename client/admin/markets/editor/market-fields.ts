import type { MarketSpec } from '../../../../src/engine/market/spec';
import type { Field } from '../../forms/refusal';
import type { MarketDraft } from './market-draft';
import { ownPrices } from './own-prices';

/** By its key in a market file: the key of a value in the form, and its name there. */
type Keys = Record<string, [key: string, name: string]>;

const SETTINGS: Keys = {
  name: ['name', 'Name'],
  currency: ['currency', 'Currency'],
  decimals: ['decimals', 'Decimals'],
  seed: ['seed', 'Seed'],
  items: ['items', 'Items'],
  segments: ['segments', 'Segments'],
  limits: ['limits', 'Limits'],
  order: ['order', 'Order'],
  maxUnitsPerBidder: ['maxUnitsPerBidder', 'Most units for one bidder'],
  parallelTurns: ['parallelTurns', 'Bidders served at once'],
  'pricing.samples': ['samples', 'Draws'],
  'pricing.epsilon': ['epsilon', 'Softening'],
  'pricing.stance': ['stance', 'Stance'],
  'pricing.step': ['step', 'Round prices to'],
  'learning.uncertainty': ['uncertainty', 'Doubt about the samples'],
  'learning.maxFactor': ['maxFactor', 'Largest correction'],
  'pricing.solver': ['solver', 'Transport solver'],
};

const ITEM: Keys = {
  id: ['id', 'name'],
  name: ['name', 'shown as'],
  stock: ['stock', 'stock'],
  reserve: ['reserve', 'reserve'],
  group: ['group', 'group'],
  description: ['description', 'description'],
};

const SEGMENT: Keys = {
  id: ['id', 'name'],
  count: ['count', 'bidders expected'],
  values: ['sampleSet', 'samples'],
};

const LIMIT: Keys = { items: ['itemKeys', 'items'], max: ['max', 'most units'] };

/** Where each part of the market that was sent is in the editor. The policy's parts are the policy form's. */
export function marketFields(draft: MarketDraft, { priceList }: MarketSpec = {}): Field[] {
  const { items, segments, limits } = draft;
  const paths = new Map(ownPrices(draft).map((line) => [JSON.stringify(line.items), line.path]));
  return [
    ...Object.entries(SETTINGS).map(([place, [path, name]]) => ({
      place,
      path,
      name,
      hasParts: true,
    })),
    ...rowFields('items', 'Item', items, ITEM),
    ...rowFields('segments', 'Segment', segments, SEGMENT),
    ...rowFields('limits', 'Limit', limits, LIMIT),
    ...(priceList ?? []).map((line, at) => ({
      place: `priceList[${at}]`,
      path: paths.get(JSON.stringify(line.items)),
      name: `Your own price for "${line.items.join(' + ')}"`,
      hasParts: true,
    })),
  ];
}

function rowFields(
  list: string,
  noun: string,
  rows: { key: string; id?: string }[],
  keys: Keys,
): Field[] {
  return rows.flatMap(({ id }, at) => {
    const row = `${noun} ${id?.trim() ? `"${id.trim()}"` : at + 1}`;
    const cells = Object.entries(keys).map(([inFile, [key, name]]) => ({
      place: `${list}[${at}].${inFile}`,
      path: `${list}.${at}.${key}`,
      name: `${row}, ${name}`,
      hasParts: true,
    }));
    return [{ place: `${list}[${at}]`, name: row, hasParts: true }, ...cells];
  });
}
