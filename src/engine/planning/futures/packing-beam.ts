import type { StockBits } from './stock-bits.js';

export interface CodedBid {
  needs: readonly number[];
  gain: number;
  /** The gain less a rough price for its needs, by which packings are ranked. */
  merit: number;
}

/** Packings of one set of bidders, best first: the room that each leaves, and its gain. */
export interface Packings {
  rooms: number[];
  gains: number[];
}

/**
 * Dynamic programming over the bidders, with a state for each room. It is exact while there are
 * at most twice `width` states, and beyond that keeps the `width` of most merit.
 */
export class PackingBeam {
  /** The extensions tried so far. */
  steps = 0;
  private size = 0;
  private floor = -Infinity;
  private readonly rooms: Int32Array;
  private readonly gains: Float64Array;
  private readonly merits: Float64Array;
  /** An open hash table from a room to its state, plus 1. */
  private readonly slots: Int32Array;
  private readonly before: { rooms: Int32Array; gains: Float64Array; merits: Float64Array };

  /** `width` is a power of 2. */
  constructor(
    private readonly code: StockBits,
    private readonly width: number,
  ) {
    this.gains = new Float64Array(4 * width);
    this.merits = new Float64Array(4 * width);
    this.rooms = new Int32Array((4 * width + 1) * code.words);
    this.slots = new Int32Array(8 * width);
    this.before = {
      rooms: this.rooms.slice(),
      gains: this.gains.slice(),
      merits: this.merits.slice(),
    };
  }

  /** Each bidder wins at most one of their bids. */
  pack(bidders: readonly (readonly CodedBid[])[]): Packings {
    const { words, full } = this.code;
    this.slots.fill(0);
    [this.size, this.floor] = [0, -Infinity];
    this.rooms.set(full);
    this.keepLast(0, 0);
    for (const bids of bidders) if (bids.length > 0) this.extend(bids);

    const { gains, rooms } = this;
    const order: number[] = [];
    for (let state = 0; state < this.size; state++) order.push(state);
    const packings: Packings = { rooms: [], gains: [] };
    for (const state of order.sort((a, b) => gains[b] - gains[a])) {
      packings.gains.push(gains[state]);
      for (let word = 0; word < words; word++) packings.rooms.push(rooms[state * words + word]);
    }
    this.steps += 16 * order.length;
    return packings;
  }

  private extend(bids: readonly CodedBid[]): void {
    const { words, guards } = this.code;
    const { rooms, size } = this;
    // Copies, so that no bid extends a packing that has another of this bidder's.
    const { rooms: before, gains, merits } = this.before;
    for (let at = 0; at < size * words; at++) before[at] = rooms[at];
    for (let at = 0; at < size; at++) {
      gains[at] = this.gains[at];
      merits[at] = this.merits[at];
    }
    for (const { needs, gain, merit } of bids) {
      for (let state = 0; state < size; state++) {
        let word = 0;
        for (; word < words; word++) {
          const left = before[state * words + word] - needs[word];
          if ((left & guards[word]) !== guards[word]) break;
          rooms[this.size * words + word] = left;
        }
        if (word < words || merits[state] + merit < this.floor) continue;
        this.keepLast(gains[state] + gain, merits[state] + merit);
      }
      if (this.size > 2 * this.width) this.prune();
    }
    this.steps += (size + 16) * (bids.length + 1);
  }

  /** Takes the room written just past the last state as a new state, or as a rival to its equal. */
  private keepLast(gain: number, merit: number): void {
    const { rooms, slots, size } = this;
    const { words } = this.code;
    let hash = 0;
    for (let word = 0; word < words; word++) {
      hash = Math.imul(hash ^ rooms[size * words + word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (; ; hash++) {
      const slot = hash & (slots.length - 1);
      const state = slots[slot] === 0 ? size : slots[slot] - 1;
      let word = 0;
      while (word < words && rooms[state * words + word] === rooms[size * words + word]) word++;
      if (word < words) continue;
      if (state === size) slots[slot] = ++this.size;
      else if (this.gains[state] >= gain) return;
      this.gains[state] = gain;
      this.merits[state] = merit;
      return;
    }
  }

  private prune(): void {
    const { rooms, gains, merits, size } = this;
    const { words } = this.code;
    this.floor = merits.slice(0, size).sort()[size - this.width];
    this.slots.fill(0);
    this.size = 0;
    for (let state = 0, ties = 0; state < size; state++) {
      if (merits[state] < this.floor) continue;
      if (merits[state] === this.floor && ++ties > this.width) continue;
      for (let word = 0; word < words; word++) {
        rooms[this.size * words + word] = rooms[state * words + word];
      }
      this.keepLast(gains[state], merits[state]);
    }
    this.steps += 16 * size;
  }
}
