import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { JobsService } from '../../platform/jobs/jobs.service.js';
import { Postponed } from '../../platform/jobs/postponed.js';
import { Settings } from '../../platform/settings/settings.js';
import { bodyOf, TEST_EVENT } from '../../live/webhooks/events.js';
import { postWebhook } from './post-webhook.js';
import { DELIVERY_JOB, MAX_ATTEMPTS, QUEUE_PREFIX } from '../../live/webhooks/events-statement.js';
import { signatureHeaders } from './signature.js';
import type { DeliveryPageDto } from './webhook.dto.js';

const TIMEOUT_MS = 15_000;
const PAGE_SIZE = 25;
const NOT_SENT = 'Not sent, as the endpoint has answered HTTP 410';

@Injectable()
export class DeliveriesService implements OnModuleInit {
  constructor(
    private readonly prisma: PrismaService,
    private readonly jobs: JobsService,
    private readonly settings: Settings,
  ) {}

  onModuleInit(): void {
    this.jobs.register<{ id: string }>(DELIVERY_JOB, ({ id }, { attempt, maxAttempts }) =>
      this.deliver(id, attempt >= maxAttempts),
    );
  }

  async log(endpointId: string, cursor?: string): Promise<DeliveryPageDto> {
    const rows = await this.prisma.webhookEndpoint
      .findUnique({ where: { id: endpointId } })
      .deliveries({
        where: cursor ? { seq: { lt: BigInt(cursor) } } : {},
        orderBy: { seq: 'desc' },
        take: PAGE_SIZE + 1,
        omit: { endpointId: true },
      });
    if (!rows) throw new Problem('not_found', 'There is no such webhook.');
    return {
      data: rows.slice(0, PAGE_SIZE).map(({ seq, ...delivery }) => delivery),
      nextCursor: rows.length > PAGE_SIZE ? String(rows[PAGE_SIZE - 1].seq) : null,
    };
  }

  /** Sends it again at once, under the same id, with a fresh run of retries. */
  async resend(endpointId: string, id: string): Promise<void> {
    await this.prisma.$transaction(async (tx) => {
      const { count } = await tx.webhookDelivery.updateMany({
        where: { id, endpointId },
        data: { status: 'pending' },
      });
      if (count === 0) throw new Problem('not_found', 'There is no such delivery.');
      await this.enqueue(tx, endpointId, id);
    });
  }

  async sendTest(endpointId: string): Promise<void> {
    await this.prisma.$transaction(async (tx) => {
      const endpoint = await tx.webhookEndpoint.findUnique({ where: { id: endpointId } });
      if (!endpoint) throw new Problem('not_found', 'There is no such webhook.');
      const { id } = await tx.webhookDelivery.create({
        data: { endpointId, type: TEST_EVENT, body: bodyOf(TEST_EVENT, {}) },
      });
      await this.enqueue(tx, endpointId, id);
    });
  }

  /** The seller's own wish outweighs what the endpoint asked for earlier. */
  private async enqueue(tx: Transaction, endpointId: string, id: string): Promise<void> {
    await tx.webhookEndpoint.update({
      where: { id: endpointId },
      data: { disabledAt: null, heldUntil: null },
    });
    const queue = QUEUE_PREFIX + endpointId;
    await this.jobs.enqueue(
      DELIVERY_JOB,
      { id },
      { tx, key: id, queue, maxAttempts: MAX_ATTEMPTS },
    );
  }

  private async deliver(id: string, isLastAttempt: boolean): Promise<void> {
    const delivery = await this.prisma.webhookDelivery.findUnique({
      where: { id },
      include: { endpoint: true },
    });
    if (delivery?.status !== 'pending') return;
    const { endpoint, body } = delivery;
    if (endpoint.disabledAt) {
      const data = { status: 'failed', lastResult: NOT_SENT } as const;
      return void (await this.prisma.webhookDelivery.updateMany({ where: { id }, data }));
    }
    if (endpoint.heldUntil && endpoint.heldUntil > new Date()) {
      throw new Postponed(`Webhook delivery ${id} waits, as asked`, endpoint.heldUntil, false);
    }
    const { delivered, result, isGone, retryAfterMs } = await postWebhook({
      url: new URL(endpoint.url),
      headers: signatureHeaders(endpoint.secret, id, body),
      body,
      allowPrivate: this.settings.allowPrivateWebhooks,
      timeoutMs: TIMEOUT_MS,
    });
    const heldUntil = retryAfterMs ? new Date(Date.now() + retryAfterMs) : undefined;
    if (isGone || heldUntil) {
      const data = isGone ? { disabledAt: new Date() } : { heldUntil };
      await this.prisma.webhookEndpoint.updateMany({ where: { id: endpoint.id }, data });
    }
    const status = delivered ? 'delivered' : isLastAttempt || isGone ? 'failed' : 'pending';
    await this.prisma.webhookDelivery.updateMany({
      where: { id },
      data: { status, attempts: { increment: 1 }, lastAttemptAt: new Date(), lastResult: result },
    });
    if (status !== 'pending') return;
    // The job queue tries a job that throws again, after its back-off.
    const message = `Webhook delivery ${id} failed: ${result}`;
    throw heldUntil ? new Postponed(message, heldUntil, true) : new Error(message);
  }
}
