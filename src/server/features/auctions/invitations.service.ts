import { Injectable } from '@nestjs/common';
import { InputError } from '../../../engine/errors.js';
import type { BidderStatus } from '../../../protocol/bidder.js';
import { bidderOf } from '../../../sale/state/sale.js';
import { RunningSales } from '../../live/running/running-sales.service.js';
import { hashToken, newToken } from '../../platform/access/secret-token.js';
import type { Prisma } from '../../platform/database/generated/client.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { AuctionsService } from './auctions.service.js';
import type {
  InvitationPageDto,
  InvitationsQuery,
  InviteDto,
  IssuedInvitationDto,
  IssuedInvitationsDto,
} from './invitation.dto.js';
import { invitationUrl, newInvitee } from './invitee.js';
import { pageOf } from './page.dto.js';

@Injectable()
export class InvitationsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
    private readonly sales: RunningSales,
  ) {}

  async list(auctionId: string, query: InvitationsQuery): Promise<InvitationPageDto> {
    await this.auctions.find(auctionId);
    const { cursor, limit, search } = query;
    const where = { auctionId, ...(search && matching(search)) };
    const rows = await this.prisma.bidder.findMany({
      where: { ...where, serial: { gt: Number(cursor ?? 0) } },
      omit: { valuation: true },
      orderBy: { serial: 'asc' },
      take: limit + 1,
    });
    const page = pageOf(
      rows,
      limit,
      ({ serial }) => serial,
      ({ id, segment, name, status, tokenHash, createdAt }) => ({
        bidderId: id,
        segment,
        name,
        status: status as BidderStatus,
        revoked: tokenHash === null,
        createdAt: createdAt.toISOString(),
      }),
    );
    return { ...page, total: await this.prisma.bidder.count({ where }) };
  }

  async invite(
    auctionId: string,
    { segment, count, names }: InviteDto,
    by: string,
    baseUrl: string,
  ): Promise<IssuedInvitationsDto> {
    if (names && (count ?? names.length) !== names.length) {
      throw new InputError('count', `is ${count}, but there are ${names.length} names`);
    }
    const invitees = (names ?? Array<null>(count ?? 1).fill(null)).map(newInvitee);
    await this.sales
      .of(auctionId)
      .run({ type: 'invite', by, segment, count: invitees.length, invitees });
    return {
      data: invitees.map(({ id: bidderId, name, token }) => ({
        bidderId,
        segment,
        name,
        token,
        url: invitationUrl(baseUrl, token),
      })),
    };
  }

  /** Only a hash of the old link is stored, so a lost one is replaced. The old one stops working. */
  async reissue(
    id: string,
    bidderId: string,
    by: string,
    baseUrl: string,
  ): Promise<IssuedInvitationDto> {
    const token = newToken();
    const tokenHash = hashToken(token);
    const sale = await this.sales.of(id).run({ type: 'reissue', by, bidder: bidderId, tokenHash });
    const { segment, name } = bidderOf(sale, bidderId);
    return { bidderId, segment, name, token, url: invitationUrl(baseUrl, token) };
  }

  async revoke(auctionId: string, bidderId: string, by: string): Promise<void> {
    await this.sales.of(auctionId).run({ type: 'revoke', by, bidder: bidderId });
  }
}

function matching(search: string): Prisma.BidderWhereInput {
  const name = { contains: search.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' as const };
  const digits = search.replaceAll('-', '');
  if (!/^[0-9a-f]{4,32}$/i.test(digits)) return { name };
  const filled = (digit: string): string =>
    digits.padEnd(32, digit).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  return { OR: [{ name }, { id: { gte: filled('0'), lte: filled('f') } }] };
}
