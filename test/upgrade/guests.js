// Made-up bidders who behave the same way on every release. `scripts/make-fixtures.js` has them
// finish a half-run auction on one release, and the upgrade test has them do it on a later one.

/** What the guest at this place would pay for each item, beside the item's usual price. */
function valuesOf(guest, usualPrices) {
  const valueOf = (price, at) => Math.round(price * (0.3 + ((guest * 7 + at * 3) % 10) / 8));
  return Object.fromEntries(
    Object.entries(usualPrices).map(([id, price], at) => [id, valueOf(price, at)]),
  );
}

/** Every third guest leaves the choice to auto-buy. */
export function join(bidder, guest, usualPrices) {
  return bidder.join(guest % 3 === 2 ? { unitDemand: valuesOf(guest, usualPrices) } : undefined);
}

/** Asks the price of a pair, and takes the best single item. Gives all that the guest was shown. */
export async function takeTurn(bidder, guest, usualPrices) {
  const offer = await bidder.offer();
  const shown = {};
  if (offer) {
    const values = valuesOf(guest, usualPrices);
    const inStock = Object.keys(values).filter((id) => offer.available[id] > 0);
    const gainOf = ({ items, price }) => (values[items.join()] ?? 0) - Number(price);
    const best = offer.options.reduce((a, b) => (gainOf(b) > gainOf(a) ? b : a));
    shown.options = offer.options;
    shown.quote = await bidder.quote(offer.id, inStock.slice(-2));
    await bidder.choose(offer.id, best.items);
  }
  const { allocation } = await bidder.until(({ status }) => status === 'done');
  return { ...shown, bought: allocation ? [allocation.items, allocation.price] : null };
}

/** The latecomers join while the old offer is still open, and then everyone has their turn. */
export async function finish(Bidder, url, { tokens, latecomers, usualPrices }) {
  const bidders = tokens.map((token) => new Bidder(url, token));
  try {
    for (const guest of latecomers) await join(bidders[guest], guest, usualPrices);
    return await Promise.all(bidders.map((bidder, at) => takeTurn(bidder, at, usualPrices)));
  } finally {
    for (const bidder of bidders) bidder.close();
  }
}
