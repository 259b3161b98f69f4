import type { Catalogue } from '../../market/catalogue.js';
import { wavesAhead, type Wave } from '../inputs/arrivals-ahead.js';
import type { RequestsByResource } from './requests.js';
import { Levels, StockValues } from './stock-values.js';
import type { Timetable } from './timetable.js';

/** What one bidder of a segment asks of each resource, given what the stock is worth after them. */
export type RequestsOf = (stage: number, segment: number, later: StockValues) => RequestsByResource;

/** For a turn that is off the timetable. */
const [PARTS_AHEAD, LEVELS_AHEAD] = [16, 64];

/** What each stock of each resource will earn, at every time of a sale. */
export class ValuePlan {
  /** At the end of each period. */
  readonly tables: StockValues[] = [];
  readonly opening: StockValues;
  private readonly stages: { later: StockValues; requests: RequestsByResource[] }[] = [];

  constructor(
    private readonly catalogue: Catalogue,
    private readonly timetable: Timetable,
    levels: Levels,
    private readonly requestsOf: RequestsOf,
  ) {
    const values = (this.opening = new StockValues(levels));
    for (let at = timetable.periods.length - 1; at >= 0; at--) {
      const { waves, stage } = timetable.periods[at];
      this.tables[at] = values.copy();
      this.stages[stage] ??= { later: this.tables[at], requests: [] };
      for (const wave of waves.toReversed()) this.addWave(values, stage, wave);
    }
    this.stages[0] ??= { later: values, requests: [] };
  }

  /** What the stock will earn from these bidders. On the timetable that is a look-up. */
  valuesFor(room: readonly number[], toCome: readonly number[]): StockValues {
    const { timetable, tables, opening } = this;
    const isFine = opening.levels.unitsEach.every(
      (units, resource) => units === 1 || room[resource] === 0 || room[resource] >= 16 * units,
    );
    if (tables.length === 0 || !isFine || !timetable.endsWith(toCome))
      return this.replay(room, toCome);
    const bidders = toCome.reduce((sum, count) => sum + count, 0);
    const at = timetable.periodLeaving(bidders);
    const { after } = timetable.periods[at];
    const before = timetable.periods[at - 1]?.after ?? timetable.bidders;
    return tables[at].towards(tables[at - 1] ?? opening, (bidders - after) / (before - after));
  }

  /** Takes in the bidders from the last to the first, and shows the values after each wave of them. */
  replay(
    room: readonly number[],
    toCome: readonly number[],
    onWave?: (wave: Wave, values: StockValues) => void,
  ): StockValues {
    const { timetable } = this;
    const values = new StockValues(new Levels(room, LEVELS_AHEAD));
    let after = 0;
    for (const wave of wavesAhead(this.catalogue, toCome, PARTS_AHEAD).flat().reverse()) {
      const stage = timetable.periods[timetable.periodLeaving(after + wave.count / 2)]?.stage ?? 0;
      this.addWave(values, stage, wave);
      onWave?.(wave, values);
      after += wave.count;
    }
    return values;
  }

  private addWave(values: StockValues, stage: number, { segment, count }: Wave): void {
    const { later, requests } = this.stages[stage];
    requests[segment] ??= this.requestsOf(stage, segment, later);
    requests[segment].forEach((kinds, resource) => values.addBidders(resource, kinds, count));
  }
}
