import { z } from 'zod';
import { InputError } from '../errors.js';
import { parseWith } from '../market/parse-with.js';
import type { PolicySpec } from '../market/spec.js';
import { adaptPolicy } from '../policies/custom/custom-adapter.js';
import type { CustomPolicy } from '../policies/custom/custom.js';
import type { Policy } from '../policies/policy.js';
import { newestEngine, type Engine } from './engines.js';

export interface PolicyDescription extends Pick<Policy, 'kind' | 'title' | 'summary' | 'group'> {
  /** A JSON Schema. */
  options: Record<string, unknown>;
}

export function describePolicies(custom: readonly CustomPolicy[] = []): PolicyDescription[] {
  return allPolicies(newestEngine(), custom).map(({ kind, title, summary, group, options }) => ({
    kind,
    title,
    summary,
    group,
    options: z.toJSONSchema(options, { io: 'input' }),
  }));
}

/** The policy that a market names, and its checked options. */
export function findPolicy(
  { kind, ...options }: PolicySpec,
  custom: readonly CustomPolicy[] = [],
  engine: Engine = newestEngine(),
): { policy: Policy; policyOptions: unknown } {
  const policies = allPolicies(engine, custom);
  const policy = policies.find((candidate) => candidate.kind === kind);
  if (policy) return { policy, policyOptions: parseWith(policy.options, options, 'policy') };
  const kinds = policies.map((candidate) => candidate.kind).join(', ');
  throw new InputError('policy.kind', `unknown policy "${kind}"; choose from ${kinds}`);
}

/** A user's policy hides a built-in one of its name, so that a new built-in breaks nobody. */
function allPolicies({ policies }: Engine, custom: readonly CustomPolicy[]): Policy[] {
  const builtIn = policies.filter(({ kind }) => !custom.some(({ name }) => name === kind));
  return [...builtIn, ...custom.map(adaptPolicy)];
}
