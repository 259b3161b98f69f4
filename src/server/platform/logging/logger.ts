import { randomUUID } from 'node:crypto';
import type { LoggerService } from '@nestjs/common';
import type { Request, RequestHandler, Response } from 'express';
import { destination, type Level, type Logger, pino, stdSerializers, stdTimeFunctions } from 'pino';
import { pinoHttp } from 'pino-http';

/** JSON lines on standard error. Standard output is for people, and may show a sign-in link. */
export function createLogger(level: string): Logger {
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ level, formatters, timestamp: stdTimeFunctions.isoTime }, destination(2));
}

/** A line for each request. It names the route's pattern, since a URL or header may hold a token. */
export function requestLog(logger: Logger): RequestHandler {
  const summary = (request: Request, response: Response, { responseTime }: Timing) => ({
    method: request.method,
    route: routeOf(request),
    status: response.statusCode,
    durationMs: responseTime,
    address: request.ip,
    admin: (request as { admin?: { id: string } }).admin?.id,
  });
  return pinoHttp<Request, Response>({
    logger,
    quietReqLogger: true,
    quietResLogger: true,
    customAttributeKeys: { reqId: 'requestId' },
    genReqId(request, response) {
      const given = request.get('X-Request-Id') ?? '';
      const id = /^[\w-]{1,64}$/.test(given) ? given : randomUUID();
      response.setHeader('X-Request-Id', id);
      return id;
    },
    customLogLevel(request, { statusCode }) {
      if (statusCode >= 500) return statusCode === 503 ? 'warn' : 'error';
      return request.originalUrl.startsWith('/api/') ? 'info' : 'debug';
    },
    customSuccessObject: summary,
    customErrorObject: (request, response, err, timing: Timing) => ({
      ...summary(request, response, timing),
      err,
    }),
  });
}

interface Timing {
  responseTime: number;
}

/** The pattern that a request matched, such as `/api/v1/auctions/:id`. */
export function routeOf(request: Request): string {
  return String((request.route as { path: unknown } | undefined)?.path ?? 'none');
}

/** Sends what Nest's `Logger` is given to pino. */
export function nestLogger(logger: Logger): LoggerService {
  const writer =
    (level: Level) =>
    (message: unknown, ...rest: unknown[]) => {
      const context = rest.pop();
      const cause = message instanceof Error ? message : rest[0];
      const err = cause instanceof Error ? stdSerializers.err(cause) : cause;
      // Nest lists every module and route as it starts.
      const isChatter = level === 'info' && /^(Nest|Instance|Route|WebSockets)/.test(`${context}`);
      const text = message instanceof Error ? message.message : String(message);
      logger[isChatter ? 'debug' : level]({ context, err }, text);
    };
  return {
    debug: writer('debug'),
    log: writer('info'),
    warn: writer('warn'),
    error: writer('error'),
    fatal: writer('fatal'),
  };
}
