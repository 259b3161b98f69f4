// Sales so small that every menu can be tried. All values are whole and made up.

export const BUYERS = ['additive', 'unit-demand', 'single-bundle', 'quantity'];
const PAIR = [['a'], ['b'], ['a', 'b']];
const COUNTS = [['a'], ['a', 'a'], ['a', 'a', 'a']];

/** Each kind of buyer has a value for each of three bundles. */
export function smallSale(random, buyers, mostKinds = 6) {
  const upTo = (most) => 1 + Math.floor(random() * most);
  const bundles = buyers === 'quantity' ? COUNTS : PAIR;
  const kinds = Array.from({ length: 1 + upTo(mostKinds - 1) }, () => {
    const [weight, a, b, c] = [upTo(3), upTo(9), upTo(9), upTo(9)];
    if (buyers === 'additive')
      return { weight, values: [a, b, a + b], spec: { additive: { a, b } } };
    if (buyers === 'unit-demand')
      return { weight, values: [a, b, Math.max(a, b)], spec: { unitDemand: { a, b } } };
    const at = c % 3;
    const value = at === 2 ? a + b : a;
    const values =
      buyers === 'quantity'
        ? [a, a + b, a + b + (c >> 1)]
        : PAIR.map((_, of) => (of === at || of === 2 ? value : 0));
    const bids = bundles.map((items, of) => ({ items, value: values[of] }));
    return { weight, values, spec: { bids: buyers === 'quantity' ? bids : [bids[at]] } };
  });
  const stock = buyers === 'quantity' ? { a: 2 + upTo(2) } : { a: upTo(2), b: 1 };
  const count = upTo(3);
  const market = {
    decimals: 0,
    items: Object.entries(stock).map(([id, units]) => ({ id, stock: units })),
    segments: [
      { id: 'all', count, values: kinds.map(({ weight, spec }) => ({ weight, ...spec })) },
    ],
    policy: { kind: 'revenue' },
  };
  return { market, best: bestRevenue({ kinds, bundles }, stock, count, new Map()) };
}

/** Tries every three whole prices in every state. A buyer who is indifferent suits the seller. */
function bestRevenue(sale, stock, bidders, known) {
  const key = JSON.stringify([stock, bidders]);
  if (bidders === 0 || known.has(key)) return known.get(key) ?? 0;
  const { kinds, bundles } = sale;
  const later = (items) => {
    const left = { ...stock };
    for (const id of items) if (--left[id] < 0) return null;
    return bestRevenue(sale, left, bidders - 1, known);
  };
  const [unsold, after] = [later([]), bundles.map(later)];
  const total = kinds.reduce((sum, { weight }) => sum + weight, 0);
  const top = 2 + Math.max(...kinds.flatMap(({ values }) => values));
  let best = 0;
  for (let menu = 0; menu < top ** 3; menu++) {
    const prices = [menu % top, Math.floor(menu / top) % top, Math.floor(menu / top / top)];
    let revenue = 0;
    for (const { weight, values } of kinds) {
      let [most, earned] = [0, unsold];
      for (let at = 0; at < 3; at++) {
        const utility = values[at] - prices[at];
        if (after[at] === null || utility < most) continue;
        earned = Math.max(utility > most ? 0 : earned, prices[at] + after[at]);
        most = utility;
      }
      revenue += (weight * earned) / total;
    }
    best = Math.max(best, revenue);
  }
  known.set(key, best);
  return best;
}

/** What the menus of a priced market earn on average, over every way that the sale can go. */
export function postedRevenue(sale, bidders, after = []) {
  if (after.length === bidders) return 0;
  return sale.menu({ after }).options.reduce((sum, { items, price, odds }) => {
    if (odds === 0) return sum;
    return (
      sum +
      odds * (Number(price) + postedRevenue(sale, bidders, [...after, { segment: 'all', items }]))
    );
  }, 0);
}
