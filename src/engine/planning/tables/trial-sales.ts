import { weightedPicker, type Random } from '../../random.js';
import type { Shoppers } from './shoppers.js';
import type { Stocks } from './stage-stocks.js';
import type { Timetable } from './timetable.js';
import type { ValuePlan } from './value-plan.js';

/** The bidders in all the sales together. */
const BIDDERS = 20_000;
const [LEAST_SALES, MOST_SALES] = [2, 256];

/** Sales to bidders from the samples. Every plan is tried on the same ones. */
export class TrialSales {
  private readonly sales: Int32Array[];

  constructor(
    private readonly timetable: Timetable,
    private readonly shoppers: readonly Shoppers[],
    private readonly capacities: readonly number[],
    random: Random,
  ) {
    const count = Math.max(LEAST_SALES, Math.min(MOST_SALES, BIDDERS / timetable.bidders));
    const pickers = shoppers.map(({ table }) => weightedPicker(table.weights));
    const waves = timetable.periods.flatMap((period) => period.waves);
    this.sales = Array.from({ length: count }, () => {
      const rows = new Int32Array(timetable.bidders);
      let turn = 0;
      for (const { segment, count } of waves) {
        for (let bidder = 0; bidder < count; bidder++) rows[turn++] = pickers[segment](random);
      }
      return rows;
    });
  }

  run({ tables }: ValuePlan): { welfare: number; met: Stocks } {
    const { timetable, shoppers, sales } = this;
    const { periods, bidders } = timetable;
    const met: Stocks = Array.from({ length: timetable.stages }, () => []);
    let welfare = 0;
    for (const rows of sales) {
      const room = Int32Array.from(this.capacities);
      let turn = 0;
      periods.forEach(({ waves, after, stage }, at) => {
        const lastOfStage = periods[at + 1]?.stage === stage ? -1 : bidders - after - 1;
        for (const { segment, count } of waves) {
          for (const end = turn + count; turn < end; turn++) {
            if (turn === lastOfStage) met[stage].push(room.slice());
            welfare += shoppers[segment].serve(rows[turn], tables[at], room);
          }
        }
      });
    }
    return { welfare: welfare / sales.length, met };
  }
}
