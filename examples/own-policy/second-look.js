// A policy of your own. Run it with:
//   sibyl simulate second-look.yaml --policy-module second-look.js

/**
 * The rule of the secretary problem: watch the first few bidders, then sell to the first who beats
 * them all. No bidder would tell the truth to that rule, and Sibyl turns it into prices.
 *
 * @type {import('sibyl').CustomPolicy<{ item: string, watched: number }>}
 */
export default {
  name: 'second-look',
  remembers: 'values',

  prepare(market, { watch = 1 / Math.E }) {
    const bidders = market.segments.reduce((sum, { count }) => sum + count, 0);
    return { item: market.items[0].id, watched: Math.round(Number(watch) * bidders) };
  },

  decide(turn, bidder) {
    const items = [turn.plan.item];
    if (turn.served < turn.plan.watched || !turn.allows(items)) return [];
    const beatsAll = turn.pastBidders.every((past) => bidder.value(items) > past.value(items));
    return beatsAll ? items : [];
  },
};
