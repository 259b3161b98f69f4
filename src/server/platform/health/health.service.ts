import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { Problem } from '../errors/problem.js';

/** Enough for a new connection to a slow database. */
const TIME_LIMIT_MS = 7000;

/** Whether this server can do its work. The parts that know add their checks. */
@Injectable()
export class HealthService {
  private readonly checks: (() => Promise<void>)[] = [];

  /** `check` throws if the server cannot. */
  add(check: () => Promise<void>): void {
    this.checks.push(check);
  }

  async check(): Promise<void> {
    const answered = new AbortController();
    const tooLate = sleep(TIME_LIMIT_MS, undefined, { signal: answered.signal }).then(() => {
      throw new Problem('unavailable', 'The database does not answer.');
    });
    const all = Promise.all(this.checks.map((check) => check()));
    await Promise.race([all, tooLate]).finally(() => answered.abort());
  }
}
