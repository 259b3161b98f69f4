import type { PolicySpec } from '../../../src/engine/market/spec';
import type { Policy } from './markets';

/** As much of JSON Schema as a policy's options use. `keys` says what a map's keys are ids of. */
export interface OptionSchema {
  type?: string;
  title?: string;
  description?: string;
  default?: unknown;
  enum?: string[];
  minimum?: number;
  maximum?: number;
  anyOf?: OptionSchema[];
  properties?: Record<string, OptionSchema>;
  required?: string[];
  additionalProperties?: OptionSchema | boolean;
  keys?: 'items' | 'segments';
}

/** The ids that a policy's options may name. */
export type Ids = Record<'items' | 'segments', string[]>;

export const idsOf = ({
  items = [],
  segments = [],
}: { [List in keyof Ids]?: { id: string }[] }): Ids => ({
  items: items.map(({ id }) => id.trim()),
  segments: segments.map(({ id }) => id.trim()),
});

export const optionsOf = (policy?: Policy): [string, OptionSchema][] =>
  Object.entries((policy?.options as OptionSchema | undefined)?.properties ?? {});

/** Drops blank fields, and entries for items and segments that the market no longer has. */
export function tidied(spec: PolicySpec, policies: Policy[], ids: Ids): PolicySpec {
  const policy = policies.find(({ kind }) => kind === spec.kind);
  const options = optionsOf(policy).map(([name, { keys }]) => {
    const value = spec[name];
    if (!keys || typeof value !== 'object' || !value)
      return [name, value === '' ? undefined : value];
    const known = new Set(ids[keys]);
    return [name, Object.fromEntries(Object.entries(value).filter(([id]) => known.has(id)))];
  });
  return { ...spec, ...Object.fromEntries(options) };
}
