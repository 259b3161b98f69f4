import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { isUUID } from 'class-validator';
import { PrismaService } from '../database/prisma.service.js';
import { Problem } from '../errors/problem.js';
import { isSameOrigin } from '../http/same-origin.js';
import { Settings } from '../settings/settings.js';
import {
  ACCESS_RULE,
  OPEN_TO_GUESTS,
  type AccessRule,
  type AdminRequest,
} from './access.decorator.js';
import { hasRole } from './admin.js';
import { credentialOf } from './credential.js';
import { hashToken } from './secret-token.js';
import { SessionsService } from './sessions.service.js';
import { TokensService } from './tokens.service.js';

/** Holds every route and socket event to its `@Access` rule, and refuses those with none. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly prisma: PrismaService,
    private readonly settings: Settings,
    private readonly sessions: SessionsService,
    private readonly tokens: TokensService,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const targets = [context.getHandler(), context.getClass()];
    const rule = this.reflector.getAllAndOverride<AccessRule | undefined>(ACCESS_RULE, targets);
    if (context.getType() !== 'http') return rule === 'bidder';
    if (rule === undefined || rule === 'bidder') return false;

    const request = context.switchToHttp().getRequest<AdminRequest>();
    const { bearer, cookie } = credentialOf(request.headers);
    // A browser adds the cookie by itself, whichever page asks. It never adds a bearer token.
    if (!bearer) this.refuseOtherSites(request);
    if (rule === 'public') return true;

    const admin = bearer
      ? await this.tokens.identify(bearer)
      : cookie && (await this.sessions.identify(cookie));
    if (!admin && bearer && (await this.admitsGuest(context, request, bearer))) return true;
    if (!admin) throw new Problem('unauthenticated', 'Sign in, or send a valid API token.');
    if (!hasRole(admin, rule)) throw new Problem('forbidden', `This needs the role of ${rule}.`);
    request.admin = admin;
    return true;
  }

  private async admitsGuest(
    context: ExecutionContext,
    { params: { id } }: AdminRequest,
    token: string,
  ): Promise<boolean> {
    const isOpen = this.settings.demo && this.reflector.get(OPEN_TO_GUESTS, context.getHandler());
    if (!isOpen || typeof id !== 'string' || !isUUID(id)) return false;
    return (await this.prisma.auction.count({ where: { id, guestHash: hashToken(token) } })) > 0;
  }

  private refuseOtherSites({ method, headers }: AdminRequest): void {
    if (['GET', 'HEAD'].includes(method) || isSameOrigin(headers, this.settings.publicUrl)) return;
    throw new Problem('forbidden', 'A page of another site may not make this request.');
  }
}
