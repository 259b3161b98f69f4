import {
  applyDecorators,
  createParamDecorator,
  type ExecutionContext,
  SetMetadata,
} from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';
import type { Request } from 'express';
import type { Admin, Role } from './admin.js';

export const ACCESS_RULE = Symbol('access rule');

/** `bidder` is for socket events, whose namespace has checked the bidder's token. */
export type AccessRule = 'public' | 'bidder' | Role;

export type AdminRequest = Request & { admin?: Admin };

/** States who may call a route or send an event. Without it, nobody may. */
export function Access(rule: AccessRule): ClassDecorator & MethodDecorator {
  return applyDecorators(SetMetadata(ACCESS_RULE, rule), ApiExtension('x-access', rule));
}

/** The admin who made the request. */
export const CurrentAdmin = createParamDecorator(
  (_: unknown, context: ExecutionContext) =>
    context.switchToHttp().getRequest<AdminRequest>().admin,
);
