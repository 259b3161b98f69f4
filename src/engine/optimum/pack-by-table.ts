import type { Bundle } from '../market/bundle.js';
import type { Choice, Packing } from './packing.js';

/** Past this many steps a linear program is quicker. */
const MAX_STEPS = 1_000_000;
/** A resource takes at most two bits for each doubling of the states, and 31 bits are at hand. */
const MAX_STATES = 2 ** 15;

/** The exact optimum, by a table over every state of the stock; null where that is too large. */
export function packByTable({
  capacities,
  choices,
}: Packing): { bundles: Bundle[]; steps: number } | null {
  const demand = capacities.map(() => 0);
  let choiceCount = 0;
  for (const own of choices) {
    choiceCount += own.length;
    for (const { needs } of own) for (const need of needs) demand[need[0]] += need[1];
  }

  // A state is also kept as bit fields, each under a guard bit that a shortage would borrow.
  const strides = capacities.map(() => 0);
  const fields = capacities.map(() => 0);
  const packed = [0];
  let guards = 0;
  let field = 1;
  for (const [resource, capacity] of capacities.entries()) {
    if (capacity === 0 || demand[resource] <= capacity) continue;
    const states = packed.length * (capacity + 1);
    if (states > MAX_STATES || states * choiceCount > MAX_STEPS) return null;
    strides[resource] = packed.length;
    fields[resource] = field;
    for (let state = 0; packed.length < states; state++) packed.push(packed[state] + field);
    field <<= 32 - Math.clz32(capacity);
    guards |= field;
    field <<= 1;
  }

  const states = packed.length;
  const bidders = choices.flatMap((own, bidder) => (own.length ? [bidder] : []));
  const picks = new Int32Array(bidders.length * states);
  const spanOf = (needs: Choice['needs'], units: number[]) =>
    needs.reduce((sum, need) => sum + need[1] * units[need[0]], 0);
  let best = new Float64Array(states);
  let next = new Float64Array(states);
  bidders.forEach((bidder, row) => {
    next.set(best);
    choices[bidder].forEach(({ needs, gain }, index) => {
      const step = spanOf(needs, strides);
      const bits = spanOf(needs, fields);
      for (let state = step; state < states; state++) {
        if ((((packed[state] | guards) - bits) & guards) !== guards) continue;
        if (best[state - step] + gain <= next[state]) continue;
        next[state] = best[state - step] + gain;
        picks[row * states + state] = index + 1;
      }
    });
    [best, next] = [next, best];
  });

  const bundles: Bundle[] = choices.map(() => []);
  for (let row = bidders.length - 1, state = states - 1; row >= 0; row--) {
    const pick = picks[row * states + state];
    if (pick === 0) continue;
    const { bundle, needs } = choices[bidders[row]][pick - 1];
    bundles[bidders[row]] = bundle;
    state -= spanOf(needs, strides);
  }
  return { bundles, steps: states * choiceCount };
}
