import { z } from 'zod';
import { expectedBidders, type Catalogue } from '../../market/catalogue.js';
import type { PastTurn } from '../../market/situation.js';
import { valueOf } from '../../market/valuation.js';
import { hasRoom, resourcesOf, take } from '../../optimum/packing.js';
import { definePolicy, unfit, type Setting } from '../policy.js';
import { postedRule } from '../../demand/posted-rule.js';
import { partsOf, wantedBundles } from './market-shape.js';
import { MOST_SCENARIOS, plannedBidders, scenariosOf } from './scenarios.js';

const kind = 'matroid';

/** Drawn bidders in all the scenarios together. Each price takes a pass over them. */
const DRAWN_BIDDERS = 20_000;
const FEWEST_SCENARIOS = 20;
const MOST_BIDDERS = 20_000;

/** An element of the matroid is a bidder with an item; a scenario puts weight on one a bidder. */
interface Element {
  bidder: number;
  item: number;
  gain: number;
}

export const matroid = definePolicy({
  kind,
  title: 'Nested limits',
  summary:
    'For bidders who want one item, under nested limits. Gets half of the best in hindsight.',
  group: 'guarantee',
  options: z.strictObject({}),
  prepare(setting) {
    const { market } = setting;
    requireMatroid(setting);
    const scenarios = drawElements(setting);
    const resources = resourcesOf(market);
    const needs = market.items.map((_, item) => resources.needsOf([item]));
    const places = market.segments.map((): number[] => []);
    plannedBidders(market).forEach((segment, place) => places[segment].push(place));

    /** E R(A): the weight that greedy adds to the sales A from a fresh draw of every bidder. */
    function remainder(sales: readonly PastTurn[]): number {
      const left = [...resources.capacities];
      const itemWon = new Int32Array(expectedBidders(market)).fill(-1);
      // A segment's bidders are alike, so its winners may stand in its first places.
      const winners = places.map(() => 0);
      for (const { segment, bundle } of sales) {
        take(left, resources.needsOf(bundle));
        const place = places[segment].at(winners[segment]++);
        if (place !== undefined) itemWon[place] = bundle[0];
      }
      let mean = 0;
      for (const { elements, weight } of scenarios) {
        const room = left.slice();
        for (const { bidder, item, gain } of elements) {
          if (itemWon[bidder] === item || !hasRoom(room, needs[item])) continue;
          take(room, needs[item]);
          mean += weight * gain;
        }
      }
      return mean;
    }

    return {
      needsHistory: true,
      ruleFor({ segment, remaining, history = [] }) {
        const sales = history.filter(({ bundle }) => bundle.length > 0);
        const before = remainder(sales);
        const prices: number[] = [];
        return postedRule(market, remaining, (bundle) => {
          if (bundle.length !== 1) return bundle.length && Infinity;
          const [item] = bundle;
          return (prices[item] ??=
            market.items[item].reserve + (before - remainder([...sales, { segment, bundle }])) / 2);
        });
      },
    };
  },
});

/** Each scenario's elements, heaviest first. */
function drawElements(setting: Setting): { elements: Element[]; weight: number }[] {
  const { market } = setting;
  const affordable = Math.floor(DRAWN_BIDDERS / expectedBidders(market));
  const count = Math.max(FEWEST_SCENARIOS, Math.min(MOST_SCENARIOS, affordable));
  return scenariosOf(setting, count).map(({ valuations, weight }) => {
    const elements = valuations.flatMap((valuation, bidder) => {
      const bundle = partsOf(valuation).find((part) => part.length === 1);
      if (!bundle) return [];
      const gain = valueOf(valuation, bundle) - market.items[bundle[0]].reserve;
      return gain > 0 ? [{ bidder, item: bundle[0], gain }] : [];
    });
    return { elements: elements.sort((a, b) => b.gain - a.gain), weight };
  });
}

function requireMatroid(setting: Setting): void {
  const { market, samples } = setting;
  if (expectedBidders(market) > MOST_BIDDERS) {
    throw unfit(kind, `it plans for at most ${MOST_BIDDERS} bidders; use "auto"`);
  }
  wantedBundles(kind, setting, 1);
  market.segments.forEach(({ id }, segment) => {
    if (samples[segment].valuations.every((own) => new Set(partsOf(own).flat()).size <= 1)) return;
    throw unfit(kind, `each bidder must want one item, and segment "${id}" chooses among several`);
  });
  requireNested(market);
}

function requireNested({ limits }: Catalogue): void {
  limits.forEach((limit, at) => {
    const covered = new Set(limit.items);
    limits.slice(0, at).forEach((other, earlier) => {
      const shared = other.items.filter((item) => covered.has(item)).length;
      if (shared === 0 || shared === Math.min(covered.size, other.items.length)) return;
      throw unfit(
        kind,
        `limits[${earlier}] and limits[${at}] overlap, and neither holds the other`,
      );
    });
  });
}
