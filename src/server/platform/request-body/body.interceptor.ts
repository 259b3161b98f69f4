import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  SetMetadata,
} from '@nestjs/common';
import type { Observable } from 'rxjs';
import type { AdminRequest } from '../access/access.decorator.js';
import { AnalysisService } from '../analysis/analysis.service.js';
import { taskModule } from '../analysis/task-module.js';
import { Problem } from '../errors/problem.js';
import { BodyReader } from './body-reader.js';
import { parseJsonBody } from './json-body.js';

export const MAX_PUBLIC_BODY_BYTES = 64 * 1024;
export const MAX_ADMIN_BODY_BYTES = 128 * 1024 * 1024;

/** Parsing takes about 10 ms for this much JSON, and nothing else runs meanwhile. */
const LARGE_JSON_BYTES = 1024 * 1024;

const TASKS = taskModule<typeof import('./body-tasks.js')>('./body-tasks.js', import.meta.url);
const HOLDS_SAMPLES = Symbol('holds samples');

/** For a route that leaves its body's samples to the AnalysisService. Many of them arrive packed. */
export const HoldsSamples = (): MethodDecorator => SetMetadata(HOLDS_SAMPLES, true);

export type RequestWithBytes = AdminRequest & { bytes: Buffer };

/** Reads the body. Interceptors run after guards, so a stranger cannot make us hold a large one. */
@Injectable()
export class BodyInterceptor implements NestInterceptor {
  private readonly reader = new BodyReader();

  constructor(private readonly analysis: AnalysisService) {}

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    if (context.getType() === 'http') {
      const request = context.switchToHttp().getRequest<RequestWithBytes>();
      const limit = request.admin ? MAX_ADMIN_BODY_BYTES : MAX_PUBLIC_BODY_BYTES;
      request.bytes = await this.reader.read(request, limit);
      const isParsedApart =
        request.bytes.length > LARGE_JSON_BYTES &&
        request.is('application/json') &&
        Reflect.getMetadata(HOLDS_SAMPLES, context.getHandler());
      request.body = isParsedApart
        ? await this.analysis.run(TASKS, 'parseAndPack', request.bytes)
        : decode(request, request.bytes);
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
