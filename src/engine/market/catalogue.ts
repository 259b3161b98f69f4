import { InputError } from '../errors.js';
import type { LearningSettings } from './spec.js';

export interface Item {
  id: string;
  name: string;
  stock: number;
  reserve: number;
  /** Text for bidders, in Markdown. It bears on no price. */
  description?: string;
  /** The heading that bidders find it under. */
  group?: string;
}

/** At most `max` units of these items are sold in all. */
export interface Limit {
  items: number[];
  max: number;
}

/** A market without its samples, policy and seed: small, plain JSON, in minor units. */
export interface Catalogue {
  name: string;
  currency: string | null;
  decimals: number;
  items: Item[];
  limits: Limit[];
  maxUnitsPerBidder: number | null;
  parallelTurns: number;
  segments: { id: string; count: number }[];
  /** The segment of each expected bidder, or null when the order is unknown. */
  order: number[] | null;
  /** Absent in a market that does not learn. */
  learning?: LearningSettings;
}

type Named = readonly { id: string }[];

/** Enough of a catalogue to read bundles and amounts. A bidder's browser has this much. */
export interface Vocabulary {
  items: Named;
  decimals: number;
}

const indexes = new WeakMap<Named, Map<string, number>>();

/** The index of an item or a segment. An unknown id is refused with the ids that exist. */
export function indexOfId(list: Named, id: string, noun: string, place: string): number {
  let byId = indexes.get(list);
  if (!byId) indexes.set(list, (byId = new Map(list.map((entry, at) => [entry.id, at]))));
  const index = byId.get(id);
  if (index !== undefined) return index;
  const known = listIds(list.map((entry) => entry.id));
  throw new InputError(place, `unknown ${noun} "${id.slice(0, 100)}"; the market has ${known}`);
}

/** Quotes the first few ids, for a message. */
export function listIds(ids: readonly string[]): string {
  const shown = ids.slice(0, 8).map((id) => `"${id}"`);
  const hidden = ids.length - shown.length;
  return (shown.join(', ') || 'none') + (hidden > 0 ? ` and ${hidden} more` : '');
}

export function expectedBidders(catalogue: Catalogue): number {
  return catalogue.segments.reduce((sum, segment) => sum + segment.count, 0);
}
