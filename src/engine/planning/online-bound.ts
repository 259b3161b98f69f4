/** The most welfare that any seller can expect who must answer each bidder before seeing the next. */
import type { Catalogue } from '../market/catalogue.js';
import type { Samples } from '../market/distribution.js';
import { offersOf } from '../market/valuation.js';
import type { Entry } from '../optimum/linear-program.js';
import { resourcesOf } from '../optimum/packing.js';
import { shuffled, type Random } from '../random.js';
import { BackwardInduction, SaleModel } from './exact/backward-induction.js';
import { EXACT_LIMITS } from './inputs/size-limits.js';
import { valued, type ValuedSamples } from './inputs/valued-samples.js';
import { Planner } from './tables/planner.js';
import { RequestCollector, type RequestsByResource } from './tables/requests.js';
import { Levels, StockValues } from './tables/stock-values.js';

export interface OnlineBound {
  welfare: number;
  /** Whether some seller gets this much. Otherwise it comes from a relaxation. */
  isExact: boolean;
}

/** Deeper stock is not planned, but sold at one price with no limit, which is a further relaxation. */
const MOST_UNITS = 512;
/** The bids to split, over all stages. */
const BUDGET_BIDS = 300_000;
/** An unknown order is relaxed to a known one, and averaged over up to so many. */
const [MOST_ORDERS, BIDDERS_IN_ORDERS] = [32, 2_000];
const ROUNDS = 2;

export function onlineBound(
  catalogue: Catalogue,
  samples: readonly Samples[],
  random: Random,
): OnlineBound {
  const counts = catalogue.segments.map(({ count }) => count);
  const model = SaleModel.of(catalogue, samples);
  if (!model || model.work(counts) > EXACT_LIMITS.stepsUnderAuto) {
    return { welfare: lagrangianBound(catalogue, samples, random), isExact: false };
  }
  return { welfare: new BackwardInduction(model).welfare(counts).at(-1)!, isExact: true };
}

/**
 * Splits each bid's value among its resources, and lets each resource take or refuse its part
 * alone. That can only add welfare, however the values are split. The bound is tight when the
 * resources agree, so each gets its usual price and an equal share of what is left.
 */
export function lagrangianBound(
  catalogue: Catalogue,
  samples: readonly Samples[],
  random: Random,
): number {
  const { capacities, needsOf } = resourcesOf(catalogue);
  const tables = samples.map((set) => valued(catalogue, set));
  const bids = tables.reduce((sum, { bundle, weights }) => sum + bundle.length + weights.length, 0);
  const counts = catalogue.segments.map(({ count }) => count);
  const everyone =
    catalogue.order ?? counts.flatMap((count, segment) => Array<number>(count).fill(segment));
  const prices = usualPrices(catalogue, samples, random, capacities, BUDGET_BIDS / bids);
  const isDeep = capacities.map((units) => units > MOST_UNITS);
  const levels = new Levels(
    capacities.map((units, resource) => (isDeep[resource] ? 0 : units)),
    MOST_UNITS,
  );
  const splitter = new Splitter(catalogue, needsOf, isDeep, prices[0]);
  const splits = prices.map((): Split[] => []);

  const boundIn = (order: readonly number[]): number => {
    const values = new StockValues(levels);
    const stageAt = (place: number): number => Math.floor((place * prices.length) / order.length);
    let bound = 0;
    for (let place = order.length - 1; place >= 0;) {
      const [segment, stage] = [order[place], stageAt(place)];
      let bidders = 0;
      for (; order[place] === segment && stageAt(place) === stage; place--) bidders++;
      const { requests, unsplit } = (splits[stage][segment] ??= splitter.split(
        tables[segment],
        prices[stage],
      ));
      requests.forEach((kinds, resource) => values.addBidders(resource, kinds, bidders));
      bound += bidders * unsplit;
    }
    return capacities.reduce(
      (sum, units, resource) =>
        sum + (isDeep[resource] ? units * prices[0][resource] : values.at(resource, units)),
      bound,
    );
  };
  if (catalogue.order || counts.filter(Boolean).length < 2) return boundIn(everyone);
  const orders = Math.ceil(Math.min(MOST_ORDERS, BIDDERS_IN_ORDERS / everyone.length));
  let sum = 0;
  for (let order = 0; order < orders; order++) sum += boundIn(shuffled(everyone, random));
  return sum / orders;
}

