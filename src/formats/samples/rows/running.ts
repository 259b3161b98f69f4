import { isClose } from '../values/numbers.js';

/** What the amounts of one column come to so far. */
export class Running {
  count = 0;
  sum = 0;
  least = Infinity;
  most = -Infinity;
  /** Since the last row of totals. */
  group = { count: 0, sum: 0 };

  add(amount: number): void {
    this.count++;
    this.sum += amount;
    this.least = Math.min(this.least, amount);
    this.most = Math.max(this.most, amount);
    this.group.count++;
    this.group.sum += amount;
  }

  addsUpTo(amount: number): boolean {
    return [this, this.group].some(({ count, sum }) => count > 1 && isClose(sum, amount));
  }

  hasMean(amount: number): boolean {
    return this.count > 1 && this.least < this.most && isClose(this.sum / this.count, amount);
  }

  /** Whether the amount is the figure that a label such as "Max" names, or else a sum or a mean. */
  bearsOut(label: string, amount: number): boolean {
    if (/^(max|highest)\b/i.test(label)) return this.count > 1 && isClose(this.most, amount);
    if (/^(min|lowest)\b/i.test(label)) return this.count > 1 && isClose(this.least, amount);
    if (/^(n|count)\b/i.test(label)) return this.count > 1 && this.count === amount;
    return this.hasMean(amount) || [this.sum, this.group.sum].some((sum) => isClose(sum, amount));
  }
}
