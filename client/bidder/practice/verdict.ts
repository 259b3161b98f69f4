import type { BidderDebrief } from '../../../src/protocol/debrief.js';

/** Says how the sale did beside fixed prices, and claims no more than one sale can show. */
export function verdictOn({
  welfare,
  bidders,
  slips,
}: Pick<BidderDebrief, 'welfare' | 'bidders' | 'slips'>): string {
  const [reached, list, best] = [welfare.reached, welfare.priceList, welfare.prophetBound].map(
    Number,
  );
  if (best === 0) return 'Nobody valued anything above its cost, so there was nothing to gain.';
  const ofList =
    reached > list
      ? 'This time these prices beat the best fixed ones.'
      : reached < list
        ? 'This time fixed prices would have done better.'
        : 'This time fixed prices would have done just as well.';
  const ofSlips =
    slips > 0 &&
    `${slips} of the ${bidders} bidders did not get their best deal, and the other bars assume that all do.`;
  const ofBest =
    reached < best
      ? 'The best possible needs everyone’s values in advance, which no seller has.'
      : 'Nobody could have done better, even with everyone’s values in advance.';
  const ofLuck = 'One sale is partly luck: the prices are set to do well on average.';
  return [ofList, ofSlips, ofBest, ofLuck].filter(Boolean).join(' ');
}
