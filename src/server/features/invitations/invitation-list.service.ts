import { Injectable } from '@nestjs/common';
import type { BidderStatus } from '../../../protocol/bidder.js';
import { searchPattern } from '../../../protocol/search.js';
import { cameToNothing } from '../../../sale/commands/queue-rules.js';
import { PresenceService } from '../../live/presence/presence.service.js';
import { Prisma } from '../../platform/database/generated/client.js';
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
    const found = Prisma.sql`FROM bidders WHERE auction_id = ${auctionId}::uuid AND ${matching(search)}`;
    const [{ ids, total }] = await this.prisma.$queryRaw<{ ids: string[]; total: number }[]>`
      SELECT (SELECT count(*)::int ${found}) AS total, ARRAY(
        SELECT id::text ${found} AND serial > ${Number(cursor ?? 0)}::bigint
        ORDER BY serial LIMIT ${limit + 1}) AS ids`;
    const rows = await this.read(ids);
    const page = pageOf(
      rows,
      limit,
      ({ serial }) => serial,
      ({ shown }) => shown,
    );
    return { ...page, total };
  }

  async one(id: string): Promise<InvitationDto> {
    return (await this.read([id]))[0].shown;
  }

  private async read(ids: string[]): Promise<{ serial: number; shown: InvitationDto }[]> {
    const lastTurn = { ending: true, order: { select: { payment: true } } };
    const rows = await this.prisma.bidder.findMany({
      where: { id: { in: ids } },
      omit: { valuation: true, answers: true },
      include: { allocations: { select: lastTurn, orderBy: { turn: 'desc' }, take: 1 } },
      orderBy: { serial: 'asc' },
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

/** By a part of the name or the address, or by the start of the id. */
function matching(search = ''): Prisma.Sql {
  if (!search) return Prisma.sql`true`;
  const pattern = searchPattern(search);
  const named = Prisma.sql`(name ~ ${pattern} OR email ~ ${pattern})`;
  const digits = search.replaceAll('-', '');
  if (!/^[0-9a-f]{4,32}$/i.test(digits)) return named;
  const [first, last] = [digits.padEnd(32, '0'), digits.padEnd(32, 'f')];
  return Prisma.sql`(${named} OR id BETWEEN ${first}::uuid AND ${last}::uuid)`;
}
