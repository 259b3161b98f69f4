import { Injectable } from '@nestjs/common';
import type { MailKind } from '../../live/mail/mails-owed.js';
import { ADD_MAIL_JOB } from '../../live/mail/mails-statement.js';
import type { Mail } from '../../platform/database/generated/client.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { pageOf } from '../../platform/http/page.dto.js';
import { AuctionsService } from '../auctions/auctions.service.js';
import { DraftingService } from './drafting.service.js';
import type { LetterDto, MailPageDto, MailQuery, MailStatus } from './mail.dto.js';

const RETRY = `
  WITH mail AS (
    UPDATE mails SET status = 'queued'
    WHERE id = $1::uuid AND status IN ('queued', 'failed', 'outbox') RETURNING *
  )
  SELECT count(${ADD_MAIL_JOB})::int FROM mail`;

/** An auction's mail, as its seller sees it. */
@Injectable()
export class MailLog {
  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
    private readonly drafting: DraftingService,
  ) {}

  async page(auctionId: string, { cursor, limit, status }: MailQuery): Promise<MailPageDto> {
    await this.auctions.find(auctionId);
    const rows = await this.prisma.mail.findMany({
      where: { auctionId, status, ...(cursor && { seq: { lt: BigInt(cursor) } }) },
      include: {
        bidder: { select: { name: true, email: true } },
        signUp: { select: { email: true } },
      },
      orderBy: { seq: 'desc' },
      take: limit + 1,
    });
    return pageOf(
      rows,
      limit,
      ({ seq }) => String(seq),
      ({ id, bidderId, bidder, subject, attempts, lastResult, ...row }) => ({
        id,
        kind: row.kind as MailKind,
        status: row.status as MailStatus,
        bidderId,
        bidderName: bidder?.name ?? null,
        address: row.address ?? bidder?.email ?? row.signUp?.email ?? null,
        subject,
        sendAt: row.sendAt.toISOString(),
        attempts,
        lastResult,
      }),
    );
  }

  /** For the seller to pass on by other means. */
  async open(auctionId: string, id: string, baseUrl: string): Promise<LetterDto> {
    const mail = await this.find(auctionId, id);
    if (mail.status === 'sent') {
      throw new Problem('conflict', "This mail was sent, and its link is the bidder's alone.");
    }
    const { to, staleness, write } = await this.drafting.draft(mail);
    if (staleness || !to) throw new Problem('conflict', `This mail is out of date. ${staleness}`);
    return { address: to.address, ...(await write(baseUrl)) };
  }

  /** At once, with a fresh run of retries. One that was sent is left alone. */
  async retry(auctionId: string, id: string): Promise<void> {
    await this.find(auctionId, id);
    await this.prisma.$queryRawUnsafe(RETRY, id);
  }

  private async find(auctionId: string, id: string): Promise<Mail> {
    const mail = await this.prisma.mail.findFirst({ where: { id, auctionId } });
    if (mail) return mail;
    throw new Problem('not_found', 'This auction has no such mail.');
  }
}
