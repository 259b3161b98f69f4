import { createMarket } from '../../dist/engine/market/market.js';
import { PastTurns } from '../../dist/engine/pricing/past-turns.js';
import { createPricer } from '../../dist/engine/pricing/pricer.js';

const IDS = ['a', 'b', 'c', 'd', 'e', 'f'];
const clause = () => Object.fromEntries(IDS.map((id) => [id, { uniform: [0, 100] }]));
const roundAmount = (most) => ({
  oneOf: [1, 2, 3, 4].map((step) => ({ value: (most * step) / 4 })),
});
const bid = (ids) => ({ items: [...ids], value: roundAmount(100 * ids.length) });

export const KINDS = {
  XOS: [{ xos: [clause(), clause(), clause()] }],
  'unit-demand': [{ unitDemand: clause() }],
  'round-number': ['a ab abc', 'b cd bef', 'c de af', 'd ef abcdef', 'e f cde'].map((bids) => ({
    bids: bids.split(' ').map(bid),
  })),
};

export const POLICIES = { auto: { kind: 'auto' }, lottery: { kind: 'lottery', chance: 0.4 } };

/** Draws the samples, prepares the policy and prices the first turn of five. */
export async function firstMenu(kind, policy, samples) {
  const market = createMarket({
    segments: [{ id: 'all', count: 5, values: KINDS[kind] }],
    policy: POLICIES[policy],
    pricing: { samples },
  });
  const pricer = await createPricer(market, { seed: 1 });
  return pricer.menu(new PastTurns(pricer).at({}).situation);
}
