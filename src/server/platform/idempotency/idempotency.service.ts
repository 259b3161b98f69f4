import { createHmac } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, Logger } from '@nestjs/common';
import { PrismaService } from '../database/prisma.service.js';
import { isRefusal, Problem } from '../errors/problem.js';
import { seal, unseal } from './sealed-reply.js';

const HEARTBEAT_MS = 2000;
const POLL_INTERVAL_MS = 100;
const MAX_WAIT_MS = 30_000;

const FORGET_OLD = `DELETE FROM idempotent_requests WHERE seen_at < now() - interval '24 hours'`;
const CLAIM = `INSERT INTO idempotent_requests (id, fingerprint) VALUES ($1, $2) ON CONFLICT DO NOTHING`;
const LOOK_UP = `
  SELECT fingerprint, reply, seen_at > now() - interval '10 seconds' AS "isAlive"
  FROM idempotent_requests WHERE id = $1`;
const BEAT = 'UPDATE idempotent_requests SET seen_at = now() WHERE id = $1';
const STORE = 'UPDATE idempotent_requests SET reply = $2 WHERE id = $1';
const RELEASE = 'DELETE FROM idempotent_requests WHERE id = $1';

export interface KeyedRequest {
  /** The caller's token or cookie. Each has keys of its own. */
  credential: string;
  key: string;
  /** A hash of the address and the body. */
  fingerprint: string;
}

interface Claim {
  fingerprint: string;
  reply: Buffer | null;
  isAlive: boolean;
}

/** Does a keyed request at most once over all servers, and gives each repeat the first reply. */
@Injectable()
export class IdempotencyService {
  private readonly logger = new Logger('Idempotency');

  constructor(private readonly prisma: PrismaService) {}

  async once(
    { credential, key, fingerprint }: KeyedRequest,
    work: () => Promise<unknown>,
  ): Promise<{ reply: unknown; isRepeat: boolean }> {
    const derive = (use: string) =>
      createHmac('sha256', credential)
        .update(use + key)
        .digest();
    const [id, secret] = [derive('id:').toString('hex'), derive('secret:')];
    const { pool } = this.prisma;
    await pool.query(FORGET_OLD);
    for (const deadline = Date.now() + MAX_WAIT_MS; Date.now() < deadline;) {
      if ((await pool.query(CLAIM, [id, fingerprint])).rowCount) {
        return { reply: await this.run(id, secret, work), isRepeat: false };
      }
      const [claim] = (await pool.query<Claim>(LOOK_UP, [id])).rows;
      const sealed = claim && replyOf(claim, fingerprint);
      if (sealed) return { reply: unseal(sealed, secret), isRepeat: true };
      await sleep(POLL_INTERVAL_MS);
    }
    throw new Problem('request_in_progress', 'The first request with this key is still running.');
  }

  private async run(id: string, secret: Buffer, work: () => Promise<unknown>): Promise<unknown> {
    // The caller is owed the outcome of the work, even if it cannot be recorded.
    const record = (sql: string, ...values: unknown[]) =>
      this.prisma.pool.query(sql, [id, ...values]).catch((error) => this.logger.warn(error));
    const heartbeat = setInterval(() => void record(BEAT), HEARTBEAT_MS);
    try {
      const reply = await work();
      await record(STORE, seal(reply, secret));
      return reply;
    } catch (error) {
      // A refusal changed nothing. Any other failure may have come after a commit.
      if (isRefusal(error)) await record(RELEASE);
      throw error;
    } finally {
      clearInterval(heartbeat);
    }
  }
}

/** Null while the first request is still running. */
function replyOf(claim: Claim, fingerprint: string): Buffer | null {
  if (claim.fingerprint !== fingerprint) {
    throw new Problem('idempotency_key_reused', 'Use a new Idempotency-Key for a new request.');
  }
  if (claim.reply || claim.isAlive) return claim.reply;
  throw new Problem(
    'request_interrupted',
    'The first request with this key was cut off. See if it took effect; if not, use a new key.',
  );
}
