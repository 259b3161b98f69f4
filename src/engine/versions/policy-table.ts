import { z } from 'zod';
import { InputError } from '../errors.js';
import { parseWith } from '../market/parse-with.js';
import type { PolicySpec } from '../market/spec.js';
import { auto } from '../policies/seller/auto.js';
import { adaptPolicy } from '../policies/custom/custom-adapter.js';
import type { CustomPolicy } from '../policies/custom/custom.js';
import { fairShare } from '../policies/fair-share/fair-share.js';
import { firstCome } from '../policies/seller/first-come.js';
import { fixedPrices } from '../policies/seller/fixed-prices.js';
import { balancedPrices } from '../policies/guarantees/balanced-prices.js';
import { edgeMatching } from '../policies/guarantees/edge-matching.js';
import { magician } from '../policies/guarantees/magician.js';
import { matroid } from '../policies/guarantees/matroid.js';
import { secretary } from '../policies/guarantees/secretary.js';
import { subadditive } from '../policies/guarantees/subadditive.js';
import { threshold } from '../policies/guarantees/threshold.js';
import { vertexMatching } from '../policies/guarantees/vertex-matching.js';
import { lookahead } from '../policies/seller/lookahead.js';
import { lottery } from '../policies/seller/lottery.js';
import { optimal } from '../policies/seller/optimal.js';
import type { Policy } from '../policies/policy.js';
import { revenue } from '../policies/seller/revenue.js';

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
