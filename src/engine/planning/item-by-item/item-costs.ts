import type { Catalogue } from '../../market/catalogue.js';
import type { Samples } from '../../market/distribution.js';
import type { Situation } from '../../market/situation.js';
import { fullStock } from '../../market/stock.js';
import type { Random } from '../../random.js';
import { wavesAhead } from '../inputs/arrivals-ahead.js';
import { clearingPrices } from './clearing-prices.js';
import { hasIndependentItems, meanBundleSize } from '../inputs/market-links.js';
import { resourceGains, type ResourceCurves } from './resource-gains.js';
import { itemPricesOf, roomOf } from '../inputs/resource-prices.js';
import { subsample } from '../inputs/subsample.js';
import { unitCost } from './unit-cost.js';

/** The samples that each turn's plan reads, over all segments. */
const LEAST_ROWS = 2_000;
const ROWS_AN_ITEM = 30;
/** A last unit that sells only in large bundles loses about this share when its partners sell out. */
const STRANDING = 0.25;
const PARTS = 16;

/**
 * Plans each resource by itself, and gives the cost of a unit of each item, reserve included.
 * Where bidders link resources, each is planned as if the others were on sale at clearing prices.
 */
export function itemCosts(
  catalogue: Catalogue,
  samples: readonly Samples[],
): (situation: Situation, random: Random) => Float64Array {
  const curvesFor = hasIndependentItems(catalogue, samples)
    ? fixedCurves(catalogue, samples)
    : linkedCurves(catalogue, samples);
  const stranding = STRANDING * (1 - 1 / meanBundleSize(samples));
  return (situation, random) => {
    const waves = wavesAhead(catalogue, situation.toCome, PARTS).flat();
    const curves = curvesFor(situation, random);
    const room = roomOf(catalogue, situation.remaining);
    return itemPricesOf(
      catalogue,
      room.map(
        (units, resource) =>
          unitCost(units, waves, curves[resource]) * (1 - stranding / (units || 1)),
      ),
    );
  };
}

type CurvesFor = (situation: Situation, random: Random) => ResourceCurves;

function fixedCurves(catalogue: Catalogue, samples: readonly Samples[]): CurvesFor {
  const stock = fullStock(catalogue);
  const curves = resourceGains(catalogue, samples)(stock, new Float64Array(stock.length));
  return () => curves;
}

function linkedCurves(catalogue: Catalogue, samples: readonly Samples[]): CurvesFor {
  const rows = Math.max(LEAST_ROWS, ROWS_AN_ITEM * catalogue.items.length);
  const rowsEach = Math.max(LEAST_ROWS / 4, rows / samples.length);
  const fewer = samples.map((set) => subsample(set, rowsEach));
  const gainsAt = resourceGains(catalogue, fewer);
  const pricesFor = clearingPrices(catalogue, fewer);
  return (situation, random) =>
    gainsAt(roomOf(catalogue, situation.remaining), pricesFor(situation, random));
}
