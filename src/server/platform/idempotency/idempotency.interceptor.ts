import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import { defer, lastValueFrom, type Observable } from 'rxjs';
import { InputError } from '../../../engine/errors.js';
import { credentialOf } from '../access/credential.js';
import type { RequestWithBytes } from '../request-body/body.interceptor.js';
import { IdempotencyService } from './idempotency.service.js';

const HASHED_AT_ONCE = 1024 * 1024;

/** Honours the `Idempotency-Key` header of every admin POST. */
@Injectable()
export class IdempotencyInterceptor implements NestInterceptor {
  constructor(private readonly idempotency: IdempotencyService) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    if (context.getType() !== 'http') return next.handle();
    const request = context.switchToHttp().getRequest<RequestWithBytes>();
    const key = request.get('Idempotency-Key');
    const { bearer, cookie: credential = bearer } = credentialOf(request.headers);
    const isAdminPost = request.method === 'POST' && request.admin;
    if (key === undefined || !isAdminPost || !credential) return next.handle();
    if (key.length < 1 || key.length > 255) {
      throw new InputError('Idempotency-Key', 'must have 1 to 255 characters');
    }

    const work = () => lastValueFrom(next.handle());
    return defer(async () => {
      const keyed = { credential, key, fingerprint: await fingerprintOf(request) };
      const { reply, isRepeat } = await this.idempotency.once(keyed, work);
      if (isRepeat) request.res?.setHeader('Idempotent-Replayed', 'true');
      return reply;
    });
  }
}

/** A large body is hashed a part at a time, so that no sale waits for it. */
async function fingerprintOf({ originalUrl, bytes }: RequestWithBytes): Promise<string> {
  const hash = createHash('sha256').update(`${originalUrl}\n`);
  for (let at = 0; at < bytes.length; at += HASHED_AT_ONCE) {
    if (at > 0) await nextTurn();
    hash.update(bytes.subarray(at, at + HASHED_AT_ONCE));
  }
  return hash.digest('hex');
}
