import { Injectable } from '@nestjs/common';
import type { Account, Session } from '../database/generated/client.js';
import { PrismaService, type Transaction } from '../database/prisma.service.js';
import { Problem } from '../errors/problem.js';
import { GuessLimit } from './guess-limit.js';
import { hashPassword, isPassword } from './password.js';
import { hashToken, newToken } from './secret-token.js';
import type { SessionDto, SetPasswordDto, SignInDto } from './session.dto.js';
import { normalUsername } from './username.js';

export const SESSION_LIFE_MS = 14 * 24 * 3_600_000;

export interface NewSession {
  cookie: string;
  session: SessionDto;
}

/** Signing in to the dashboard. A session is a row, so it holds on every server and can be ended. */
@Injectable()
export class SessionsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly limit: GuessLimit,
  ) {}

  async identify(cookie: string): Promise<SessionDto | undefined> {
    const session = await this.find(cookie);
    return session ? describe(session) : undefined;
  }

  async signIn({ username: typed, password }: SignInDto, address: string): Promise<NewSession> {
    const username = normalUsername(typed);
    const account = await this.prisma.account.findUnique({ where: { username } });
    const check = () => isPassword(password, account?.passwordHash);
    if (!(await this.limit.guess(username, address, check)) || !account) {
      throw new Problem('unauthenticated', 'The username or the password is wrong.');
    }
    return this.begin(this.prisma, account.id, false);
  }

  signInByLink(token: string): Promise<NewSession> {
    return this.prisma.$transaction(async (tx) => {
      const [link] = await tx.$queryRaw<{ accountId: string }[]>`
        DELETE FROM sign_in_links WHERE token_hash = ${hashToken(token)} AND expires_at > now()
        RETURNING account_id AS "accountId"`;
      if (link) return this.begin(tx, link.accountId, true);
      throw new Problem('unauthenticated', 'This sign-in link has been used, or has expired.');
    });
  }

  async signOut(cookie: string): Promise<void> {
    await this.prisma.session.deleteMany({ where: { tokenHash: hashToken(cookie) } });
  }

  /** Also ends every other way into the account, in case one of them was stolen. */
  async setPassword(cookie: string, change: SetPasswordDto, address: string): Promise<void> {
    const session = await this.find(cookie);
    if (!session) throw new Problem('unauthenticated', 'Sign in again.');
    const { account, accountId, tokenHash, mayResetPassword } = session;
    const check = () => isPassword(change.currentPassword ?? '', account.passwordHash);
    if (!mayResetPassword && !(await this.limit.guess(account.username, address, check))) {
      throw new Problem('invalid_input', 'The current password is wrong.', 'currentPassword');
    }
    const passwordHash = await hashPassword(change.password);
    await this.prisma.$transaction(async (tx) => {
      await tx.account.update({ where: { id: accountId }, data: { passwordHash } });
      await tx.signInLink.deleteMany({ where: { accountId } });
      await tx.session.deleteMany({ where: { accountId, NOT: { tokenHash } } });
      await tx.session.updateMany({ where: { tokenHash }, data: { mayResetPassword: false } });
    });
  }

  private find(cookie: string) {
    return this.prisma.session.findUnique({
      where: { tokenHash: hashToken(cookie), expiresAt: { gt: new Date() } },
      include: { account: true },
    });
  }

  private async begin(tx: Transaction, accountId: string, byLink: boolean): Promise<NewSession> {
    const cookie = newToken();
    const expiresAt = new Date(Date.now() + SESSION_LIFE_MS);
    await tx.session.deleteMany({ where: { expiresAt: { lt: new Date() } } });
    const session = await tx.session.create({
      data: { tokenHash: hashToken(cookie), accountId, mayResetPassword: byLink, expiresAt },
      include: { account: true },
    });
    return { cookie, session: describe(session) };
  }
}

function describe({ account, mayResetPassword }: Session & { account: Account }): SessionDto {
  const { id, username: name, role, passwordHash } = account;
  return { id, name, role, kind: 'account', hasPassword: passwordHash !== null, mayResetPassword };
}
