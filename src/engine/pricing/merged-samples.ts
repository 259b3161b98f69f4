import type { AskingRule } from '../demand/asking-rule.js';
import { bundleKey, NOTHING, type Bundle } from '../market/bundle.js';
import type { Samples } from '../market/distribution.js';
import type { Valuation } from '../market/valuation.js';
import { NO_BIDS, type ValuedSamples } from '../planning/inputs/valued-samples.js';

/**
 * The same transport problem in fewer rows, for a reduction that is to post a rule's own prices.
 * Samples that strictly prefer one bundle at those prices become one, which prefers it by a minor
 * unit. Samples in doubt stay as they are. So the prices are optimal for the merged samples just
 * when they are for the real ones, and the same ties need settling.
 */
export function mergedSamples(
  table: ValuedSamples,
  { cost, clearChoice }: Pick<AskingRule, 'cost' | 'clearChoice'>,
): Samples {
  const { masses, unsettled, ofNothing } = clearMasses(table, cost);
  const clear = new Map([[bundleKey(NOTHING), { bundle: NOTHING, mass: ofNothing }]]);
  const add = (bundle: Bundle, mass: number): void => {
    const key = bundleKey(bundle);
    const entry = clear.get(key);
    if (entry) entry.mass += mass;
    else clear.set(key, { bundle, mass });
  };
  masses.forEach((mass, id) => mass > 0 && add(table.bundles[id], mass));

  const valuations: Valuation[] = [];
  const weights: number[] = [];
  for (const row of unsettled) {
    const bundle = table.isLong[row] ? clearChoice(table.valuations[row]) : null;
    if (bundle) add(bundle, table.weights[row]);
    else {
      valuations.push(table.valuations[row]);
      weights.push(table.weights[row]);
    }
  }
  for (const { bundle, mass } of clear.values()) {
    if (mass === 0) continue;
    const bids = bundle.length > 0 ? [{ bundle, value: cost(bundle) + 1 }] : [];
    valuations.push({ ...NO_BIDS, bids });
    weights.push(mass);
  }
  return { valuations, weights: Float64Array.from(weights) };
}

/** The one pass over every sample that a turn makes. */
function clearMasses(
  { bundles, reserves, weights, rowStart, bundle, net, isLong }: ValuedSamples,
  cost: AskingRule['cost'],
): { masses: Float64Array; ofNothing: number; unsettled: number[] } {
  const markups = new Float64Array(bundles.length);
  for (let id = 0; id < bundles.length; id++) markups[id] = cost(bundles[id]) - reserves[id];
  const masses = new Float64Array(bundles.length);
  const unsettled: number[] = [];
  let ofNothing = 0;
  for (let row = 0, entry = 0; row < weights.length; row++) {
    let most = 0;
    let best = -1;
    let isTied = isLong[row] === 1;
    for (const end = rowStart[row + 1]; entry < end; entry++) {
      const utility = net[entry] - markups[bundle[entry]];
      if (utility < most) continue;
      isTied = utility === most;
      most = utility;
      best = entry;
    }
    if (isTied) unsettled.push(row);
    else if (best < 0) ofNothing += weights[row];
    else masses[bundle[best]] += weights[row];
  }
  return { masses, ofNothing, unsettled };
}
