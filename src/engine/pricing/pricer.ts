import { LRUCache } from 'lru-cache';
import { InputError } from '../errors.js';
import { loadHighs } from '../highs.js';
import { evidenceOf } from '../learning/evidence.js';
import { bundleKey, NOTHING, reserveOf, type Bundle } from '../market/bundle.js';
import { expectedBidders } from '../market/catalogue.js';
import type { Samples } from '../market/distribution.js';
import { MARKET_LIMITS } from '../market/limits.js';
import type { Market } from '../market/market.js';
import { earlierSituation, situationKey, type Situation } from '../market/situation.js';
import type { Stance } from '../market/spec.js';
import { feasibleBundles, fullStock, type Remaining } from '../market/stock.js';
import type { Valuation } from '../market/valuation.js';
import { blaming, checkedRule } from '../policies/checked-rule.js';
import type { CustomPolicy } from '../policies/custom/custom.js';
import type { Rule, Setting, Strategy } from '../policies/policy.js';
import { engineOf, newestEngine, type Engine } from '../versions/engines.js';
import { findPolicy } from '../versions/policy-table.js';
import { createRandom, type Seed } from '../random.js';
import { tabulateBundles } from '../reduction/bundle-values.js';
import type { PriceRule } from '../demand/demand.js';
import { LookBack, type CountedOdds } from '../reduction/look-back.js';
import type { AskingRule } from '../demand/asking-rule.js';
import { valued } from '../planning/inputs/valued-samples.js';
import { mergedSamples } from './merged-samples.js';
import { Menu } from './menu.js';
import { Preparations, type Preparation } from './preparations.js';
import type { ReducedTurn } from '../posting/quotes.js';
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

  const samples = draw('samples');
  const setting = { market, samples, highs: await loadHighs(), stream };
  const transportSamples = epsilon > 0 ? draw('transport samples') : samples;
  return new Pricer(engine, new Preparations(policy, policyOptions, setting, transportSamples), 0);
}

/** Numbers that one pricer's cached menus may hold: about 100 MB. */
const CACHED_NUMBERS = 12_000_000;
const NUMBERS_AN_AMOUNT = 5;

/** A prepared policy, with the hidden coins of one auction drawn. */
interface Drawn {
  strategy: Strategy;
  lookBack?: LookBack<Valuation, Bundle>;
}

/** Prices the turns of one auction. It never sees an arriving bidder's values. */
export class Pricer {
  readonly policyName: string;
  readonly needsHistory: boolean;
  readonly looksBack: boolean;
  /** With the samples as the market gives them. */
  readonly setting: Setting;
  private readonly drawn = new WeakMap<Preparation, Drawn>();
  private readonly menus = new LRUCache<string, Menu>({ maxSize: CACHED_NUMBERS });
  private readonly rules = new LRUCache<string, Rule>({ maxSize: CACHED_NUMBERS / 4 });
  /** Offers that were made before a change of stock are still quoted on the old one. */
  private readonly resupplied = new LRUCache<string, Pricer>({ max: 3 });

  constructor(
    private readonly engine: Engine,
    private readonly preparations: Preparations,
    private readonly coins: number,
  ) {
    this.setting = preparations.opening.setting;
    const { strategy } = this.draw(preparations.opening);
    this.policyName = strategy.name ?? this.setting.market.policy.kind;
    this.looksBack = Boolean(strategy.looksBack);
    this.needsHistory = Boolean(strategy.needsHistory || strategy.looksBack);
  }

  /** The pricer of another auction of this market, with the policy's hidden coins drawn anew. */
  withCoins(coins: number): Pricer {
    if (!('draw' in this.preparations.opening.strategy)) return this;
    return new Pricer(this.engine, this.preparations, coins);
  }

  /** The arriving segment's samples, with what has been learnt. */
  samples({ correction, segment }: Situation): Samples {
    return this.preparations.after(correction).setting.samples[segment];
  }

  /** The policy's own rule for this turn. */
  rule(situation: Situation, pastValuations?: readonly Valuation[]): Rule {
    const { policyName, setting } = this;
    const key = this.looksBack ? null : this.keyOf(situation);
    const rule =
      (key && this.rules.get(key)) ||
      checkedRule(policyName, setting.market, situation, () =>
        this.draw(this.preparations.after(situation.correction)).strategy.ruleFor(
          situation,
          pastValuations,
        ),
      );
    if (key) this.rules.set(key, rule, { size: 10_000 + this.footprintOf(rule, situation) });
    return rule;
  }

  menu({ supply, ...situation }: Situation): Menu {
    if (supply) return this.withSupply(supply).menu(situation);
    const key = this.keyOf(situation);
    let menu = this.menus.get(key);
    if (!menu) {
      menu = this.price(situation, key);
      const size = 500 + menu.footprint + 10 * situation.remaining.length;
      this.menus.set(key, menu, { size: size + this.footprintOf(this.rule(situation), situation) });
    }
    return menu;
  }

