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

  hasStatistic(amount: number): boolean {
    const figures = [this.least, this.most, this.count, this.sum, this.group.sum];
    return (
      this.count > 0 && (this.hasMean(amount) || figures.some((figure) => isClose(figure, amount)))
    );
  }
}
