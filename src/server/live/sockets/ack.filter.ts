import { type ArgumentsHost, Catch, Logger, type WsExceptionFilter } from '@nestjs/common';
import type { Ack } from '../../../protocol/bidder.js';
import { problemOf } from '../../platform/errors/problem.js';

const logger = new Logger('Bidders');

/** What a bidder is told of an error. */
export function refusalOf(error: unknown): { code: string; message: string } {
  const { code, detail } = problemOf(error);
  if (code === 'internal_error') logger.error(error);
  return { code, message: detail };
}

/** Refuses a message, whose last function is its acknowledgement if it asked for one. */
export function refuse(message: unknown[], error: unknown): void {
  const reply: Ack = { ok: false, error: refusalOf(error) };
  message.findLast((part) => typeof part === 'function')?.(reply);
}

@Catch()
export class AckFilter implements WsExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    refuse(host.getArgs(), error);
  }
}
