import { InputError, PolicyError } from '../errors.js';
import { idsOf, type Bundle } from '../market/bundle.js';
import type { Catalogue } from '../market/catalogue.js';
import type { Situation } from '../market/situation.js';
import { feasibility } from '../market/stock.js';
import { forEachOutcome } from '../reduction/odds.js';
import type { Rule } from './policy.js';

/** A rule that cannot give or price what is not in stock, and that fails under its policy's name. */
export function checkedRule(
  policy: string,
  catalogue: Catalogue,
  { remaining }: Situation,
  makeRule: () => Rule,
): Rule {
  const isFeasible = feasibility(catalogue, remaining);
  const check = (bundle: Bundle): void => {
    if (isFeasible(bundle)) return;
    const items = idsOf(catalogue, bundle).join('+');
    throw new PolicyError(policy, `gave ${items}, which the stock or a limit does not allow`);
  };
  const rule = blaming(policy, makeRule);
  const { cost } = rule;
  return {
    ...rule,
    decide(valuation, random) {
      const decision = blaming(policy, () => rule.decide(valuation, random));
      forEachOutcome(decision, check);
      return decision;
    },
    cost:
      cost && ((bundle) => (isFeasible(bundle) ? blaming(policy, () => cost(bundle)) : Infinity)),
  };
}

/** Runs a policy's code, and reports whatever it throws under the policy's name. */
export function blaming<T>(policy: string, run: () => T): T {
  try {
    return run();
  } catch (cause) {
    if (cause instanceof PolicyError || cause instanceof InputError) throw cause;
    const message = cause instanceof Error ? cause.message : String(cause);
    throw new PolicyError(policy, `threw: ${message}`, { cause });
  }
}
