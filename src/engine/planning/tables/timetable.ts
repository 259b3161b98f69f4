import type { Catalogue } from '../../market/catalogue.js';
import { wavesAhead, type Wave } from '../inputs/arrivals-ahead.js';

/** A stretch of the sale at whose end a table is kept. */
export interface Period {
  waves: Wave[];
  /** The bidders who come after it. */
  after: number;
  stage: number;
}

/** The expected bidders, in periods. The periods of one stage meet the same requests. */
export class Timetable {
  readonly periods: Period[] = [];
  readonly bidders: number;
  readonly stages: number;
  private readonly places: number[][];

  constructor(
    private readonly catalogue: Catalogue,
    mostPeriods: number,
    mostStages: number,
  ) {
    const counts = catalogue.segments.map(({ count }) => count);
    let after = (this.bidders = counts.reduce((sum, count) => sum + count, 0));
    const length = Math.max(1, Math.min(after, Math.floor(mostPeriods)));
    const parts = wavesAhead(catalogue, counts, length).filter((waves) => waves.length > 0);
    this.stages = Math.max(1, Math.min(parts.length, Math.floor(mostStages)));
    parts.forEach((waves, at) => {
      after -= waves.reduce((sum, { count }) => sum + count, 0);
      this.periods.push({ waves, after, stage: Math.floor((at * this.stages) / parts.length) });
    });
    this.places = catalogue.segments.map(() => []);
    catalogue.order?.forEach((segment, place) => this.places[segment].push(place));
  }

  /** Whether these bidders are just the last ones of the timetable. */
  endsWith(toCome: readonly number[]): boolean {
    const { order, segments } = this.catalogue;
    const first = this.bidders - toCome.reduce((sum, count) => sum + count, 0);
    if (!order) return first >= 0 && segments.length === 1;
    return toCome.every(
      (count, at) => count === 0 || (this.places[at].at(-count) ?? -1) >= Math.max(0, first),
    );
  }

  /** The first period that leaves at most so many bidders to come. */
  periodLeaving(bidders: number): number {
    let low = 0;
    for (let high = this.periods.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (this.periods[middle].after > bidders) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
