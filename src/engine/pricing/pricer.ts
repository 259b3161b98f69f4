import { LRUCache } from 'lru-cache';
import { InputError } from '../errors.js';
import { loadHighs } from '../highs.js';
import { bundleKey, NOTHING, reserveOf, type Bundle } from '../market/bundle.js';
import { expectedBidders } from '../market/catalogue.js';
import type { Samples } from '../market/distribution.js';
import { MARKET_LIMITS } from '../market/limits.js';
import type { Market } from '../market/market.js';
import { earlierSituation, situationKey, type Situation } from '../market/situation.js';
import { feasibleBundles, fullStock, type Remaining } from '../market/stock.js';
import type { Valuation } from '../market/valuation.js';
import { blaming, checkedRule } from '../policies/checked-rule.js';
import type { CustomPolicy } from '../policies/custom/custom.js';
import type { MixedStrategy, Rule, Setting, Strategy } from '../policies/policy.js';
import { engineOf, newestEngine } from '../versions/engines.js';
import { findPolicy } from '../versions/policy-table.js';
import { createRandom, type Seed } from '../random.js';
import { tabulateBundles } from '../reduction/bundle-values.js';
import type { PriceRule } from '../demand/demand.js';
import { LookBack, type CountedOdds } from '../reduction/look-back.js';
import { Menu } from './menu.js';
import { countOdds, type Odds } from '../reduction/odds.js';
import { reduce, type OutcomeSpace } from '../reduction/reduction.js';

export interface PricerOptions {
  seed: Seed;
  policies?: readonly CustomPolicy[];
  /** The engine's version; the newest unless given. */
  engine?: string;
}

export async function createPricer(market: Market, options: PricerOptions): Promise<Pricer> {
  const engine = options.engine === undefined ? newestEngine() : engineOf(options.engine);
  const { policy, policyOptions } = findPolicy(market.policy, options.policies, engine);
  const { samples: count, epsilon } = market.pricing;
  if (epsilon > 0) everyBundle(market, fullStock(market));
  const stream: Setting['stream'] = (...labels) => createRandom(options.seed, ...labels);
  const draw = (purpose: string): Samples[] =>
    market.distributions.map((values, segment) => values.samples(count, stream(purpose, segment)));

  const setting = { market, samples: draw('samples'), highs: await loadHighs(), stream };
  // Algorithm 2 estimates the odds and solves the transport on separate draws.
  const transportSamples = epsilon > 0 ? draw('transport samples') : setting.samples;
  const prepared = blaming(policy.kind, () => policy.prepare(setting, policyOptions));
  return new Pricer(setting, transportSamples, prepared, 0);
}

/** Numbers that one pricer's cached menus may hold: about 100 MB. */
const CACHED_NUMBERS = 12_000_000;

/** Prices the turns of one auction. It never sees an arriving bidder's values. */
export class Pricer {
  readonly policyName: string;
  readonly needsHistory: boolean;
  readonly looksBack: boolean;
  private readonly strategy: Strategy;
  private readonly menus = new LRUCache<string, Menu>({ maxSize: CACHED_NUMBERS });
  private readonly rules = new LRUCache<string, Rule>({
    maxSize: CACHED_NUMBERS / 4,
    sizeCalculation: ({ footprint = 0 }) => 10_000 + footprint,
  });
  private readonly lookBack?: LookBack<Valuation, Bundle>;

  constructor(
    readonly setting: Setting,
    private readonly transportSamples: readonly Samples[],
    private readonly prepared: Strategy | MixedStrategy,
    coins: number,
  ) {
    const { market, stream } = setting;
    this.strategy = blaming(market.policy.kind, () =>
      'draw' in prepared ? prepared.draw(stream('coins', coins)) : prepared,
    );
    this.policyName = this.strategy.name ?? market.policy.kind;
    this.looksBack = Boolean(this.strategy.looksBack);
    this.needsHistory = Boolean(this.strategy.needsHistory || this.strategy.looksBack);
    if (this.looksBack) {
      this.lookBack = new LookBack(bundleKey, market.pricing.samples, stream);
    }
  }

