import { z } from 'zod';
import { InputError } from '../errors.js';
import { parseWith } from '../market/parse-with.js';
import type { PolicySpec } from '../market/spec.js';
import { auto } from './auto.js';
import { adaptPolicy } from './custom-adapter.js';
import type { CustomPolicy } from './custom.js';
import { fairShare } from './fair-share/fair-share.js';
import { firstCome } from './first-come.js';
import { fixedPrices } from './fixed-prices.js';
import { balancedPrices } from './guarantees/balanced-prices.js';
import { edgeMatching } from './guarantees/edge-matching.js';
import { magician } from './guarantees/magician.js';
import { matroid } from './guarantees/matroid.js';
import { secretary } from './guarantees/secretary.js';
import { subadditive } from './guarantees/subadditive.js';
import { threshold } from './guarantees/threshold.js';
import { vertexMatching } from './guarantees/vertex-matching.js';
import { lookahead } from './lookahead.js';
import { lottery } from './lottery.js';
import { optimal } from './optimal.js';
import type { Policy } from './policy.js';
import { revenue } from './revenue.js';

const POLICIES: readonly Policy[] = [
  auto,
  optimal,
  lookahead,
  revenue,
  fairShare,
  lottery,
  firstCome,
  fixedPrices,
  threshold,
  balancedPrices,
  secretary,
  matroid,
  magician,
  vertexMatching,
  edgeMatching,
  subadditive,
];

export interface PolicyDescription extends Pick<Policy, 'kind' | 'title' | 'summary' | 'group'> {
  /** A JSON Schema. */
  options: Record<string, unknown>;
}

export function describePolicies(custom: readonly CustomPolicy[] = []): PolicyDescription[] {
  return allPolicies(custom).map(({ kind, title, summary, group, options }) => ({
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
): { policy: Policy; policyOptions: unknown } {
  const policies = allPolicies(custom);
  const policy = policies.find((candidate) => candidate.kind === kind);
  if (policy) return { policy, policyOptions: parseWith(policy.options, options, 'policy') };
  const kinds = policies.map((candidate) => candidate.kind).join(', ');
  throw new InputError('policy.kind', `unknown policy "${kind}"; choose from ${kinds}`);
}

/** A user's policy hides a built-in one of its name, so that a new built-in breaks nobody. */
function allPolicies(custom: readonly CustomPolicy[]): Policy[] {
  const builtIn = POLICIES.filter(({ kind }) => !custom.some(({ name }) => name === kind));
  return [...builtIn, ...custom.map(adaptPolicy)];
}
