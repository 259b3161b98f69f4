import { Injectable } from '@nestjs/common';
import type { BidderStatus } from '../../../protocol/bidder.js';
import { cameToNothing } from '../../../sale/commands/queue-rules.js';
import { PresenceService } from '../../live/presence/presence.service.js';
import { containing } from '../../platform/database/containing.js';
import type { Prisma } from '../../platform/database/generated/client.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { pageOf } from '../../platform/http/page.dto.js';
import { AuctionsService } from '../auctions/auctions.service.js';
import type { InvitationDto, InvitationPageDto, InvitationsQuery } from './invitation.dto.js';

/** Invitations as an admin sees them. */
@Injectable()
export class InvitationList {
  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
    private readonly presence: PresenceService,
  ) {}

  async page(auctionId: string, query: InvitationsQuery): Promise<InvitationPageDto> {
    await this.auctions.find(auctionId);
    const { cursor, limit, search } = query;
    const where = { auctionId, ...(search && matching(search)) };
    const rows = await this.read({ ...where, serial: { gt: Number(cursor ?? 0) } }, limit + 1);
    const page = pageOf(
      rows,
      limit,
      ({ serial }) => serial,
      ({ shown }) => shown,
    );
    return { ...page, total: await this.prisma.bidder.count({ where }) };
  }

  async one(id: string): Promise<InvitationDto> {
    return (await this.read({ id }, 1))[0].shown;
  }

  private async read(
    where: Prisma.BidderWhereInput,
    take: number,
  ): Promise<{ serial: number; shown: InvitationDto }[]> {
    const lastTurn = { ending: true, order: { select: { payment: true } } };
    const rows = await this.prisma.bidder.findMany({
      where,
      omit: { valuation: true, answers: true },
      include: { allocations: { select: lastTurn, orderBy: { turn: 'desc' }, take: 1 } },
      orderBy: { serial: 'asc' },
      take,
    });
    const online = await this.presence.online(rows.map(({ id }) => id));
    return rows.map(
      ({ id, serial, segment, name, email, status, allocations: [last], ...row }) => ({
        serial,
        shown: {
          bidderId: id,
          segment,
          name,
          email,
          status: status as BidderStatus,
          online: online.get(id) ?? false,
          mayHaveAnotherTurn:
            status === 'done' &&
            row.tokenHash !== null &&
            cameToNothing(last?.ending, last?.order?.payment),
          revoked: row.tokenHash === null,
          createdAt: row.createdAt.toISOString(),
        },
      }),
    );
  }
}

function matching(search: string): Prisma.BidderWhereInput {
  const named = [{ name: containing(search) }, { email: containing(search) }];
  const digits = search.replaceAll('-', '');
  if (!/^[0-9a-f]{4,32}$/i.test(digits)) return { OR: named };
  const filled = (digit: string): string =>
    digits.padEnd(32, digit).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  return { OR: [...named, { id: { gte: filled('0'), lte: filled('f') } }] };
}
