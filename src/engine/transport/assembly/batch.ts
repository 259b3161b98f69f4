export type Numbers = StaticArray<f64>;
export type Indexes = StaticArray<i32>;

/** Some rows of a problem. Dense rows have every column in order, and are read four at a time. */
export class Batch {
  /** Row `r` has the entries from `bounds[r]` up to `bounds[r + 1]`. */
  readonly bounds: Indexes;
  readonly values: Numbers;
  readonly columns: Indexes;

  constructor(
    size: i32,
    private isSparse: bool,
  ) {
    this.bounds = new StaticArray<i32>(size + 1);
    this.values = new StaticArray<f64>(size);
    this.columns = new StaticArray<i32>(size);
  }

  /** The column of the entry at `place` in a row that starts at `from`. */
  columnAt(from: i32, place: i32): i32 {
    return this.isSparse ? this.columns[from + place] : place;
  }

  /** The most that a row can gain at these prices. */
  bestUtility(row: i32, prices: Numbers): f64 {
    const values = this.values;
    const from = this.bounds[row];
    const size = this.bounds[row + 1] - from;
    const inFours = this.isSparse ? 0 : size & ~3;
    let best = f64x2.splat(-Infinity);
    for (let place = 0; place < inFours; place += 4) {
      const left = f64x2.sub(pairAt(values, from + place), pairAt(prices, place));
      const right = f64x2.sub(pairAt(values, from + place + 2), pairAt(prices, place + 2));
      best = f64x2.pmax(best, f64x2.pmax(left, right));
    }
    for (let place = inFours; place < size; place++) {
      const utility = values[from + place] - prices[this.columnAt(from, place)];
      best = f64x2.pmax(best, f64x2.splat(utility));
    }
    return f64x2.extract_lane(f64x2.pmax(best, f64x2.shuffle(best, best, 1, 0)), 0);
  }

  /** Lists the places in a row of the entries that gain more than `bar`, and counts them. */
  placesAbove(row: i32, prices: Numbers, bar: f64, found: Indexes): i32 {
    const values = this.values;
    const from = this.bounds[row];
    const size = this.bounds[row + 1] - from;
    const inFours = this.isSparse ? 0 : size & ~3;
    const bars = f64x2.splat(bar);
    let count = 0;
    for (let first = 0; first < inFours; first += 32) {
      // Gathering a word of bits first spares a branch for each entry.
      let bits = 0;
      for (let place = first, stop = min(inFours, first + 32); place < stop; place += 4) {
        const left = f64x2.sub(pairAt(values, from + place), pairAt(prices, place));
        const right = f64x2.sub(pairAt(values, from + place + 2), pairAt(prices, place + 2));
        const four =
          i64x2.bitmask(f64x2.gt(left, bars)) | (i64x2.bitmask(f64x2.gt(right, bars)) << 2);
        bits |= four << (place - first);
      }
      for (; bits; bits &= bits - 1) found[count++] = first + ctz(bits);
    }
    for (let place = inFours; place < size; place++) {
      found[count] = place;
      count += i32(values[from + place] - prices[this.columnAt(from, place)] > bar);
    }
    return count;
  }
}

/** The index of the first value that is not a whole number from 0 to `most`, or -1. */
export function firstBadAmountIn(values: Numbers, count: i32, most: f64): i32 {
  const zeros = f64x2.splat(0);
  const limits = f64x2.splat(most);
  let at = 0;
  for (; at + 2 <= count; at += 2) {
    const pair = pairAt(values, at);
    const nearest = f64x2.floor(f64x2.pmin(f64x2.pmax(pair, zeros), limits));
    if (v128.any_true(f64x2.ne(pair, nearest))) break;
  }
  for (; at < count; at++) if (values[at] !== floor(min(max(values[at], 0), most))) return at;
  return -1;
}

function pairAt(numbers: Numbers, at: i32): v128 {
  return v128.load(changetype<usize>(numbers) + (at << 3));
}
