import { bundleKey, reserveOf, type Bundle } from '../../src/engine/market/bundle.js';
import { expectedBidders } from '../../src/engine/market/catalogue.js';
import type { Market } from '../../src/engine/market/market.js';
import {
  nextArrivals,
  situationKey,
  situationOf,
  type PastTurn,
  type Situation,
} from '../../src/engine/market/situation.js';
import { feasibleBundles, fullStock, without } from '../../src/engine/market/stock.js';
import { valueOf, type Valuation } from '../../src/engine/market/valuation.js';
import { Lottery, type Decision } from '../../src/engine/reduction/odds.js';
import type { Pricer } from '../../src/engine/pricing/pricer.js';
import { createRandom, type Random } from '../../src/engine/random.js';
import { picks, turnAfter } from '../pricing/small-markets.js';

export type Way = 'policy' | 'posted';

export interface Sale {
  welfare: number;
  /** For each segment, the chance of winning for its first bidder, its second, and so on. */
  wins: number[][];
}

export function situationAfter(market: Market, history: PastTurn[], segment: number): Situation {
  return situationOf(market, {
    segment,
    remaining: history.reduce((left, { bundle }) => without(left, bundle), fullStock(market)),
    served: market.segments.map((_, at) => history.filter((past) => past.segment === at).length),
    history,
  });
}

/** What the policy asks for a unit of an item, after `passed` bidders have walked away. */
export function openingCost(pricer: Pricer, item: number, passed = 0): number {
  return pricer.rule(turnAfter(pricer, passed)).cost!([item]);
}

/** What the policy asks at first for the whole stock, beyond the reserves. */
export function stockMarkup(pricer: Pricer): number {
  return pricer.setting.market.items.reduce(
    (sum, { stock, reserve }, item) => sum + stock * (openingCost(pricer, item) - reserve),
    0,
  );
}

/** The chance of each bundle in one turn, and the welfare that it brings, over all the samples. */
export function exactTurn(pricer: Pricer, situation: Situation, way: Way) {
  const { market, samples } = pricer.setting;
  const { valuations, weights } = samples[situation.segment];
  const odds = new Map<string, { bundle: Bundle; chance: number }>();
  let welfare = 0;
  valuations.forEach((valuation, row) => {
    for (const [bundle, share] of choices(pricer, situation, way, valuation)) {
      const chance = weights[row] * share;
      if (chance === 0) continue;
      const before = odds.get(bundleKey(bundle))?.chance ?? 0;
      odds.set(bundleKey(bundle), { bundle, chance: before + chance });
      welfare += chance * (valueOf(valuation, bundle) - reserveOf(market, bundle));
    }
  });
  return { odds: [...odds.values()], welfare };
}

/** A rule that tosses its own coins is run this often on each sample. */
const TOSSES = 50;
const tossers = new WeakMap<Pricer, Random>();

function choices(pricer: Pricer, situation: Situation, way: Way, valuation: Valuation) {
  if (way === 'posted') {
    const options = picks(valuation, pricer.menu(situation).listing.options);
    return options.map(([{ bundle }, share]) => [bundle, share] as const);
  }
  const rule = pricer.rule(situation);
  const random = tossers.get(pricer) ?? createRandom('tosses');
  const tosses = rule.draws ? TOSSES : 1;
  const prizesOf = (decision: Decision<Bundle>) =>
    decision instanceof Lottery ? decision.prizes : [{ outcome: decision, chance: 1 }];
  return Array.from({ length: tosses }, () => prizesOf(rule.decide(valuation, random)))
    .flat()
    .map(({ outcome, chance }) => [outcome, chance / tosses] as const);
}

/** Follows every way that a sale can go: in `order`, or the market's, or else in a random one. */
export function exactSale(pricer: Pricer, way: Way, order?: number[]): Sale {
  const { market } = pricer.setting;
  const arrivals = nextArrivals(market);
  const wins = market.segments.map(({ count }) => Array<number>(count).fill(0));
  let welfare = 0;
  let paths = [{ history: [] as PastTurn[], reach: 1 }];
  for (let turn = 0; turn < (order?.length ?? expectedBidders(market)); turn++) {
    const merged = new Map<string, (typeof paths)[number]>();
    for (const { history, reach } of paths) {
      const served = wins.map((_, at) => history.filter((past) => past.segment === at).length);
      const toCome = market.segments.map(({ count }, at) => count - served[at]);
      const next = order ? [{ segment: order[turn], chance: 1 }] : arrivals(toCome);
      for (const { segment, chance: arrives } of next) {
        const outcome = exactTurn(pricer, situationAfter(market, history, segment), way);
        welfare += reach * arrives * outcome.welfare;
        for (const { bundle, chance } of outcome.odds) {
          const path = { history: [...history, { segment, bundle }], reach: 0 };
          const after = situationAfter(market, path.history, 0);
          const arrived = served.with(segment, served[segment] + 1);
          const key = pricer.needsHistory ? situationKey(after) : `${after.remaining}|${arrived}`;
          if (!merged.has(key)) merged.set(key, path);
          merged.get(key)!.reach += reach * arrives * chance;
          if (bundle.length > 0) wins[segment][served[segment]] += reach * arrives * chance;
        }
      }
    }
    paths = [...merged.values()];
  }
  return { welfare, wins };
}

/** The mean welfare over the draws of a policy's hidden coins. */
export function meanWelfare(pricer: Pricer, way: Way, coins: number): number {
  let sum = 0;
  for (let draw = 0; draw < coins; draw++) {
    const drawn = pricer.withCoins(draw);
    tossers.set(drawn, createRandom('tosses', draw));
    sum += exactSale(drawn, way).welfare;
  }
  return sum / coins;
}

/** E[OPT] by brute force, over every combination of the samples and every allocation. */
export function exactProphet({ setting: { market, samples } }: Pricer): number {
  const stocks = [fullStock(market)];
  const numbers = new Map([[stocks[0].join(), 0]]);
  const moves: { bundle: Bundle; from: number; to: number }[] = [];
  for (const [from, stock] of stocks.entries()) {
    for (const bundle of feasibleBundles(market, stock, Infinity)!) {
      const after = without(stock, bundle);
      if (!numbers.has(after.join())) numbers.set(after.join(), stocks.push(after) - 1);
      moves.push({ bundle, from, to: numbers.get(after.join())! });
    }
  }

  /** `best` is the most that the earlier bidders can gain while leaving each stock. */
  function mean(bidders: number[], best: number[]): number {
    if (bidders.length === 0) return Math.max(...best);
    const { valuations, weights } = samples[bidders[0]];
    return valuations.reduce((sum, valuation, row) => {
      const next = [...best];
      for (const { bundle, from, to } of moves) {
        const gain = valueOf(valuation, bundle) - reserveOf(market, bundle);
        next[to] = Math.max(next[to], best[from] + gain);
      }
      return sum + weights[row] * mean(bidders.slice(1), next);
    }, 0);
  }
  const bidders = market.segments.flatMap(({ count }, at) => Array<number>(count).fill(at));
  return mean(bidders, [0, ...stocks.slice(1).map(() => -Infinity)]);
}
