import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { Response } from 'express';

/** A signal that aborts if the caller hangs up, so that a preview nobody waits for stops. */
export const Abandoned = createParamDecorator((_: unknown, context: ExecutionContext) => {
  const abandoned = new AbortController();
  const response = context.switchToHttp().getResponse<Response>();
  response.once('close', () => abandoned.abort());
  return abandoned.signal;
});
