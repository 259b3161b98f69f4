import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { Request } from 'express';

/** The origin to put in links, with no slash at the end: the public one, or else the request's. */
export function baseUrlOf(request: Request): string {
  const publicUrl = request.app.get('public url') as string | undefined;
  return publicUrl ?? `${request.protocol}://${request.host}`;
}

export const BaseUrl = createParamDecorator((_: unknown, context: ExecutionContext) =>
  baseUrlOf(context.switchToHttp().getRequest<Request>()),
);
