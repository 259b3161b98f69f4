import type { Random } from '../../random.js';

/** For each stage of a sale, some of the rooms that its last bidder may find. */
export type Stocks = Int32Array[][];

const FIRST_GUESSES = 32;
/** What a room in which a resource is sold out counts for that resource, against 1 for the others. */
const WHEN_SOLD_OUT = 0.2;

/** A first guess: each unit sells at a random time. */
export function evenlySold(capacities: readonly number[], stages: number, random: Random): Stocks {
  return Array.from({ length: stages }, (_, stage) => {
    const share = 1 - (stage + 0.5) / stages;
    const left = (units: number): number => {
      const spread = 3 * (Math.sqrt(units) - 1) * Math.sqrt(share * (1 - share));
      const drawn = Math.floor(units * share + random() + spread * (random() - 0.5));
      return Math.max(0, Math.min(units, drawn));
    };
    return Array.from({ length: FIRST_GUESSES }, () => Int32Array.from(capacities, left));
  });
}

/** Each room is a fresh one with the given chance. */
export function blended(old: Stocks, fresh: Stocks, chance: number, random: Random): Stocks {
  return old.map((rooms, stage) =>
    Array.from({ length: Math.max(rooms.length, fresh[stage].length) }, (_, at) => {
      const from = fresh[stage].length > 0 && random() < chance ? fresh[stage] : rooms;
      return from[at % from.length];
    }),
  );
}

/**
 * How much each room counts for each resource. Resources run out together, and a unit's worth
 * matters only while there is one. So the rooms that still have it say most about the others.
 */
export function weightsOf(rooms: readonly Int32Array[]): Float64Array[] {
  const weights = rooms.map((room) => new Float64Array(room.length));
  for (let resource = 0; resource < rooms[0].length; resource++) {
    let sum = 0;
    rooms.forEach(
      (room, at) => (sum += weights[at][resource] = room[resource] > 0 ? 1 : WHEN_SOLD_OUT),
    );
    for (const each of weights) each[resource] *= rooms.length / sum;
  }
  return weights;
}
