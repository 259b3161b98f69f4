// The solver's passes over the values, in AssemblyScript. `npm run build:kernels` compiles them
// into src/engine/transport/kernels.ts. Pointers are byte offsets into the module's memory.
//
// A batch of rows is `bounds` (i32, one more than the rows), `values` (f64) and `columns` (i32).
// Where `columns` is 0 the rows are dense, and are read four entries at a time.

/** The index of the first value that is not a whole number from 0 to `most`, or -1. */
export function firstBadAmount(values: usize, count: i32, most: f64): i32 {
  const zero = f64x2.splat(0);
  const limit = f64x2.splat(most);
  let at = 0;
  for (; at + 2 <= count; at += 2) {
    const pair = pairAt(values, at);
    const nearest = f64x2.floor(f64x2.pmin(f64x2.pmax(pair, zero), limit));
    if (v128.any_true(f64x2.ne(pair, nearest))) break;
  }
  for (; at < count; at++) {
    const value = numberAt(values, at);
    if (value != floor(min(max(value, 0), most))) return at;
  }
  return -1;
}

/** Writes to `out` (f64) the most that each row can gain at `prices`. */
export function bestUtilities(
  rows: i32,
  bounds: usize,
  values: usize,
  columns: usize,
  prices: usize,
  out: usize,
): void {
  for (let row = 0; row < rows; row++) {
    const from = indexAt(bounds, row);
    const to = indexAt(bounds, row + 1);
    store<f64>(out + (row << 3), bestUtility(from, to, values, columns, prices));
  }
}

/**
 * Writes to `out` (i32), for each row, a count and then the places in the row of its contenders:
 * the entries that, at their `low` price, beat every entry at its `high` price.
 */
export function contenders(
  rows: i32,
  bounds: usize,
  values: usize,
  columns: usize,
  low: usize,
  high: usize,
  out: usize,
): void {
  for (let row = 0; row < rows; row++) {
    const from = indexAt(bounds, row);
    const size = indexAt(bounds, row + 1) - from;
    const sure = bestUtility(from, from + size, values, columns, high);
    const sures = f64x2.splat(sure);
    const own = values + (from << 3);
    let next = out + 4;
    let at = 0;
    while (!columns && at + 4 <= size) {
      // Gathering a word of bits first spares a branch for each entry.
      const first = at;
      const stop = min(size, first + 32);
      let bits = 0;
      for (; at + 4 <= stop; at += 4) {
        const left = f64x2.gt(utilityPair(own, low, at), sures);
        const right = f64x2.gt(utilityPair(own, low, at + 2), sures);
        bits |= (i64x2.bitmask(left) | (i64x2.bitmask(right) << 2)) << (at - first);
      }
      for (; bits; bits &= bits - 1, next += 4) store<i32>(next, first + ctz(bits));
    }
    for (; at < size; at++) {
      const column = columns ? indexAt(columns, from + at) : at;
      store<i32>(next, at);
      next += i32(numberAt(own, at) - numberAt(low, column) > sure) << 2;
    }
    store<i32>(out, ((next - out) >> 2) - 1);
    out = next;
  }
}

function bestUtility(from: i32, to: i32, values: usize, columns: usize, prices: usize): f64 {
  const own = values + (from << 3);
  const size = to - from;
  let best = f64x2.splat(-Infinity);
  let at = 0;
  for (; !columns && at + 4 <= size; at += 4) {
    const better = f64x2.pmax(utilityPair(own, prices, at), utilityPair(own, prices, at + 2));
    best = f64x2.pmax(best, better);
  }
  for (; at < size; at++) {
    const column = columns ? indexAt(columns, from + at) : at;
    best = f64x2.pmax(best, f64x2.splat(numberAt(own, at) - numberAt(prices, column)));
  }
  return f64x2.extract_lane(f64x2.pmax(best, f64x2.shuffle(best, best, 1, 0)), 0);
}

function utilityPair(values: usize, prices: usize, at: i32): v128 {
  return f64x2.sub(pairAt(values, at), pairAt(prices, at));
}

function pairAt(numbers: usize, at: i32): v128 {
  return v128.load(numbers + (at << 3));
}

function numberAt(numbers: usize, at: i32): f64 {
  return load<f64>(numbers + (at << 3));
}

function indexAt(indexes: usize, at: i32): i32 {
  return load<i32>(indexes + (at << 2));
}
