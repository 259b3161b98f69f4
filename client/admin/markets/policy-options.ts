import type { PolicySpec } from '../../../src/engine/market/spec';
import type { Field } from '../forms/refusal';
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

/**
 * A policy as a form holds it: in JSON. The keys of its options are the ids of items and segments, and
 * the form library fails to compare objects that have a key such as `valueOf`.
 */
export type PolicyText = string;

export const policyText = (spec: PolicySpec = { kind: 'auto' }): PolicyText => JSON.stringify(spec);
export const policyIn = (text: PolicyText): PolicySpec => JSON.parse(text);

/** Where each part of a request's `policy` is in the `PolicyForm` at `path`. */
export function policyFields(
  path: string,
  text: PolicyText,
  policies: Policy[],
  ids: Ids,
): Field[] {
  const { kind } = policyIn(text);
  const options = optionsOf(policies.find((policy) => policy.kind === kind));
  return [
    { place: 'policy', path, name: 'Policy', hasParts: true },
    ...options.flatMap(([key, { title = key, keys }]) => [
      { place: `policy.${key}`, path: `${path}.${key}`, name: title, hasParts: true },
      ...(keys ? ids[keys] : []).map((id) => ({
        place: `policy.${key}.${id}`,
        path: `${path}.${key}.${id}`,
        name: `${title} for "${id}"`,
      })),
    ]),
  ];
}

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
