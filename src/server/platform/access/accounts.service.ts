import { Injectable } from '@nestjs/common';
import { isUniqueViolation } from '../database/database-errors.js';
import type { Account } from '../database/generated/client.js';
import { PrismaService, type Transaction } from '../database/prisma.service.js';
import { Problem } from '../errors/problem.js';
import type { AccountDto, CreateAccountDto, SignInLinkDto } from './account.dto.js';
import type { Role } from './admin.js';
import { hashPassword } from './password.js';
import { hashToken, newToken } from './secret-token.js';
import { FIRST_USERNAME, normalUsername } from './username.js';

const LINK_LIFE_MS = 24 * 3_600_000;

/** The people who may use the dashboard. There is always an owner among them. */
@Injectable()
export class AccountsService {
  constructor(private readonly prisma: PrismaService) {}

  async list(): Promise<AccountDto[]> {
    return (await this.prisma.account.findMany({ orderBy: { createdAt: 'asc' } })).map(describe);
  }

  async create({ username, role, password }: CreateAccountDto): Promise<AccountDto> {
    const passwordHash = password ? await hashPassword(password) : null;
    const data = { username: normalUsername(username), role, passwordHash };
    try {
      return describe(await this.prisma.account.create({ data }));
    } catch (error) {
      if (!isUniqueViolation(error)) throw error;
      throw new Problem('conflict', `There is already an account "${data.username}".`, 'username');
    }
  }

  setRole(id: string, role: Role): Promise<AccountDto> {
    return this.keepingAnOwner(id, (tx) => tx.account.update({ where: { id }, data: { role } }));
  }

  async remove(id: string): Promise<void> {
    await this.keepingAnOwner(id, (tx) => tx.account.delete({ where: { id } }));
  }

  async signInLink(accountId: string, baseUrl: string): Promise<SignInLinkDto> {
    await mustExist(this.prisma, accountId);
    const token = newToken();
    const expiresAt = new Date(Date.now() + LINK_LIFE_MS);
    await this.prisma.signInLink.deleteMany({ where: { expiresAt: { lt: new Date() } } });
    await this.prisma.signInLink.create({
      data: { tokenHash: hashToken(token), accountId, expiresAt },
    });
    // A browser sends what follows the # to no server, log or Referer header.
    return { url: `${baseUrl}/admin/sign-in#token=${token}`, expiresAt };
  }

  /** The account of that name, made as an owner if there is none. */
  async findOrMakeOwner(name: string): Promise<AccountDto> {
    const username = normalUsername(name);
    const data = { username, role: 'owner' } as const;
    await this.prisma.account.createMany({ data, skipDuplicates: true });
    return describe(await this.prisma.account.findUniqueOrThrow({ where: { username } }));
  }

  /** A way in, for as long as no owner has a password. */
  async firstSignInLink(baseUrl: string): Promise<SignInLinkDto | undefined> {
    const owners = (await this.list()).filter(({ role }) => role === 'owner');
    if (owners.some(({ hasPassword }) => hasPassword)) return undefined;
    const owner = owners[0] ?? (await this.findOrMakeOwner(FIRST_USERNAME));
    return this.signInLink(owner.id, baseUrl);
  }

  private keepingAnOwner(
    id: string,
    change: (tx: Transaction) => Promise<Account>,
  ): Promise<AccountDto> {
    return this.prisma.$transaction(async (tx) => {
      // Without the lock, two owners could each remove the other.
      await tx.$executeRaw`LOCK TABLE accounts IN SHARE ROW EXCLUSIVE MODE`;
      await mustExist(tx, id);
      const account = await change(tx);
      if (await tx.account.count({ where: { role: 'owner' } })) return describe(account);
      throw new Problem('conflict', 'This is the only owner. Make someone else an owner first.');
    });
  }
}

async function mustExist(tx: Transaction, id: string): Promise<void> {
  if (await tx.account.count({ where: { id } })) return;
  throw new Problem('not_found', 'There is no such account.');
}

function describe({ passwordHash, ...account }: Account): AccountDto {
  return { ...account, hasPassword: passwordHash !== null };
}
