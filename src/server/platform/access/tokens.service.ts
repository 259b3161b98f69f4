import { Injectable } from '@nestjs/common';
import { PrismaService } from '../database/prisma.service.js';
import { Problem } from '../errors/problem.js';
import { Settings } from '../settings/settings.js';
import type { Admin } from './admin.js';
import { hashToken, newToken } from './secret-token.js';
import type { ApiTokenDto, CreateApiTokenDto, NewApiTokenDto } from './token.dto.js';

const START_UP_TOKEN: Admin = {
  id: 'admin-token',
  name: 'SIBYL_ADMIN_TOKEN',
  role: 'owner',
  kind: 'token',
};
/** Recording every use would put a commit into every request. */
const LAST_USED_STEP_MS = 60_000;
const omit = { tokenHash: true } as const;

/** API tokens, for programs. Each request looks its token up, so revoking one holds at once. */
@Injectable()
export class TokensService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly settings: Settings,
  ) {}

  async identify(token: string): Promise<Admin | undefined> {
    const tokenHash = hashToken(token);
    const { adminToken } = this.settings;
    if (adminToken && tokenHash === hashToken(adminToken)) return START_UP_TOKEN;

    const found = await this.prisma.apiToken.findUnique({ where: { tokenHash } });
    if (!found) return undefined;
    const { id, name, role, lastUsedAt } = found;
    if (!lastUsedAt || Date.now() - lastUsedAt.getTime() > LAST_USED_STEP_MS) {
      await this.prisma.apiToken.updateMany({ where: { id }, data: { lastUsedAt: new Date() } });
    }
    return { id, name, role, kind: 'token' };
  }

  list(): Promise<ApiTokenDto[]> {
    return this.prisma.apiToken.findMany({ omit, orderBy: { createdAt: 'asc' } });
  }

  async create({ name, role }: CreateApiTokenDto, by: Admin): Promise<NewApiTokenDto> {
    // The prefix lets a secret scanner know a token that was pasted where it should not be.
    const token = `sibyl_${newToken()}`;
    const data = { name, role, tokenHash: hashToken(token), createdBy: by.name };
    return { ...(await this.prisma.apiToken.create({ data, omit })), token };
  }

  async revoke(id: string): Promise<void> {
    const { count } = await this.prisma.apiToken.deleteMany({ where: { id } });
    if (count === 0) throw new Problem('not_found', 'There is no such API token.');
  }
}
