import { fullStock } from '../../market/stock.js';
import {
  BackwardInduction,
  type Bonus,
  type SaleModel,
} from '../../planning/exact/backward-induction.js';
import { discounted } from './discounted-rule.js';
import { TableDemand } from './table-demand.js';

/** The exact course of a sale in which each bidder's bonus is a discount on the planned costs. */
export interface Forecast {
  induction: BackwardInduction;
  welfare: number;
  /** The chance that a bidder of the segment, with `toCome` after them, arrives and wins. */
  wins: { segment: number; toCome: readonly number[]; chance: number }[];
  /** The chance of each state of the stock, when the bidders `toCome` have yet to arrive. */
  stockBefore(toCome: readonly number[]): Float64Array | undefined;
}

export function forecaster(model: SaleModel): (bonus: Bonus) => Forecast {
  const { catalogue, states, tables } = model;
  const demands = tables.map((table) => new TableDemand(table));
  const steps = tables.map(({ bundles }) => bundles.map((bundle) => states.stepOf(bundle)));

  return (bonus) => {
    const forecast: Forecast = {
      induction: new BackwardInduction(model, bonus),
      welfare: 0,
      wins: [],
      stockBefore: (toCome) => layers.get(toCome.join())?.stock,
    };
    // A map iterates over what is added meanwhile, and in that order: a turn after another.
    const layers = new Map<string, { toCome: readonly number[]; stock: Float64Array }>();
    const layerOf = (toCome: readonly number[]): Float64Array =>
      forecast.stockBefore(toCome) ??
      layers
        .set(toCome.join(), { toCome, stock: new Float64Array(states.count) })
        .get(toCome.join())!.stock;

    function arrive(segment: number, arrives: number, stock: Float64Array, toCome: number[]): void {
      const [later, after] = [forecast.induction.welfare(toCome), layerOf(toCome)];
      const [step, discount] = [steps[segment], bonus(segment, toCome)];
      const markups = new Float64Array(step.length);
      const odds = new Float64Array(step.length);
      let won = 0;
      stock.forEach((chance, state) => {
        if (chance === 0) return;
        const ids = model.inStock(segment, state);
        markups.fill(Infinity);
        odds.fill(0);
        for (const id of ids)
          markups[id] = discounted(later[state] - later[state - step[id]], discount);
        forecast.welfare += arrives * chance * demands[segment].at(ids, markups, odds);
        let sold = 0;
        for (const id of ids) {
          after[state - step[id]] += arrives * chance * odds[id];
          sold += odds[id];
        }
        after[state] += arrives * chance * Math.max(0, 1 - sold);
        won += arrives * chance * sold;
      });
      forecast.wins.push({ segment, toCome, chance: won });
    }

    layerOf(catalogue.segments.map(({ count }) => count))[states.indexOf(fullStock(catalogue))] = 1;
    for (const { toCome, stock } of layers.values()) {
      for (const { segment, chance } of model.arrivals(toCome)) {
        arrive(segment, chance, stock, toCome.with(segment, toCome[segment] - 1));
      }
    }
    return forecast;
  };
}
