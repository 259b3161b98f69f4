import { expectedBidders } from '../../market/catalogue.js';
import type { PastTurn, Situation } from '../../market/situation.js';
import { valueOf } from '../../market/valuation.js';
import { hasRoom, resourcesOf, take } from '../../optimum/packing.js';
import type { Setting } from '../policy.js';
import { postedRule, type PostedRule } from '../../demand/posted-rule.js';
import { partsOf } from './market-shape.js';
import { MOST_SCENARIOS, plannedBidders, scenariosOf, type Deal } from './scenarios.js';

/** Drawn bidders in all the scenarios together. Each price takes a pass over them. */
const DRAWN_BIDDERS = 20_000;
const MOST_DRAWN_BIDDERS = 2_000_000;
const FEWEST_SCENARIOS = 20;

/** An element of the matroid is a bidder with an item; a scenario puts weight on one a bidder. */
interface Element {
  bidder: number;
  item: number;
  gain: number;
}

interface Draw {
  /** Heaviest first. */
  elements: Element[];
  weight: number;
  outlier?: Element;
}

/** Gives the rule that charges `part` of E[R(A) - R(A + i)] for a sale i, after the sales A. */
export function matroidPrices(
  kind: string,
  setting: Setting,
  deal: Deal,
): (situation: Situation, part: number) => PostedRule {
  const { market } = setting;
  const draws = drawElements(kind, setting, deal);
  const resources = resourcesOf(market);
  const needs = market.items.map((_, item) => resources.needsOf([item]));
  const bidders = plannedBidders(market);
  const places = market.segments.map((): number[] => []);
  bidders.forEach((segment, place) => places[segment].push(place));

  /** E R(A): the weight that greedy adds to the sales A from a fresh draw of every bidder. */
  function remainder(sales: readonly PastTurn[]): number {
    const left = [...resources.capacities];
    const itemWon = new Int32Array(bidders.length).fill(-1);
    // A segment's bidders are alike, so its winners may stand in its first places.
    const winners = places.map(() => 0);
    for (const { segment, bundle } of sales) {
      take(left, resources.needsOf(bundle));
      const place = places[segment].at(winners[segment]++);
      if (place !== undefined) itemWon[place] = bundle[0];
    }
    let mean = 0;
    const addGreedy = (elements: Element[], weight: number, won: Int32Array): void => {
      const room = left.slice();
      for (const { bidder, item, gain } of elements) {
        if (won[bidder] === item || !hasRoom(room, needs[item])) continue;
        take(room, needs[item]);
        mean += weight * gain;
      }
    };
    for (const { elements, weight, outlier } of draws) {
      if (!outlier) addGreedy(elements, weight, itemWon);
      else {
        const ways = standings(outlier, places[bidders[outlier.bidder]], itemWon);
        for (const { won, chance } of ways) addGreedy(elements, chance * weight, won);
      }
    }
    return mean;
  }

  return ({ segment, remaining, history = [] }, part) => {
    const sales = history.filter(({ bundle }) => bundle.length > 0);
    const before = remainder(sales);
    const prices: number[] = [];
    return postedRule(market, remaining, (bundle) => {
      if (bundle.length !== 1) return bundle.length && Infinity;
      const [item] = bundle;
      return (prices[item] ??=
        market.items[item].reserve + part * (before - remainder([...sales, { segment, bundle }])));
    });
  };
}

/**
 * An outlier was dealt to one of its segment's `places`, and is as likely in any. So it stands
 * once among those who have won its item, and once among the rest.
 */
function standings(
  { bidder, item }: Element,
  places: readonly number[],
  itemWon: Int32Array,
): { won: Int32Array; chance: number }[] {
  return [true, false].flatMap((hasWon) => {
    const group = places.filter((place) => (itemWon[place] === item) === hasWon);
    if (group.length === 0) return [];
    const other = group.includes(bidder) ? bidder : group[group.length - 1];
    const won = itemWon.with(bidder, itemWon[other]).with(other, itemWon[bidder]);
    return [{ won, chance: group.length / places.length }];
  });
}

function drawElements(kind: string, setting: Setting, deal: Deal): Draw[] {
  const { market } = setting;
  const affordable = Math.floor(DRAWN_BIDDERS / expectedBidders(market));
  const count = Math.max(FEWEST_SCENARIOS, Math.min(MOST_SCENARIOS, affordable));
  const size = { count, mostAdded: MOST_DRAWN_BIDDERS / expectedBidders(market) };
  return scenariosOf(kind, setting, deal, size).map(({ valuations, weight, outlier }) => {
    const elements = valuations.flatMap((valuation, bidder) => {
      const bundle = partsOf(valuation).find((part) => part.length === 1);
      if (!bundle) return [];
      const gain = valueOf(valuation, bundle) - market.items[bundle[0]].reserve;
      return gain > 0 ? [{ bidder, item: bundle[0], gain }] : [];
    });
    elements.sort((a, b) => b.gain - a.gain);
    return { elements, weight, outlier: elements.find(({ bidder }) => bidder === outlier) };
  });
}
