/**
 * A belief about how far bidders' values stand from the samples. The log of the factor is the sum
 * of a common level, one for the item and one for the segment.
 *
 * A sale has few buyers, too few to find every level at once. So the belief weighs explanations:
 * that the samples are right, that just one level is off, and that all are. Each takes a choice as
 * a yes or a no on every item, so a turn costs the same however many came before.
 */
import type { Bundle } from '../market/bundle.js';
import type { Catalogue } from '../market/catalogue.js';
import { roundedTo, STRIDE, TICK, type Correction } from '../market/correction.js';
import type { LearningSettings } from '../market/spec.js';
import type { Evidence } from './evidence.js';
import { heard, type Answer, type Normal, type Term } from './probit.js';

export interface ByLevel<T> {
  common: T;
  /** Empty where there is only one, which the common level stands for. */
  items: readonly T[];
  segments: readonly T[];
}

/** The explanation that one level alone is off, and the log of its odds against right samples. */
type Suspect = readonly [level: Normal, logOdds: number];

export interface Levels {
  alone: ByLevel<Suspect>;
  together: ByLevel<Normal> & { logOdds: number };
  /** The choices that it rests on. */
  answers: number;
}

/** The odds of each kind of explanation at the opening, and its deviation over `uncertainty`. */
const PRIORS = {
  common: { odds: 1.3, deviation: 1 },
  item: { odds: 0.9, deviation: 1.4 },
  segment: { odds: 0.45, deviation: 1.2 },
  together: { odds: 0.15, deviation: 0.8 },
};

/** The chances that a bidder walks away, or buys something, whatever their values. */
const STRAY_REFUSAL = 0.02;
const STRAY_PURCHASE = 0.002;

export function openingLevels(catalogue: Catalogue, { uncertainty }: LearningSettings): Levels {
  const [items, segments] = [catalogue.items, catalogue.segments].map(({ length }) =>
    length > 1 ? length : 0,
  );
  const normal = ({ deviation }: { deviation: number }): Normal => [
    0,
    (deviation * uncertainty) ** 2,
  ];
  const suspects = (count: number, prior: typeof PRIORS.item, odds = prior.odds): Suspect[] =>
    Array<Suspect>(count).fill([normal(prior), Math.log(odds / count)]);
  const each = normal(PRIORS.together);
  return {
    alone: {
      common: suspects(1, PRIORS.common, PRIORS.common.odds + (items ? 0 : PRIORS.item.odds))[0],
      items: suspects(items, PRIORS.item),
      segments: suspects(segments, PRIORS.segment),
    },
    together: {
      common: each,
      items: Array<Normal>(items).fill(each),
      segments: Array<Normal>(segments).fill(each),
      logOdds: Math.log(PRIORS.together.odds),
    },
    answers: 0,
  };
}

export function afterChoice(
  levels: Levels,
  { maxFactor }: LearningSettings,
  { responses, overlap }: Evidence,
  segment: number,
  bundle: Bundle,
): Levels {
  const [alone, together] = [copyOf(levels.alone), copyOf(levels.together)];
  let { logOdds } = levels.together;
  const bound = Math.log(maxFactor);
  const bounded = ([mean, variance]: Normal): Normal => [within(-bound, bound, mean), variance];
  const stray = { strayYes: STRAY_PURCHASE / responses.length, strayNo: STRAY_REFUSAL };

  for (const [item, base, byLevel, byItem] of responses) {
    const answer: Answer = { isYes: bundle.includes(item), base, ...stray };
    const ifRight = heard(answer, []).chance;
    const shared = { slope: byLevel, weight: 1 / overlap };
    const touched = [
      { list: 'common', at: 0, ...shared },
      { list: 'items', at: item, slope: byItem, weight: 1 },
      { list: 'segments', at: segment, ...shared },
    ] as const;
    const present = touched.filter(({ list }) => alone[list].length > 0);

    for (const { list, at, slope, weight } of present) {
      const [belief, odds] = alone[list][at];
      const { chance, beliefs } = heard(answer, [{ belief, slope, weight }]);
      alone[list][at] = [bounded(beliefs[0]), odds + weight * Math.log(chance / ifRight)];
    }
    const terms = present.map(({ list, at, slope, weight }): Term => ({
      belief: together[list][at],
      slope,
      weight,
    }));
    const { chance, beliefs } = heard(answer, terms);
    present.forEach(({ list, at }, index) => (together[list][at] = bounded(beliefs[index])));
    logOdds += shared.weight * Math.log(chance / ifRight);
  }
  return {
    alone: { ...alone, common: alone.common[0] },
    together: { ...together, common: together.common[0], logOdds },
    answers: levels.answers + 1,
  };
}

function copyOf<T>({ common, items, segments }: ByLevel<T>): Record<keyof ByLevel<T>, T[]> {
  return { common: [common], items: [...items], segments: [...segments] };
}

/** The mean and the variance of each level, over all the explanations. */
export function estimatesOf({ alone, together }: Levels): ByLevel<Normal> {
  const logOdds = [alone.common, ...alone.items, ...alone.segments].map((suspect) => suspect[1]);
  logOdds.push(0, together.logOdds);
  const best = Math.max(...logOdds);
  const total = logOdds.reduce((sum, each) => sum + Math.exp(each - best), 0);
  const ofAll = Math.exp(together.logOdds - best) / total;
  const estimate = ([own, odds]: Suspect, joint: Normal): Normal => {
    const ofOwn = Math.exp(odds - best) / total;
    const mean = ofOwn * own[0] + ofAll * joint[0];
    const square = ofOwn * (own[1] + own[0] ** 2) + ofAll * (joint[1] + joint[0] ** 2);
    return [mean, Math.max(0, square - mean ** 2)];
  };
  return {
    common: estimate(alone.common, together.common),
    items: alone.items.map((suspect, at) => estimate(suspect, together.items[at])),
    segments: alone.segments.map((suspect, at) => estimate(suspect, together.segments[at])),
  };
}

/** The belief's means in whole ticks, of which no sum passes `maxFactor`. */
export function correctionOf(levels: Levels, { maxFactor }: LearningSettings): Correction {
  const { common, items, segments } = estimatesOf(levels);
  const bound = Math.floor(Math.log(maxFactor) / TICK);
  const level = within(-bound, bound, roundedTo(1, common[0] / TICK));
  let [lowest, highest] = [level, level];
  const strides = (beliefs: readonly Normal[]): number[] => {
    const [least, most] = [-bound - lowest, bound - highest].map((room) => room - (room % STRIDE));
    const ticks = beliefs.map(([mean]) => within(least, most, roundedTo(STRIDE, mean / TICK)));
    lowest += Math.min(0, ...ticks);
    highest += Math.max(0, ...ticks);
    return ticks.some((more) => more !== 0) ? ticks : [];
  };
  return { level, items: strides(items), segments: strides(segments) };
}

const within = (least: number, most: number, value: number): number =>
  Math.max(least, Math.min(most, value)) + 0;
