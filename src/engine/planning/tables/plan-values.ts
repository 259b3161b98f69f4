/**
 * Plans each resource by itself, once for the whole sale. What a resource is worth to a bidder
 * depends on how dear the others are by then. So trial sales show the stocks that each stage meets,
 * the tables are planned again for those, and the plan whose trials did best is kept.
 */
import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import { resourcesOf } from '../../optimum/packing.js';
import type { Random } from '../../random.js';
import { hasIndependentItems } from '../inputs/market-links.js';
import { valued } from '../inputs/valued-samples.js';
import { keyRows } from './key-rows.js';
import { RequestCollector } from './requests.js';
import { Shoppers } from './shoppers.js';
import { Levels } from './stock-values.js';
import { Timetable } from './timetable.js';
import { TrialSales, type Stocks } from './trial-sales.js';
import { ValuePlan } from './value-plan.js';

const X = (name: string, usual: number): number => Number(process.env[name] ?? usual);
const MOST_LEVELS = 128;
/** The numbers in all of a plan's tables. */
const TABLE_NUMBERS = 400_000;
const [LEAST_PERIODS, MOST_PERIODS] = [16, 1_024];
const [LEAST_STAGES, MOST_STAGES] = [8, X('ST', 32)];
/** A round appraises about this many samples, and at least so many for each resource in a stage. */
const APPRAISALS = X('AP', 30_000);
const APPRAISALS_A_RESOURCE = 30;
const ROUNDS = X('RO', 6);

export interface TriedPlan {
  plan: ValuePlan;
  /** The mean of its trial sales. */
  welfare: number;
}

export function planValues(
  catalogue: Catalogue,
  samples: readonly Samples[],
  random: Random,
  sharing: number,
): TriedPlan {
  const { capacities } = resourcesOf(catalogue);
  const levels = new Levels(capacities, MOST_LEVELS);
  const isLinked = !hasIndependentItems(catalogue, samples);
  const segmentsAtOnce = catalogue.order ? 1 : samples.length;
  const leastRows = Math.max(200 * segmentsAtOnce, APPRAISALS_A_RESOURCE * capacities.length);
  const timetable = new Timetable(
    catalogue,
    within(TABLE_NUMBERS / levels.size, LEAST_PERIODS, MOST_PERIODS),
    isLinked ? within(APPRAISALS / leastRows, LEAST_STAGES, MOST_STAGES) : 1,
  );
  const pairs = new Set(
    timetable.periods.flatMap(({ stage, waves }) => waves.map(({ segment }) => `${stage} ${segment}`)),
  ).size;
  const rowsEach = Math.ceil(Math.max(APPRAISALS, leastRows * timetable.stages) / (pairs || 1));
  const shoppers = samples.map((set) => new Shoppers(catalogue, valued(catalogue, set)));
  const rows = samples.map((set) => keyRows(set, isLinked ? Math.max(rowsEach, 200) : Infinity));
  const collector = new RequestCollector(capacities.length);

  const planFor = (stocks: Stocks): ValuePlan =>
    new ValuePlan(catalogue, timetable, levels, (stage, segment, later) => {
      const rooms = stocks[stage];
      const chosen = rows[segment];
      const each = within(Math.floor(rowsEach / chosen.length), X('EA', 1), rooms.length);
      const weights = weightsOf(rooms);
      let turn = 7 * (stage + segment);
      for (const { row, weight } of chosen) {
        for (let time = 0; time < each; time++) {
          collector.weights = weights[turn % rooms.length];
          const room = rooms[turn++ % rooms.length];
          shoppers[segment].request(row, weight / each, later, room, sharing, collector);
        }
      }
      return collector.drain();
    });

  let stocks: Stocks = Array.from({ length: timetable.stages }, () => [Int32Array.from(capacities)]);
  if (!isLinked) return { plan: planFor(stocks), welfare: 0 };
  stocks = trialsStart(capacities, timetable.stages, random);
  const trials = new TrialSales(timetable, shoppers, capacities, random);
  let best: TriedPlan | undefined;
  const log = [];
  for (let round = 0; round < ROUNDS; round++) {
    const plan = planFor(stocks);
    const { welfare, met } = trials.run(plan);
    log.push(Math.round(welfare));
    if (!best || welfare > best.welfare) best = { plan, welfare };
    // Older stocks fade out slowly, or the plans would swing between too dear and too cheap.
    const fresh = X('FR', 2) / (round + 1 + X('FR', 2));
    stocks = met.map((rooms, stage) =>
      rooms.map((room, at) => (random() < fresh ? room : stocks[stage][at % stocks[stage].length])),
    );
  }
  if (process.env.LOG) console.log(log.join(' '));
  return best!;
}

const within = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

function weightsOf(rooms: Int32Array[]): Float64Array[] {
  const raw = (units: number): number => (units > 0 ? 1 : X('EP', 0.02));
  const eps = raw(0);
  const means = Float64Array.from(rooms[0], (_, resource) => rooms.reduce((sum, room) => sum + (room[resource] > 0 ? 1 : eps), 0) / rooms.length);
  return rooms.map((room) => means.map((mean, resource) => (room[resource] > 0 ? 1 : eps) / mean));
}

function trialsStart(capacities: number[], stages: number, random: Random): Stocks {
  return Array.from({ length: stages }, (_, stage) => Array.from({ length: 32 }, () => {
    const left = 1 - (stage + 0.5) / stages;
    return Int32Array.from(capacities, (units) => Math.max(0, Math.min(units, Math.floor(units * left + random() + (Math.sqrt(units) - 1) * 3 * Math.sqrt(left * (1 - left)) * (random() - 0.5)))));
  }));
}
