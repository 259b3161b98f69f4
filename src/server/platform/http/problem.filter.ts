import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import type { Request, Response } from 'express';
import { RateLimited } from './rate-limit.js';
import { problemOf } from '../errors/problem.js';

/** Answers every failed HTTP request with problem details. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const request = host.switchToHttp().getRequest<Request>();
    const response = host.switchToHttp().getResponse<Response>();
    const problem = problemOf(error);
    // The request log reports `err` with its stack.
    if (problem.status >= 500 && error instanceof Error) response.err = error;
    if (response.headersSent) {
      // Part of a download has gone: only a broken connection says that it is incomplete.
      request.log.error(error, 'a reply failed halfway');
      response.destroy();
      return;
    }
    if (problem.status === 401) response.setHeader('WWW-Authenticate', 'Bearer');
    if (problem.status === 503) response.setHeader('Retry-After', 1);
    if (error instanceof RateLimited) response.setHeader('Retry-After', error.retryAfterSeconds);
    response.removeHeader('Content-Disposition');
    response.status(problem.status).type('application/problem+json');
    response.json({ ...problem, requestId: request.id });
  }
}
