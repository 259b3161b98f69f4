import type { IncomingHttpHeaders } from 'node:http';
import { Injectable } from '@nestjs/common';
import { Settings } from '../settings/settings.js';
import type { Admin } from './admin.js';
import { hashToken } from './secret-token.js';

const START_UP_TOKEN: Admin = {
  id: 'admin-token',
  name: 'SIBYL_ADMIN_TOKEN',
  role: 'owner',
  kind: 'token',
};

/** Tells who sent a request. */
@Injectable()
export class CredentialsService {
  constructor(private readonly settings: Settings) {}

  async identify(headers: IncomingHttpHeaders): Promise<Admin | undefined> {
    const token = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
    const { adminToken } = this.settings;
    if (token && adminToken && hashToken(token) === hashToken(adminToken)) return START_UP_TOKEN;
    return undefined;
  }
}
