import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import type { Observable } from 'rxjs';
import type { AdminRequest } from '../access/access.decorator.js';
import { Problem } from '../errors/problem.js';
import { BodyReader } from './body-reader.js';
import { parseJsonBody } from './json-body.js';

export const MAX_PUBLIC_BODY_BYTES = 64 * 1024;
export const MAX_ADMIN_BODY_BYTES = 128 * 1024 * 1024;

export type RequestWithBytes = AdminRequest & { bytes: Buffer };

/** Reads the body. Interceptors run after guards, so a stranger cannot make us hold a large one. */
@Injectable()
export class BodyInterceptor implements NestInterceptor {
  private readonly reader = new BodyReader();

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    if (context.getType() === 'http') {
      const request = context.switchToHttp().getRequest<RequestWithBytes>();
      const limit = request.admin ? MAX_ADMIN_BODY_BYTES : MAX_PUBLIC_BODY_BYTES;
      request.bytes = await this.reader.read(request, limit);
      request.body = decode(request, request.bytes);
    }
    return next.handle();
  }
}

function decode(request: AdminRequest, bytes: Buffer): unknown {
  if (request.is('application/octet-stream')) return bytes;
  if (bytes.length === 0) return {};
  if (request.is('application/json')) return parseJsonBody(bytes);
  throw new Problem(
    'unsupported_media_type',
    'Send Content-Type: application/json, or application/octet-stream for a file.',
  );
}
