/**
 * A bundle discount pays only if several prices move together, which a line at a time cannot find.
 * So buyers are blurred to take near-best choices too. That gives profit a gradient, which is
 * climbed by Adam on batches of them while the blur fades. The blur also hides the samples' noise.
 */
import type { Buyers, Markups } from './buyers.js';

export interface Climb {
  from: Markups;
  /** The usual value of a unit of each item. */
  typical: readonly number[];
  /** The items that enough buyers want to have a markup of their own. The rest move together. */
  isFree: readonly boolean[];
  allowsSurcharges: boolean;
}

const [LEAST_STEPS, MOST_STEPS] = [20, 160];
const BATCH = 192;
/** As shares of a unit's usual value. The blur ends wider where the samples are few. */
const FIRST_RATE = 0.06;
const [FIRST_BLUR, LAST_BLUR] = [0.12, 0.2];

export function smoothAscent(
  buyers: Buyers,
  { from, typical, isFree, allowsSurcharges }: Climb,
): Markups {
  const { rows } = buyers;
  const unitValue = typical.reduce((sum, value) => sum + value) / typical.length;
  const markups = { units: from.units.slice(), sizes: from.sizes.slice() };
  const slopes = { units: from.units.slice(), sizes: from.sizes.slice() };
  const [ofUnits, ofSizes, ofTied] = [slopes.units.length, slopes.sizes.length, 1].map(
    (length) => new Adam(length),
  );
  const steps = Math.min(MOST_STEPS, LEAST_STEPS + Math.floor(rows.length / 12));
  const batches = Math.ceil(rows.length / BATCH);
  const lastBlur = Math.min(FIRST_BLUR, LAST_BLUR / Math.sqrt(Math.sqrt(rows.length)));
  const gradient = new Gradient(buyers, slopes, typical);
  let tied = 1;

  for (let step = 0; step < steps; step++) {
    const left = 1 - step / steps;
    const rate = FIRST_RATE * left;
    slopes.units.fill(0);
    slopes.sizes.fill(0);
    buyers.ask(markups);
    const blur = lastBlur + (FIRST_BLUR - lastBlur) * left * left;
    for (let at = step % batches; at < rows.length; at += batches) gradient.add(rows[at], blur);

    const together = slopes.units.reduce(
      (sum, slope, item) => sum + (isFree[item] ? 0 : slope * from.units[item]),
      0,
    );
    tied = Math.max(0, tied + rate * ofTied.step(0, together));
    markups.units.forEach((markup, item) => {
      markups.units[item] = isFree[item]
        ? Math.max(0, markup + rate * typical[item] * ofUnits.step(item, slopes.units[item]))
        : tied * from.units[item];
    });
    markups.sizes.forEach((markup, at) => {
      const moved = Math.max(0, markup + rate * unitValue * ofSizes.step(at, slopes.sizes[at]));
      markups.sizes[at] = allowsSurcharges || at === 0 ? moved : Math.min(moved, markups.sizes[0]);
    });
  }
  return markups;
}

class Adam {
  private readonly means: Float64Array;
  private readonly squares: Float64Array;
  private readonly counts: Float64Array;

  constructor(length: number) {
    [this.means, this.squares, this.counts] = [0, 1, 2].map(() => new Float64Array(length));
  }

  /** About 1 or -1 while the slope keeps its sign, and near 0 while it is only noise. */
  step(at: number, slope: number): number {
    const { means, squares } = this;
    const count = ++this.counts[at];
    means[at] += (slope - means[at]) / Math.min(count, 4);
    squares[at] += (slope * slope - squares[at]) / Math.min(count, 20);
    return squares[at] > 0 ? means[at] / Math.sqrt(squares[at]) : 0;
  }
}

class Gradient {
  private readonly shares: Float64Array;

  constructor(
    private readonly buyers: Buyers,
    private readonly slopes: Markups,
    private readonly typical: readonly number[],
  ) {
    this.shares = new Float64Array(buyers.surplus.length);
  }

  /** Adds the slopes of one buyer's profit, when they choose by a logit. */
  add(row: number, blur: number): void {
    const { buyers, shares } = this;
    const { surplus, profit, size, id, added, table } = buyers;
    const { units, sizes } = this.slopes;
    const count = buyers.open(row);
    if (count === 0) return;
    let best = 0;
    for (let at = 1; at < count; at++) if (surplus[at] > surplus[best]) best = at;
    const width = blur * this.unitValueIn(best);
    const most = Math.max(0, surplus[best]);
    let total = fade(most / width);
    let mean = 0;
    for (let at = 0; at < count; at++) {
      total += shares[at] = fade((most - surplus[at]) / width);
      mean += shares[at] * profit[at];
    }
    mean /= total;
    // From the last choice back, since an item of a long clause is in all of its later choices.
    for (let at = count - 1, later = 0; at >= 0; at--) {
      const slope = ((table.weights[row] * shares[at]) / total) * (1 - (profit[at] - mean) / width);
      if (id[at] < 0) {
        units[added[at]] += later += slope;
        sizes[Math.min(size[at], sizes.length) - 1] += later;
        if (size[at] === 1) later = 0;
      } else if (slope !== 0) {
        const items = table.bundles[id[at]];
        for (let unit = 0; unit < items.length; unit++) {
          units[items[unit]] += slope;
          sizes[Math.min(unit, sizes.length - 1)] += slope;
        }
      }
    }
  }

  private unitValueIn(choice: number): number {
    const { id, added, table } = this.buyers;
    if (id[choice] < 0) return this.typical[added[choice]];
    const items = table.bundles[id[choice]];
    let sum = 0;
    for (const item of items) sum += this.typical[item];
    return sum / items.length;
  }
}

/** Nearly exp(-x), from arithmetic that every machine rounds alike. */
function fade(x: number): number {
  if (x >= 16) return 0;
  let power = 1 - x / 16;
  for (let squarings = 0; squarings < 4; squarings++) power *= power;
  return power;
}
