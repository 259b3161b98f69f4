import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { Problem } from '../errors/problem.js';
import { ACCESS_RULE, type AccessRule, type AdminRequest } from './access.decorator.js';
import { hasRole } from './admin.js';
import { CredentialsService } from './credentials.service.js';

/** Holds every route and socket event to its `@Access` rule, and refuses those with none. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly credentials: CredentialsService,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const targets = [context.getHandler(), context.getClass()];
    const rule = this.reflector.getAllAndOverride<AccessRule | undefined>(ACCESS_RULE, targets);
    if (context.getType() !== 'http') return rule === 'bidder';
    if (rule === 'public') return true;
    if (rule === undefined || rule === 'bidder') return false;

    const request = context.switchToHttp().getRequest<AdminRequest>();
    const admin = await this.credentials.identify(request.headers);
    if (!admin) throw new Problem('unauthenticated', 'Sign in, or send a valid API token.');
    if (!hasRole(admin, rule)) throw new Problem('forbidden', `This needs the role of ${rule}.`);
    request.admin = admin;
    return true;
  }
}
