import type { Packings } from './packing-beam.js';
import type { StockBits } from './stock-bits.js';

type Need = readonly [resource: number, units: number];

/**
 * Finds what each future's best packing loses if it must leave room for a bundle. A need has a bit
 * for every packing that leaves room for it, so 32 packings are tried at once.
 */
export class PackingIndex {
  /** The words of bits that each future has. */
  private readonly width: number;
  private readonly bits: Int32Array[][] = [];

  constructor(
    private readonly code: StockBits,
    private readonly futures: readonly Packings[],
  ) {
    this.width = Math.ceil(Math.max(...futures.map(({ gains }) => gains.length)) / 32);
  }

  /** Summed over the futures. */
  lossBy(needs: readonly Need[]): number {
    const { futures, width } = this;
    const bits = needs.map((need) => this.bitsOf(need));
    let loss = 0;
    for (let future = 0; future < futures.length; future++) {
      const { gains } = futures[future];
      let kept = 0;
      for (let word = 0; word < width; word++) {
        let open = -1;
        for (let at = 0; at < bits.length && open; at++) open &= bits[at][future * width + word];
        if (!open) continue;
        kept = gains[32 * word + Math.clz32(open)];
        break;
      }
      loss += gains[0] - kept;
    }
    return loss;
  }

  /** Better packings have higher bits. */
  private bitsOf(need: Need): Int32Array {
    const byUnits = (this.bits[need[0]] ??= []);
    if (byUnits[need[1]]) return byUnits[need[1]];
    const { code, futures, width } = this;
    const coded = code.encode([need]);
    const word = coded.findIndex((part) => part !== 0);
    const guard = code.guards[word];
    const bits = (byUnits[need[1]] = new Int32Array(futures.length * width));
    futures.forEach(({ rooms, gains }, future) => {
      for (let at = 0; at < gains.length; at++) {
        const left = rooms[at * code.words + word] - coded[word];
        if ((left & guard) === guard) bits[future * width + (at >> 5)] |= 1 << (31 - (at & 31));
      }
    });
    return bits;
  }
}