/** For each of up to `most` stages, the mean cost of a unit of each resource in trial sales. */
function usualPrices(
  catalogue: Catalogue,
  samples: readonly Samples[],
  random: Random,
  capacities: readonly number[],
  most: number,
): Float64Array[] {
  const planner = new Planner(catalogue, samples, random, { sharing: 0.2 });
  for (let round = 0; planner.isLinked && round < ROUNDS; round++) planner.improve();
  const { plan, met } = planner.best;
  const { periods, stages } = planner.timetable;
  const length = Math.ceil(Math.min(stages, most));
  return Array.from({ length }, (_, at) => {
    const stage = Math.floor((at * stages) / length);
    const values = planner.isLinked
      ? plan.tables[periods.findLastIndex((each) => each.stage === stage)]
      : undefined;
    return Float64Array.from(capacities, (_, resource) => {
      const costs = met[stage].map((room) =>
        (values ?? plan.opening).cost(resource, room[resource], 1),
      );
      const open = costs.filter((cost) => cost < Infinity);
      return open.reduce((sum, cost) => sum + cost, 0) / open.length || 0;
    });
  });
}

/** What one bidder asks of each resource, and the value that they keep whatever happens. */
interface Split {
  requests: RequestsByResource;
  unsplit: number;
}

class Splitter {
  private readonly collector: RequestCollector;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly needsOf: (bundle: readonly number[]) => Entry[],
    private readonly isDeep: readonly boolean[],
    private readonly deepPrices: Float64Array,
  ) {
    this.collector = new RequestCollector(isDeep.length, { isDivisible: true });
    this.collector.weights = new Float64Array(isDeep.length).fill(1);
  }

  split(table: ValuedSamples, prices: Float64Array): Split {
    const { rowStart, bundle, net, weights, isLong, valuations } = table;
    const needs = table.bundles.map(this.needsOf);
    let unsplit = 0;
    weights.forEach((weight, row) => {
      const bids: Bid[] = [];
      for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        bids.push({ gain: net[entry], needs: needs[bundle[entry]] });
      }
      unsplit += weight * this.file(bids, prices, weight);
      // Each item of a long clause may be had at its full value, whatever else is.
      for (const { bundle: items, value } of isLong[row] ? offersOf(valuations[row]) : []) {
        const gain = value - this.catalogue.items[items[0]].reserve;
        unsplit += weight * this.file([{ gain, needs: this.needsOf(items) }], prices, weight);
      }
    });
    return { requests: this.collector.drain(), unsplit };
  }

  /** A bidder keeps the surplus of their second choice. Without that, each choice would count it. */
  private file(bids: readonly Bid[], prices: Float64Array, weight: number): number {
    const { isDeep, deepPrices, collector } = this;
    const surpluses = bids.map(({ gain, needs }) =>
      needs.reduce(
        (left, [resource, units]) =>
          left - units * (isDeep[resource] ? deepPrices : prices)[resource],
        gain,
      ),
    );
    const best = surpluses.indexOf(surpluses.reduce((a, b) => Math.max(a, b), -Infinity));
    let kept = 0;
    bids.forEach(({ needs }, at) => {
      const isRival =
        at !== best &&
        !needs.some(([resource]) => bids[best].needs.some((need) => need[0] === resource));
      if (isRival || needs.every(([resource]) => isDeep[resource]))
        kept = Math.max(kept, surpluses[at]);
    });
    bids.forEach(({ needs }, at) => {
      const planned = needs.filter(([resource]) => !isDeep[resource]);
      const lead = (surpluses[at] - kept) / planned.length;
      // A part under 0 is never taken, so the others may be cut by as much.
      const parts = planned.map(([resource, units]) =>
        Math.max(0, units * prices[resource] + lead),
      );
      const due = planned.reduce(
        (sum, [resource, units]) => sum + units * prices[resource] + lead,
        0,
      );
      const cut = Math.max(0, due) / parts.reduce((sum, part) => sum + part, 0);
      planned.forEach(([resource, units], need) =>
        collector.offer(resource, units, cut * parts[need]),
      );
    });
    collector.close(weight);
    return kept;
  }
}

interface Bid {
  gain: number;
  needs: Entry[];
}
