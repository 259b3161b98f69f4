import { shuffled, type Random } from '../../random.js';
import { plannedBidders, type Deal, type Scenario } from './scenarios.js';
import { stratify, widthOf, type Part, type Stratum } from './strata.js';

const SLIVER = 1e-14;

/**
 * A Latin hypercube, in which a scenario is cut up wherever one of its places has several strata.
 * A sample too rare for a whole scenario thus gets a light one, and counts at its own weight.
 */
export const weightedDeal: Deal = (kind, setting, size) => {
  const { market, stream } = setting;
  const { places, usualGain } = stratify(kind, setting, size);
  const decks = places.map((own, segment) => {
    const random = stream('scenarios', segment);
    // With one point for all the strata, a sample that is as wide as a place is sure to be drawn.
    const point = random();
    return { point, deck: shuffled(own, random).values() };
  });
  const bidders = plannedBidders(market);
  const random = stream('turns of the wheels');

  const scenarios: Scenario[] = [];
  for (let dealt = 0; dealt < size.count; dealt++) {
    const wheels = bidders.map((segment) => {
      const { point, deck } = decks[segment];
      return deck.next().value!.map((stratum) => drawnFrom(stratum, point));
    });
    for (const { parts, width } of overlaps(wheels, random)) {
      const top = parts.reduce((best, { gain }, at) => (gain > parts[best].gain ? at : best), 0);
      scenarios.push({
        valuations: parts.map(({ valuation }) => valuation),
        weight: width / size.count,
        outlier: parts[top].gain > usualGain ? top : undefined,
      });
    }
  }
  return scenarios;
};

/** The sample at `point` of the way through a stratum, as wide as all of it. */
function drawnFrom(stratum: Stratum, point: number): Part {
  if (stratum.length === 1) return stratum[0];
  const width = widthOf(stratum);
  let left = point * width;
  return { ...(stratum.find((part) => (left -= part.width) < 0) ?? stratum.at(-1)!), width };
}

/**
 * Each bidder's parts lie round a wheel, which is turned at random so that bidders are independent.
 * Gives each arc on which no wheel passes from one part to another.
 */
function* overlaps(
  wheels: readonly Part[][],
  random: Random,
): Generator<{ parts: Part[]; width: number }> {
  const starts: { at: number; bidder: number; part: Part }[] = [];
  wheels.forEach((wheel, bidder) => {
    if (wheel.length === 1) return;
    const turn = random();
    let along = 0;
    for (const part of wheel) {
      // Rounding error must not carry a last sliver past the start of the first part.
      if (along < 1 - SLIVER) starts.push({ at: (turn + along) % 1, bidder, part });
      along += part.width;
    }
  });
  starts.sort((a, b) => a.at - b.at);

  const parts = wheels.map(([first]) => first);
  if (starts.length === 0) yield { parts, width: 1 };
  // A whole turn first, which leaves each wheel at the part that lies across 0.
  for (const { bidder, part } of starts) parts[bidder] = part;
  for (const [index, { at, bidder, part }] of starts.entries()) {
    parts[bidder] = part;
    const width = (starts[index + 1]?.at ?? starts[0].at + 1) - at;
    if (width > 0) yield { parts: [...parts], width };
  }
}
