import { Bidder } from '../../dist/bidder/index.js';

const AT_ONCE = 50;

/** Connects bidders and queues them, a few at a time. With valuations they lodge them and leave. */
export async function queueUp(urls, tokens, valuations) {
  const bidders = [];
  let next = 0;
  const connectMore = async () => {
    for (let at; (at = next++) < tokens.length;) {
      const bidder = (bidders[at] = new Bidder(urls[at % urls.length], tokens[at]));
      await bidder.join(valuations?.[at]);
      if (valuations) bidder.close();
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, connectMore));
  return bidders;
}

/** Takes the turn when it comes, if it does. `choose` may take its time. */
export async function takeTurn(bidder, choose) {
  const offer = await bidder.offer();
  if (offer) await bidder.choose(offer.id, await choose(offer));
  bidder.close();
}

/** For a market of seats: takes one if it is on the menu at no more than `value`. */
export function seatAt({ options }, value) {
  return options.find(({ items, price }) => items.length > 0 && price <= value)?.items ?? [];
}
