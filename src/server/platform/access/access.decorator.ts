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
export const OPEN_TO_GUESTS = Symbol('open to guests');

/** `bidder` is for socket events, whose namespace has checked the bidder's token. */
export type AccessRule = 'public' | 'bidder' | Role;

export type AdminRequest = Request & { admin?: Admin };

/** States who may call a route or send an event. Without it, nobody may. */
export function Access(rule: AccessRule): ClassDecorator & MethodDecorator {
  return applyDecorators(SetMetadata(ACCESS_RULE, rule), ApiExtension('x-access', rule));
}

/** For a route that only reads the auction `:id`. A demo's visitor may call it for their own demo. */
export const OpenToGuests = (): MethodDecorator => SetMetadata(OPEN_TO_GUESTS, true);

/** The admin who made the request. */
export const CurrentAdmin = createParamDecorator(
  (_: unknown, context: ExecutionContext) =>
    context.switchToHttp().getRequest<AdminRequest>().admin,
);
