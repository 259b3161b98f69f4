import { Injectable } from '@nestjs/common';
import { InputError } from '../../../engine/errors.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { Settings } from '../../platform/settings/settings.js';
import { EVENT_TYPES } from '../../live/webhooks/events.js';
import { namesPrivateAddress, privateAddressReason } from './public-address.js';
import { createSecret } from './signature.js';
import type { CreateWebhookDto, NewWebhookDto, WebhookDto } from './webhook.dto.js';

/** Each endpoint adds a row and a job to every sale's transaction. */
const MAX_ENDPOINTS = 20;

@Injectable()
export class EndpointsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly settings: Settings,
  ) {}

  list(): Promise<WebhookDto[]> {
    return this.prisma.webhookEndpoint.findMany({
      omit: { secret: true, heldUntil: true },
      orderBy: { createdAt: 'asc' },
    });
  }

  async create({ url, events }: CreateWebhookDto): Promise<NewWebhookDto> {
    const { href } = this.checkedUrl(url);
    if ((await this.prisma.webhookEndpoint.count()) >= MAX_ENDPOINTS) {
      throw new InputError('url', `there are ${MAX_ENDPOINTS} endpoints already; remove one first`);
    }
    return this.prisma.webhookEndpoint.create({
      data: { url: href, events: [...new Set(events ?? EVENT_TYPES)], secret: createSecret() },
      omit: { heldUntil: true },
    });
  }

  /** Its log goes with it, and deliveries that were waiting are dropped. */
  async remove(id: string): Promise<void> {
    const { count } = await this.prisma.webhookEndpoint.deleteMany({ where: { id } });
    if (count === 0) throw new Problem('not_found', 'There is no such webhook.');
  }

  private checkedUrl(text: string): URL {
    const url = URL.canParse(text) ? new URL(text) : null;
    if (url?.protocol !== 'https:' && url?.protocol !== 'http:') {
      throw new InputError('url', 'must be a full address that starts with https:// or http://');
    }
    if (url.username || url.password) {
      throw new InputError(
        'url',
        'must not hold a user name or password; check the signature instead',
      );
    }
    if (!this.settings.allowPrivateWebhooks && namesPrivateAddress(url)) {
      throw new InputError('url', privateAddressReason(url.hostname));
    }
    return url;
  }
}
