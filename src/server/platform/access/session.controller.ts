import { Body, Controller, Delete, Get, HttpCode, Ip, Post, Put, Req } from '@nestjs/common';
import {
  ApiCreatedResponse,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
} from '@nestjs/swagger';
import type { CookieOptions, Request } from 'express';
import { Problem } from '../errors/problem.js';
import { baseUrlOf } from '../http/base-url.decorator.js';
import { Access, CurrentAdmin } from './access.decorator.js';
import type { Admin } from './admin.js';
import { credentialOf, SESSION_COOKIE } from './credential.js';
import { SessionDto, SetPasswordDto, SignInDto, UseSignInLinkDto } from './session.dto.js';
import { type NewSession, SESSION_LIFE_MS, SessionsService } from './sessions.service.js';

@ApiTags('Session')
@Controller('api/v1/session')
export class SessionController {
  constructor(private readonly sessions: SessionsService) {}

  @Get()
  @Access('viewer')
  @ApiOperation({ summary: 'Tell whose credentials these are' })
  @ApiOkResponse({ type: SessionDto })
  get(@CurrentAdmin() admin: Admin): SessionDto {
    return { hasPassword: false, mayResetPassword: false, ...admin };
  }

  @Post()
  @Access('public')
  @ApiOperation({ summary: 'Sign in with a password, and get the cookie' })
  @ApiCreatedResponse({ type: SessionDto })
  async signIn(
    @Body() body: SignInDto,
    @Ip() address: string,
    @Req() request: Request,
  ): Promise<SessionDto> {
    return setCookie(request, await this.sessions.signIn(body, address));
  }

  @Post('link')
  @Access('public')
  @ApiOperation({ summary: 'Sign in with a sign-in link, and get the cookie' })
  @ApiCreatedResponse({ type: SessionDto })
  async useLink(@Body() { token }: UseSignInLinkDto, @Req() request: Request): Promise<SessionDto> {
    return setCookie(request, await this.sessions.signInByLink(token));
  }

  @Delete()
  @Access('viewer')
  @HttpCode(204)
  @ApiOperation({ summary: 'Sign out' })
  @ApiNoContentResponse()
  async signOut(@Req() request: Request): Promise<void> {
    await this.sessions.signOut(cookieOf(request));
    request.res?.clearCookie(SESSION_COOKIE, cookieOptions(request));
  }

  @Put('password')
  @Access('viewer')
  @HttpCode(204)
  @ApiOperation({ summary: 'Set your password, and end your other sessions' })
  @ApiNoContentResponse()
  setPassword(
    @Body() body: SetPasswordDto,
    @Ip() address: string,
    @Req() request: Request,
  ): Promise<void> {
    return this.sessions.setPassword(cookieOf(request), body, address);
  }
}

function cookieOf(request: Request): string {
  const { cookie } = credentialOf(request.headers);
  if (!cookie) throw new Problem('conflict', 'An API token has no session and no password.');
  return cookie;
}

function setCookie(request: Request, { cookie, session }: NewSession): SessionDto {
  const options = { ...cookieOptions(request), maxAge: SESSION_LIFE_MS };
  request.res?.cookie(SESSION_COOKIE, cookie, options);
  return session;
}

function cookieOptions(request: Request): CookieOptions {
  return { httpOnly: true, sameSite: 'strict', secure: baseUrlOf(request).startsWith('https:') };
}