  /** The pricer of another auction of this market, with the policy's hidden coins drawn anew. */
  withCoins(coins: number): Pricer {
    if (!('draw' in this.prepared)) return this;
    return new Pricer(this.setting, this.transportSamples, this.prepared, coins);
  }

  /** The policy's own rule for this turn. */
  rule(situation: Situation, pastValuations?: readonly Valuation[]): Rule {
    const { strategy, policyName, setting } = this;
    const key = strategy.looksBack ? null : this.keyOf(situation);
    const rule =
      (key && this.rules.get(key)) ||
      checkedRule(policyName, setting.market, situation, () =>
        strategy.ruleFor(situation, pastValuations),
      );
    if (key) this.rules.set(key, rule);
    return rule;
  }

  menu(situation: Situation): Menu {
    const key = this.keyOf(situation);
    let menu = this.menus.get(key);
    if (!menu) {
      menu = this.price(situation, key);
      const rows = this.transportSamples[situation.segment].valuations.length;
      const size = 500 + rows + 30 * menu.listing.options.length + 10 * situation.remaining.length;
      this.menus.set(key, menu, { size: size + (this.rule(situation).footprint ?? 0) });
    }
    return menu;
  }

  private price(situation: Situation, key: string): Menu {
    const { market, highs } = this.setting;
    const rule = this.rule(situation);
    const { odds, warnings } = this.odds(situation, key);

    const cost = rule.cost && roundedUp(rule.cost);
    const space: OutcomeSpace<Valuation, Bundle> = {
      nothing: NOTHING,
      keyOf: bundleKey,
      tabulate: tabulateBundles,
      reserveOf: cost && rule.chargesCost ? cost : (bundle) => reserveOf(market, bundle),
    };
    const transportSamples = this.transportSamples[situation.segment];
    const reduced = reduce(space, transportSamples, soften(market, situation.remaining, odds), {
      stance: rule.stance ?? market.pricing.stance ?? 'middle',
      highs: market.pricing.solver === 'highs' ? highs : undefined,
      guess: cost,
    });
    return new Menu(market, transportSamples.valuations, reduced, cost, warnings);
  }

  /** Equation 4.5: how often the policy gives this arrival each bundle, given the history. */
  private odds(situation: Situation, key: string): CountedOdds<Bundle> {
    const { market, samples, stream } = this.setting;
    const random = stream('odds', key);
    if (!this.lookBack) {
      const odds = countOdds(samples[situation.segment], this.rule(situation), bundleKey, random);
      return { odds, warnings: [] };
    }
    const { history } = situation;
    if (!history) throw new Error(`policy "${this.policyName}" cannot be priced without a history`);
    const past = history.map(({ segment, bundle }) => ({ segment, outcome: bundle }));
    return this.lookBack.odds(past, random, (turn) => {
      const then = turn < history.length ? earlierSituation(market, history, turn) : situation;
      return { samples: samples[then.segment], ruleAfter: (seen) => this.rule(then, seen) };
    });
  }

  private keyOf(situation: Situation): string {
    return situationKey(this.needsHistory ? situation : { ...situation, history: undefined });
  }
}

/** Lemma 24 softens a turn by half its share of the auction's `epsilon`. */
function soften(market: Market, remaining: Remaining, odds: Odds<Bundle>): Odds<Bundle> {
  const { epsilon } = market.pricing;
  if (epsilon === 0) return odds;
  return odds.softened(epsilon / (2 * expectedBidders(market)), everyBundle(market, remaining));
}

function everyBundle(market: Market, remaining: Remaining): Bundle[] {
  const most = MARKET_LIMITS.softenedOptions;
  const bundles = feasibleBundles(market, remaining, most);
  if (bundles) return bundles;
  throw new InputError(
    'pricing.epsilon',
    `above 0 it lists every bundle, and this market has more than ${most}; set it to 0`,
  );
}

/** A hair is taken off first, so that a whole cost with rounding error stays whole. */
function roundedUp(cost: PriceRule): PriceRule {
  return (bundle) => Math.max(0, Math.ceil(cost(bundle) - 1e-6));
}
