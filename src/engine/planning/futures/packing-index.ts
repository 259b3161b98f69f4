import type { Packings } from './packing-beam.js';
import type { StockBits } from './stock-bits.js';

type Need = readonly [resource: number, units: number];

/**
 * Finds what each future's best packing loses if it must leave room for a bundle. A need has a bit
 * for every packing that leaves room for it, so 32 packings are tried at once.
 */
export class PackingIndex {
  /** Each future's words of bits run from its start to the next one's. */
  private readonly starts: Int32Array;
  /** For each bit, how far its packing falls short of the future's best. */
  private readonly losses: Float64Array;
  private readonly bests: Float64Array;
  private readonly bits: Int32Array[][] = [];
  private readonly open: Int32Array;

  constructor(
    private readonly code: StockBits,
    private readonly futures: readonly Packings[],
  ) {
    const starts = (this.starts = new Int32Array(futures.length + 1));
    futures.forEach(
      ({ gains }, at) => (starts[at + 1] = starts[at] + Math.ceil(gains.length / 32)),
    );
    this.open = new Int32Array(starts[futures.length]);
    this.bests = Float64Array.from(futures, ({ gains }) => gains[0]);
    const losses = (this.losses = new Float64Array(32 * this.open.length));
    futures.forEach(({ gains }, future) => {
      for (let at = 0; at < gains.length; at++)
        losses[32 * starts[future] + at] = gains[0] - gains[at];
    });
  }

  /** Summed over the futures. */
  lossBy(needs: readonly Need[]): number {
    const { starts, losses, bests, open } = this;
    open.fill(-1);
    for (let at = 0; at < needs.length; at += 3) {
      const a = this.bitsOf(needs[at]);
      const b = at + 1 < needs.length ? this.bitsOf(needs[at + 1]) : a;
      const c = at + 2 < needs.length ? this.bitsOf(needs[at + 2]) : a;
      for (let word = 0; word < open.length; word++) open[word] &= a[word] & b[word] & c[word];
    }
    let loss = 0;
    for (let future = 0; future < bests.length; future++) {
      const end = starts[future + 1];
      let word = starts[future];
      while (word < end && open[word] === 0) word++;
      loss += word < end ? losses[32 * word + Math.clz32(open[word])] : bests[future];
    }
    return loss;
  }

  private bitsOf(need: Need): Int32Array {
    return ((this.bits[need[0]] ??= [])[need[1]] ??= this.leavingRoomFor(need));
  }

  /** Better packings have higher bits. */
  private leavingRoomFor(need: Need): Int32Array {
    const { code, futures, starts } = this;
    const { words } = code;
    const coded = code.encode([need]);
    const word = coded.findIndex((part) => part !== 0);
    const [wanted, guard] = [coded[word], code.guards[word]];
    const bits = new Int32Array(this.open.length);
    for (let future = 0; future < futures.length; future++) {
      const { rooms, gains } = futures[future];
      for (let at = 0; at < gains.length; at++) {
        const fits = Number(((rooms[at * words + word] - wanted) & guard) === guard);
        bits[starts[future] + (at >> 5)] |= fits << (31 - (at & 31));
      }
    }
    return bits;
  }
}
