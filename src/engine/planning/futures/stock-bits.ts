import type { Entry } from '../../optimum/linear-program.js';

const WORD_BITS = 31;

/**
 * The room left in every resource, as bit fields in a few words. Each field lies under a guard bit
 * that a shortage borrows, so one subtraction tests and takes a whole word of resources.
 */
export class StockBits {
  readonly words: number;
  readonly guards: number[];
  readonly full: number[];
  private readonly places: { word: number; shift: number }[] = [];

  constructor(room: readonly number[]) {
    const guards = [0];
    let used = 0;
    for (const units of room) {
      const bits = units > 0 ? 33 - Math.clz32(units) : 0;
      if (used + bits > WORD_BITS) [guards[guards.length], used] = [0, 0];
      this.places.push({ word: guards.length - 1, shift: used });
      used += bits;
      if (bits > 0) guards[guards.length - 1] |= 1 << (used - 1);
    }
    this.words = guards.length;
    this.guards = guards;
    const stocked = this.encode(room.map((units, resource) => [resource, units]));
    this.full = stocked.map((word, at) => word | guards[at]);
  }

  /** The needs must fit the room. */
  encode(needs: readonly Entry[]): number[] {
    const code = this.guards.map(() => 0);
    for (const [resource, units] of needs) {
      code[this.places[resource].word] += units << this.places[resource].shift;
    }
    return code;
  }
}
