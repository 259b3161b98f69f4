import { z } from 'zod';
import { InputError, PolicyError } from '../../errors.js';
import { NOTHING, idsOf, type Bundle } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Market } from '../../market/market.js';
import { MAX_AMOUNT } from '../../market/money.js';
import { checkedLottery, type Decision } from '../../reduction/odds.js';
import type { Random } from '../../random.js';
import { BidderView, inMinorUnits, marketView, readItems, TurnView } from './custom-view.js';
import type { CustomPolicy, Items } from './custom.js';
import type { Policy, Strategy } from '../policy.js';

/** Turns a user's policy, in ids and major units, into one that the engine runs like its own. */
export function adaptPolicy(custom: CustomPolicy): Policy<Record<string, unknown>> {
  const fault = faultIn(custom);
  if (fault) throw new InputError('policies', fault);
  return {
    kind: custom.name,
    title: custom.name,
    summary: 'A policy of your own.',
    group: 'seller',
    options: custom.prepare ? z.looseObject({}) : z.strictObject({}),
    prepare(setting, options) {
      const plan = calling(custom, 'prepare', () => custom.prepare?.(marketView(setting), options));
      if (!custom.draw) return strategyOf(custom, setting.market, plan, undefined);
      return {
        draw: (random) => strategyOf(custom, setting.market, plan, drawCoins(custom, plan, random)),
      };
    },
  };
}

/** Why something is not a `CustomPolicy`, or null if it is one. */
export function faultIn(policy: Partial<CustomPolicy> | undefined): string | null {
  if (typeof policy?.name !== 'string' || !policy.name || typeof policy.decide !== 'function') {
    return 'a policy must have a name and a decide function';
  }
  if (![undefined, 'sales', 'values'].includes(policy.remembers)) {
    return `"remembers" of policy "${policy.name}" must be 'sales' or 'values'`;
  }
  const step = (['prepare', 'draw', 'cost'] as const).find(
    (name) => policy[name] !== undefined && typeof policy[name] !== 'function',
  );
  return step ? `"${step}" of policy "${policy.name}" must be a function` : null;
}

function strategyOf(custom: CustomPolicy, market: Market, plan: unknown, coins: unknown): Strategy {
  const looksBack = custom.remembers === 'values';
  return {
    needsHistory: custom.remembers !== undefined,
    looksBack,
    ruleFor(situation, pastValuations) {
      // Menus are shared between turns that differ only in what the policy has not asked for.
      const known = custom.remembers ? situation : { ...situation, history: undefined };
      const turn = new TurnView(market, known, looksBack ? pastValuations : undefined, plan, coins);
      const quote = (bundle: Bundle): number =>
        readCost(market, atOnce(custom.cost?.(turn, idsOf(market, bundle))));
      return {
        draws: market.pricing.samples,
        decide: (valuation, random) =>
          calling(custom, 'decide', () =>
            readDecision(
              market,
              atOnce(custom.decide(turn, new BidderView(market, valuation), random)),
            ),
          ),
        cost:
          custom.cost &&
          ((bundle) => (bundle.length === 0 ? 0 : calling(custom, 'cost', () => quote(bundle)))),
      };
    },
  };
}

/** A stream that was kept for later would make a menu depend on which others were priced first. */
function drawCoins(custom: CustomPolicy, plan: unknown, random: Random): unknown {
  let isOpen = true;
  const lent = (): number => {
    if (isOpen) return random();
    throw new Error('the random numbers of draw cannot be kept for later');
  };
  const coins = calling(custom, 'draw', () => custom.draw?.(lent, plan));
  isOpen = false;
  return coins;
}

function readDecision(
  catalogue: Catalogue,
  decision: ReturnType<CustomPolicy['decide']>,
): Decision<Bundle> {
  const isLottery = Array.isArray(decision) && typeof decision[0] === 'object';
  if (!isLottery) return readItems(catalogue, decision as Items);
  const prizes = (decision as { items: Items; chance: number }[]).map(({ items, chance }) => ({
    outcome: readItems(catalogue, items),
    chance,
  }));
  return checkedLottery(prizes, NOTHING);
}

function readCost(catalogue: Catalogue, cost: unknown): number {
  if (typeof cost !== 'number' || !(cost >= 0)) {
    throw new RangeError(`expected an amount of 0 or more, not ${String(cost)}`);
  }
  const minor = inMinorUnits(catalogue, cost);
  return minor > MAX_AMOUNT ? Infinity : minor;
}

/** Runs one step of a user's policy. Whatever goes wrong in it is that policy's fault. */
function calling<T>({ name }: CustomPolicy, step: string, run: () => T): T {
  try {
    return atOnce(run());
  } catch (cause) {
    const message = cause instanceof Error ? cause.message : String(cause);
    throw new PolicyError(name, `failed in ${step}: ${message}`, { cause });
  }
}

function atOnce<T>(result: T): T {
  if (!(result instanceof Promise)) return result;
  // Nobody will wait for it, and a rejection that nobody handles would end the process.
  result.catch(() => undefined);
  throw new TypeError('it returned a promise, and a policy must be synchronous');
}