  /** A plan is made for one stock, so the policy is prepared again for another. */
  private withSupply(supply: Remaining): Pricer {
    const key = supply.join();
    const pricer =
      this.resupplied.get(key) ??
      new Pricer(this.engine, this.preparations.withSupply(supply), this.coins);
    this.resupplied.set(key, pricer);
    return pricer;
  }

  private price(situation: Situation, key: string): Menu {
    const { market, highs } = this.setting;
    const { segment, remaining } = situation;
    const preparation = this.preparations.after(situation.correction);
    const rule = this.rule(situation);
    const stance = rule.stance ?? market.pricing.stance;
    const merged = stance === null ? mergedFor(market, preparation, situation, rule) : undefined;
    const { odds, warnings } = this.odds(preparation, situation, key, merged);

    const cost = rule.cost && roundedUp(rule.cost);
    const space: OutcomeSpace<Valuation, Bundle> = {
      nothing: NOTHING,
      keyOf: bundleKey,
      tabulate: tabulateBundles,
      reserveOf: cost && rule.chargesCost ? cost : (bundle) => reserveOf(market, bundle),
    };
    const samples = merged ?? preparation.transportSamples[segment];
    const reduced = reduce(space, samples, soften(market, remaining, odds), {
      stance: stance ?? (rule.clearChoice && cost) ?? 'middle',
      highs: market.pricing.solver === 'highs' ? highs : undefined,
      guess: cost,
    });
    const posted = this.engine.post({
      market,
      samples,
      reduced,
      cost,
      edge: edgeOf(rule, stance),
      favourite: merged && (rule as AskingRule).decide,
    });
    const menu = new Menu(posted, [...preparation.warnings, ...warnings], samples.weights.length);
    if (!market.learning) return menu;

    menu.listing.evidence = evidenceOf(market, preparation.fewOf(segment), {
      segment,
      correction: preparation.correction,
      options: menu.listing.options,
      price: (bundle) => menu.roughPrice(bundle),
    });
    return menu;
  }

  /** Equation 4.5: how often the policy gives this arrival each bundle, given the history. */
  private odds(
    preparation: Preparation,
    situation: Situation,
    key: string,
    merged?: Samples,
  ): CountedOdds<Bundle> {
    const { market, samples, stream } = preparation.setting;
    const { lookBack } = this.draw(preparation);
    const random = stream('odds', key);
    if (!lookBack) {
      const odds = countOdds(
        merged ?? samples[situation.segment],
        this.rule(situation),
        bundleKey,
        random,
      );
      return { odds, warnings: [] };
    }
    const { history, correction } = situation;
    if (!history) throw new Error(`policy "${this.policyName}" cannot be priced without a history`);
    const past = history.map(({ segment, bundle }) => ({ segment, outcome: bundle }));
    return lookBack.odds(past, random, (turn) => {
      const then =
        turn < history.length
          ? { ...earlierSituation(market, history, turn), correction }
          : situation;
      return { samples: samples[then.segment], ruleAfter: (seen) => this.rule(then, seen) };
    });
  }

  private draw(preparation: Preparation): Drawn {
    const known = this.drawn.get(preparation);
    if (known) return known;
    const {
      strategy: prepared,
      setting: { market, stream },
    } = preparation;
    const strategy = blaming(market.policy.kind, () =>
      'draw' in prepared ? prepared.draw(stream('coins', this.coins)) : prepared,
    );
    const drawn: Drawn = { strategy };
    if (strategy.looksBack)
      drawn.lookBack = new LookBack(bundleKey, market.pricing.samples, stream);
    this.drawn.set(preparation, drawn);
    return drawn;
  }

  /** A rule or a menu may be all that keeps its corrected samples in memory. */
  private footprintOf({ footprint = 0 }: Rule, { correction }: Situation): number {
    return footprint + (correction ? NUMBERS_AN_AMOUNT * this.preparations.amounts : 0);
  }

  private keyOf(situation: Situation): string {
    return situationKey(this.needsHistory ? situation : { ...situation, history: undefined });
  }
}

/** Softened odds are not the rule's own, so they need every sample. */
function mergedFor(
  market: Market,
  { setting }: Preparation,
  { segment }: Situation,
  { cost, clearChoice }: Rule,
): Samples | undefined {
  if (!cost || !clearChoice || market.pricing.epsilon > 0) return;
  return mergedSamples(valued(market, setting.samples[segment]), { cost, clearChoice });
}

function edgeOf({ chargesCost }: Rule, stance: Stance | null): ReducedTurn['edge'] {
  // A policy that charges its cost has raised it as far as its last buyer will go.
  if (chargesCost) return 'highest';
  return stance === 'lowest' || stance === 'highest' ? stance : undefined;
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
