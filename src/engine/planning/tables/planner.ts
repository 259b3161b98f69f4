/**
 * Plans each resource by itself, once for the whole sale. What a resource is worth to a bidder
 * depends on how dear the others are by then. So trial sales show the stocks that each stage meets,
 * and the tables are planned again for those.
 */
import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import { resourcesOf } from '../../optimum/packing.js';
import type { Random } from '../../random.js';
import { hasIndependentItems } from '../inputs/market-links.js';
import { valued } from '../inputs/valued-samples.js';
import { keyRows, type KeyRow } from './key-rows.js';
import { RequestCollector } from './requests.js';
import { Shoppers } from './shoppers.js';
import { blended, evenlySold, weightsOf, type Stocks } from './stage-stocks.js';
import { Levels } from './stock-values.js';
import { Timetable } from './timetable.js';
import { TrialSales } from './trial-sales.js';
import { ValuePlan } from './value-plan.js';

const MOST_LEVELS = 128;
/** The numbers in all of a plan's tables. */
const TABLE_NUMBERS = 400_000;
const [LEAST_PERIODS, MOST_PERIODS] = [16, 1_024];
const [LEAST_STAGES, MOST_STAGES] = [8, 32];
/** A round appraises about this many samples, and in each stage at least so many. */
const APPRAISALS = 16_000;
const LEAST_APPRAISALS = { segment: 200, resource: 30 };

const within = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

export interface Method {
  /** See `Shoppers.request`. */
  sharing: number;
  /** Whether the first guess is that nothing sells early, and not that the stock sells evenly. */
  startsFull?: boolean;
}

export class Planner {
  /** The plan whose trial sales have done best, their mean welfare, and the stocks that they met. */
  best!: { plan: ValuePlan; welfare: number; met: Stocks };
  readonly timetable: Timetable;
  readonly isLinked: boolean;
  private readonly levels: Levels;
  private readonly shoppers: Shoppers[];
  private readonly rows: KeyRow[][];
  private readonly appraisalsEach: number;
  private readonly collector: RequestCollector;
  private readonly trials?: TrialSales;
  private stocks: Stocks;
  private rounds = 0;

  constructor(
    readonly catalogue: Catalogue,
    samples: readonly Samples[],
    private readonly random: Random,
    private readonly method: Method,
  ) {
    const { capacities } = resourcesOf(catalogue);
    this.levels = new Levels(capacities, MOST_LEVELS);
    this.collector = new RequestCollector(capacities.length);
    const isLinked = (this.isLinked = !hasIndependentItems(catalogue, samples));
    const inAStage = Math.max(
      LEAST_APPRAISALS.segment * (catalogue.order ? 1 : samples.length),
      LEAST_APPRAISALS.resource * capacities.length,
    );
    const { periods, stages } = (this.timetable = new Timetable(
      catalogue,
      within(TABLE_NUMBERS / this.levels.size, LEAST_PERIODS, MOST_PERIODS),
      isLinked ? within(APPRAISALS / inAStage, LEAST_STAGES, MOST_STAGES) : 1,
    ));
    const meetings = new Set(
      periods.flatMap(({ stage, waves }) => waves.map(({ segment }) => segment * stages + stage)),
    );
    this.appraisalsEach = Math.max(APPRAISALS, inAStage * stages) / (meetings.size || 1);
    const most = isLinked ? Math.max(this.appraisalsEach, LEAST_APPRAISALS.segment) : Infinity;
    this.rows = samples.map((set) => keyRows(set, most));
    this.shoppers = samples.map((set) => new Shoppers(catalogue, valued(catalogue, set)));
    // The trials draw first, so that planners on one stream are tried on the same bidders.
    if (isLinked) this.trials = new TrialSales(this.timetable, this.shoppers, capacities, random);
    const full = Array.from({ length: stages }, () => [Int32Array.from(capacities)]);
    this.stocks = isLinked && !method.startsFull ? evenlySold(capacities, stages, random) : full;
    this.improve();
  }

  improve(): void {
    const plan = this.planFor(this.stocks);
    const { welfare, met } = this.trials?.run(plan) ?? { welfare: 0, met: this.stocks };
    if (this.rounds++ === 0 || welfare > this.best.welfare) this.best = { plan, welfare, met };
    // Every round counts alike. With the last alone, plans would swing between dear and cheap.
    this.stocks = blended(this.stocks, met, 1 / (this.rounds + 1), this.random);
  }

  private planFor(stocks: Stocks): ValuePlan {
    const { catalogue, timetable, levels, collector, shoppers } = this;
    const { sharing } = this.method;
    const weights = stocks.map(weightsOf);
    return new ValuePlan(catalogue, timetable, levels, (stage, segment, later) => {
      const [rooms, rows] = [stocks[stage], this.rows[segment]];
      const times = within(Math.floor(this.appraisalsEach / rows.length), 1, rooms.length);
      let next = 7 * (stage + segment);
      for (const { row, weight } of rows) {
        for (let time = 0; time < times; time++) {
          const at = next++ % rooms.length;
          collector.weights = weights[stage][at];
          shoppers[segment].request(row, weight / times, later, rooms[at], sharing, collector);
        }
      }
      return collector.drain();
    });
  }
}
