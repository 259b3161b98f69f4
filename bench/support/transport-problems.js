import { createRandom } from '../../dist/engine/random.js';

/** A row of values in minor units, an entry an outcome. Outcome 0 is nothing. */
const ROWS = {
  /** The best of three additive clauses; an outcome's bits are its items. */
  XOS(row, random) {
    const sums = new Float64Array(row.length);
    for (let clause = 0; clause < 3; clause++) {
      for (let bit = 1; bit < row.length; bit *= 2) {
        const value = Math.floor(random() * 10_000);
        for (let rest = 0; rest < bit; rest++) sums[bit + rest] = sums[rest] + value;
      }
      for (let at = 0; at < row.length; at++) row[at] = Math.max(row[at], sums[at]);
    }
  },
  /** An outcome is one item, with a value of its own. */
  'unit-demand'(row, random) {
    for (let at = 1; at < row.length; at++) row[at] = Math.floor(random() * 10_000);
  },
  /** Three bids on bundles, in steps of 5.00, so that most samples are tied. */
  'round-number'(row, random) {
    for (let bid = 0; bid < 3; bid++) {
      const bundle = 1 + Math.floor(random() * (row.length - 1));
      const value = 500 * (1 + Math.floor(random() * 20));
      for (let at = bundle; at < row.length; at = (at + 1) | bundle) {
        row[at] = Math.max(row[at], value);
      }
    }
  },
};

/** Each kind of value, with equal weights and with uneven ones. */
export const VARIANTS = Object.keys(ROWS).flatMap((kind) =>
  [false, true].map((weighted) => ({
    kind,
    weighted,
    name: kind + (weighted ? ', weighted' : ''),
  })),
);

/** Input for `solveTransport`, with uneven targets. `columns` is a power of 2. */
export function transportProblem({ kind, weighted }, rows, columns) {
  const random = createRandom('bench', kind, columns);
  const shares = (count) => {
    const drawn = new Float64Array(count).map(() => 0.2 + random());
    const total = drawn.reduce((sum, share) => sum + share);
    return drawn.map((share) => share / total);
  };
  const targets = shares(columns);
  const values = new Float64Array(rows * columns);
  for (let at = 0; at < values.length; at += columns) {
    ROWS[kind](values.subarray(at, at + columns), random);
  }
  return { values, targets, weights: weighted ? shares(rows) : undefined };
}
