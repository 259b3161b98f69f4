import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

/** Uniform draws from [0, 1). */
export type Random = () => number;

export type Seed = string | number;

/** For previews and rehearsals. A live auction with no seed draws a secret one. */
export const DEFAULT_SEED = 1;

/**
 * A stream named by a seed and labels. Each use of randomness has labels of its own, so that
 * no result depends on what else was drawn before it.
 */
export function createRandom(seed: Seed, ...labels: (string | number)[]): Random {
  const name = JSON.stringify([String(seed), ...labels]);
  const generator = xoroshiro128plusFromState(hashTo128Bits(name));
  return () => uniformFloat64(generator);
}

/** pure-rand seeds from 32 bits, few enough to guess; this fills the generator's whole state. */
function hashTo128Bits(text: string): number[] {
  const words = [0x243f6a88, 0x13198a2e, 0x299f31d0, 0x452821e6];
  // Eight steps past the end carry the last characters into every word.
  for (let at = 0; at < text.length + 8; at++) {
    let word = words[at & 3] ^ words[(at + 3) & 3] ^ (text.charCodeAt(at) || 0);
    word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
    word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
    words[at & 3] = (word ^ (word >>> 16)) + at;
  }
  return words.map((word) => word | 0);
}

export function shuffled<T>(list: readonly T[], random: Random): T[] {
  const result = [...list];
  for (let last = result.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [result[last], result[other]] = [result[other], result[last]];
  }
  return result;
}

/** Picks indexes in proportion to their weights. */
export function weightedPicker(weights: ArrayLike<number>): (random: Random) => number {
  const cumulative = Float64Array.from(weights);
  for (let at = 1; at < cumulative.length; at++) cumulative[at] += cumulative[at - 1];
  return (random) => {
    const point = random() * cumulative[cumulative.length - 1];
    let [low, high] = [0, cumulative.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (cumulative[middle] > point) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}
