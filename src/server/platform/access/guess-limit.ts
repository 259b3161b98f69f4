import { Injectable } from '@nestjs/common';
import { RateLimiterPostgres } from 'rate-limiter-flexible';
import { PrismaService } from '../database/prisma.service.js';
import { spend } from '../http/rate-limit.js';
import { hashToken } from './secret-token.js';

const WINDOW_SECONDS = 15 * 60;
/** The tight limit is on the pair, so that one stranger cannot lock an account's holder out. */
export const MAX_WRONG_PASSWORDS = { address: 50, pair: 10, account: 100 };

/** Limits wrong passwords. The counts are in Postgres, so more servers give no more guesses. */
@Injectable()
export class GuessLimit {
  constructor(private readonly prisma: PrismaService) {}

  /** A guess is counted before it is checked, or many at once would all slip under the limit. */
  async guess(username: string, address: string, check: () => Promise<boolean>): Promise<boolean> {
    const subjects = { address, pair: `${address} ${username}`, account: username };
    const counts = (['address', 'pair', 'account'] as const).map((kind) => ({
      limiter: this.limiter(kind),
      // People type passwords into the wrong field.
      key: hashToken(subjects[kind]),
    }));
    for (const { limiter, key } of counts) await spend(limiter, key, 'wrong passwords');
    const isRight = await check();
    if (isRight) await Promise.all(counts.map(({ limiter, key }) => limiter.reward(key)));
    await this.prisma.signInAttempt.deleteMany({ where: { expire: { lt: Date.now() } } });
    return isRight;
  }

  private limiter(kind: keyof typeof MAX_WRONG_PASSWORDS): RateLimiterPostgres {
    return new RateLimiterPostgres({
      storeClient: this.prisma.pool,
      storeType: 'pool',
      tableName: 'sign_in_attempts',
      tableCreated: true,
      clearExpiredByTimeout: false,
      keyPrefix: kind,
      points: MAX_WRONG_PASSWORDS[kind],
      duration: WINDOW_SECONDS,
    });
  }
}
