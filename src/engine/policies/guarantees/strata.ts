/**
 * Lays each segment's samples along its places in the scenarios, from the highest gain down, each
 * as wide as its weight. One sample is drawn from each stratum, which is a place or a part of one.
 */
import { flatPriceRule } from '../../demand/posted-rule.js';
import { reserveOf } from '../../market/bundle.js';
import { fullStock } from '../../market/stock.js';
import { valueOf, type Valuation } from '../../market/valuation.js';
import { shuffled } from '../../random.js';
import { unfit, type Setting } from '../policy.js';
import type { DealSize } from './scenarios.js';

/** A sample, or as much of it as lies in one place. */
export interface Part {
  valuation: Valuation;
  /** What its bidder would gain alone in the market. */
  gain: number;
  /** In places. */
  width: number;
}

export type Stratum = readonly Part[];
/** Its strata are one wide together. */
export type Place = Stratum[];

export interface Strata {
  /** For each segment, `count` places for each of its bidders. */
  places: Place[][];
  /** A gain above this is an outlier. It is 1 to 2 times the mean of a sale's highest gain. */
  usualGain: number;
}

/** A stratum in which an outlier may be missed, or drawn and counted too often. */
interface Doubtful {
  place: Place;
  stratum: Stratum;
  /** About the variance that its draw adds to the sum of the scenarios' welfare. */
  doubt: number;
}

export function stratify(kind: string, setting: Setting, size: DealSize): Strata {
  const { segments } = setting.market;
  const ranked = rankedSamples(setting, size.count);
  const usualGain = 2 * prophetBar(ranked.flat(), size.count);
  const places = ranked.map((parts, at) => placesOf(parts, size.count * segments[at].count));
  const shared = places.flatMap((own) => own.filter(([stratum]) => stratum.length > 1));

  const spareCuts = size.count / 2;
  if (shared.reduce((cuts, [stratum]) => cuts + stratum.length - 1, 0) <= spareCuts) {
    for (const place of shared) place.push(...place.pop()!.map((part) => [part]));
  } else if (!cutOutOutliers(shared, usualGain, spareCuts, size)) {
    throw unfit(kind, 'too many samples are both rare and high to count each of them; use "auto"');
  }
  return { places, usualGain };
}

export function widthOf(stratum: Stratum): number {
  return stratum.reduce((sum, { width }) => sum + width, 0);
}

/** Equal gains are in random order, so that no pattern in a file falls in step with the places. */
function rankedSamples({ market, samples, stream }: Setting, count: number): Part[][] {
  const { decide } = flatPriceRule(market, fullStock(market));
  return samples.map(({ valuations, weights }, segment) => {
    const parts = valuations.map((valuation, row) => {
      const bundle = decide(valuation);
      const gain = valueOf(valuation, bundle) - reserveOf(market, bundle);
      return { valuation, gain, width: weights[row] * count * market.segments[segment].count };
    });
    return shuffled(parts, stream('ranks', segment)).sort((a, b) => b.gain - a.gain);
  });
}

/** The bar that equals all bidders' mean surplus over it: at least half of the mean highest gain. */
function prophetBar(parts: readonly Part[], count: number): number {
  for (let bar = 0; ;) {
    let [gains, widths] = [0, count];
    for (const { gain, width } of parts) {
      if (gain <= bar) continue;
      gains += gain * width;
      widths += width;
    }
    // Newton's method, which rises to the bar and stops there.
    if (gains / widths <= bar) return bar;
    bar = gains / widths;
  }
}

/** Each place starts as one stratum. Those that one sample fills are one object, to save memory. */
function placesOf(parts: readonly Part[], count: number): Place[] {
  const places: Place[] = [];
  let [open, room] = [[] as Part[], 1];
  for (const part of parts) {
    let left = part.width;
    if (room < 1 && left >= room) {
      places.push([[...open, { ...part, width: room }]]);
      [left, open, room] = [left - room, [], 1];
    }
    const filled: Place = [[{ ...part, width: 1 }]];
    for (; left >= 1; left--) places.push(filled);
    if (left > 0) open.push({ ...part, width: left });
    room -= left;
  }
  // Rounding error leaves either a sliver too many, or the last place a sliver short.
  return places.length < count ? [...places, [open]] : places;
}

/**
 * Cuts the most doubtful stratum in two, until none is left or the spare cuts are used up. It goes
 * on while outliers leave more doubt than usual gains can, and gives false if that takes too many.
 */
function cutOutOutliers(
  shared: readonly Place[],
  usualGain: number,
  spareCuts: number,
  { count, mostAdded }: DealSize,
): boolean {
  const stakeOf = ({ gain, width }: Part): number => (gain > usualGain ? width * gain ** 2 : 0);
  const stakesOf = (stratum: Stratum) => stratum.reduce((sum, part) => sum + stakeOf(part), 0);
  const doubtful: Doubtful[] = [];
  const judge = (place: Place, stratum: Stratum): void => {
    const doubt = stratum.length > 1 ? widthOf(stratum) * stakesOf(stratum) : 0;
    if (doubt > 0) doubtful.push({ place, stratum, doubt });
  };
  for (const place of shared) judge(place, place[0]);

  for (let cuts = 0; doubtful.length > 0; cuts++) {
    const doubt = doubtful.reduce((sum, each) => sum + each.doubt, 0);
    if (cuts >= spareCuts && doubt <= count * usualGain ** 2) break;
    if (cuts >= mostAdded) return false;
    const worst = doubtful.reduce((a, b) => (b.doubt > a.doubt ? b : a));
    doubtful.splice(doubtful.indexOf(worst), 1);

    const { place, stratum } = worst;
    let wanting = stakesOf(stratum) / 2;
    const middle = stratum.findIndex((part) => (wanting -= stakeOf(part)) <= 0);
    const cut = Math.min(middle + 1, stratum.length - 1);
    const halves = [stratum.slice(0, cut), stratum.slice(cut)];
    place.splice(place.indexOf(stratum), 1, ...halves);
    for (const half of halves) judge(place, half);
  }
  return true;
}
