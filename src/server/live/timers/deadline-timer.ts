import { nextDeadline } from '../../../sale/steps/pass-time.js';
import type { Sale } from '../../../sale/state/sale.js';
import type { DatabaseClock } from '../storage/database-clock.service.js';

const MAX_TIMER_MS = 2 ** 31 - 1;

/** Calls `wake` just after a sale's next deadline, by the database's clock. */
export class DeadlineTimer {
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly clock: DatabaseClock,
    private readonly wake: () => void,
  ) {}

  set(sale: Sale): void {
    this.clear();
    const delayMs = (nextDeadline(sale) ?? Infinity) - this.clock.now();
    if (delayMs < MAX_TIMER_MS) this.timer = setTimeout(this.wake, delayMs + 1);
  }

  clear(): void {
    clearTimeout(this.timer);
  }
}
