/** A belief in a seller's terms. */
import { expectedBidders, type Catalogue } from '../market/catalogue.js';
import { crowdToCome, type Belief, type Clock } from './belief.js';
import { crowdSize } from './crowd.js';
import { estimatesOf } from './levels.js';
import type { Normal } from './probit.js';

/** The likeliest figure, and a range that holds the true one about nine times in ten. */
export interface LearntRange {
  likely: number;
  low: number;
  high: number;
}

/** Values are factors on the samples: 0.75 says that bidders would pay a quarter less. */
export interface Learnt {
  /** The choices that this rests on. */
  answers: number;
  values: LearntRange;
  items: (LearntRange & { id: string })[];
  segments: (LearntRange & { id: string })[];
  /** The number of bidders in all, where there is a clock to learn it from. */
  bidders?: LearntRange & { expected: number };
}

/** Deviations on each side of a range. */
const RANGE = 1.645;
const NONE: Normal = [0, 0];

export function learntOf(catalogue: Catalogue, belief: Belief, clock?: Clock): Learnt {
  const { common, items, segments } = estimatesOf(belief.levels);
  const most = catalogue.learning?.maxFactor ?? 1;
  const factor = (log: number): number =>
    Number(Math.max(1 / most, Math.min(most, Math.exp(log))).toFixed(3));
  const range = (...parts: Normal[]): LearntRange => {
    const mean = parts.reduce((sum, part) => sum + part[0], 0);
    const reach = RANGE * Math.sqrt(parts.reduce((sum, part) => sum + part[1], 0));
    return { likely: factor(mean), low: factor(mean - reach), high: factor(mean + reach) };
  };
  const more = clock && crowdToCome(catalogue, belief, clock);
  const inAll = (toCome: number): number =>
    crowdSize(belief.crowd) + Math.round(Math.max(0, Math.min(toCome, clock?.room ?? Infinity)));
  const [anyItem, anySegment] = [meanOf(items), meanOf(segments)];
  return {
    answers: belief.levels.answers,
    values: range(common, anyItem, anySegment),
    items: catalogue.items.map(({ id }, at) => ({
      id,
      ...range(common, items[at] ?? NONE, anySegment),
    })),
    segments: catalogue.segments.map(({ id }, at) => ({
      id,
      ...range(common, anyItem, segments[at] ?? NONE),
    })),
    ...(more && {
      bidders: {
        expected: expectedBidders(catalogue),
        likely: inAll(more.mean),
        low: inAll(more.mean - RANGE * more.deviation),
        high: inAll(more.mean + RANGE * more.deviation),
      },
    }),
  };
}

function meanOf(parts: readonly Normal[]): Normal {
  if (parts.length === 0) return NONE;
  const [means, variances] = [0, 1].map((at) => parts.reduce((sum, part) => sum + part[at], 0));
  return [means / parts.length, variances / parts.length ** 2];
}
