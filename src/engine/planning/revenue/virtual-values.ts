import { reserveOf, type Bundle } from '../../market/bundle.js';
import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import { offersOf, type Valuation } from '../../market/valuation.js';
import { GainCurve, type Gain } from '../inputs/gain-curve.js';
import { isSeparable } from '../inputs/market-links.js';

/** The mean value of a unit in the offers that hold each item; above 0. */
export function typicalValues({ items }: Catalogue, { valuations, weights }: Samples): number[] {
  const totals = items.map(() => ({ value: 0, mass: 0 }));
  valuations.forEach((valuation, row) => {
    for (const { bundle, value } of offersOf(valuation)) {
      for (const item of value > 0 ? bundle : []) {
        totals[item].value += (weights[row] * value) / bundle.length;
        totals[item].mass += weights[row];
      }
    }
  });
  return totals.map(({ value, mass }) => value / mass || 1);
}

/**
 * Myerson's ironed virtual values, whose best welfare is the best revenue. That is exact for a
 * bidder who decides on each item by itself. The others are ranked by their best offer against
 * typical values, and each one's valuation is scaled as that one number is.
 */
export function virtualSamples(catalogue: Catalogue, samples: Samples): Samples {
  const { valuations, weights } = samples;
  const typical = typicalValues(catalogue, samples);
  const clears = (bundle: Bundle, value: number): boolean =>
    value > 0 && value >= reserveOf(catalogue, bundle);
  const rankOf = (valuation: Valuation): number =>
    offersOf(valuation).reduce((best, { bundle, value }) => {
      const usual = bundle.reduce((sum, item) => sum + typical[item], 0);
      return usual > 0 && clears(bundle, value) ? Math.max(best, value / usual) : best;
    }, 0);

  const byItem = catalogue.items.map((): Gain[] => []);
  const byRank: Gain[] = [];
  valuations.forEach((valuation, row) => {
    const mass = weights[row];
    if (!isSeparable(catalogue, valuation)) byRank.push({ gain: rankOf(valuation), mass });
    else {
      for (const { bundle, value } of offersOf(valuation)) {
        if (clears(bundle, value)) byItem[bundle[0]]?.push({ gain: value, mass });
      }
    }
  });
  const [ofRank, ofItem] = [ironed(byRank), byItem.map(ironed)];

  const virtual = (valuation: Valuation): Valuation => {
    const rank = isSeparable(catalogue, valuation) ? null : rankOf(valuation);
    const scale = rank === null ? 1 : (ofRank.get(rank) ?? 0) / rank || 0;
    const convert = (bundle: Bundle, value: number): number => {
      if (!clears(bundle, value)) return 0;
      if (rank !== null) return scale * value;
      return ofItem[bundle[0]]?.get(Math.min(value, valuation.budget)) ?? 0;
    };
    return {
      bids: valuation.bids.map(({ bundle, value }) => ({ bundle, value: convert(bundle, value) })),
      clauses: valuation.clauses.map(({ items, values }) => ({
        items,
        values: values.map((value, at) => convert([items[at]], value)),
      })),
      budget: scale * valuation.budget || 0,
    };
  };
  return { valuations: valuations.map(virtual), weights };
}

/** For each value, the slope of the concave hull of the revenue curve there, or 0 if it falls. */
function ironed(demand: readonly Gain[]): Map<number, number> {
  const { gains, masses } = new GainCurve(demand);
  const revenue = (count: number): number => (count > 0 ? masses[count] * gains[count - 1] : 0);
  const slope = (from: number, to: number): number =>
    (revenue(to) - revenue(from)) / (masses[to] - masses[from]);
  const hull = [0];
  for (let count = 1; count <= gains.length; count++) {
    if (gains[count] === gains[count - 1]) continue;
    for (let top = hull.length - 1; top > 0; top--) {
      if (slope(hull[top - 1], hull[top]) > slope(hull[top], count)) break;
      hull.pop();
    }
    hull.push(count);
  }
  const virtual = new Map<number, number>();
  for (let at = 1; at < hull.length; at++) {
    const value = Math.max(0, slope(hull[at - 1], hull[at])) || 0;
    for (let row = hull[at - 1]; row < hull[at]; row++) virtual.set(gains[row], value);
  }
  return virtual;
}
