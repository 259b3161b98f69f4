import { Injectable } from '@nestjs/common';
import { InputError } from '../../../engine/errors.js';
import type { BidderStatus } from '../../../protocol/bidder.js';
import { hashToken, newToken } from '../../platform/access/secret-token.js';
import type { Prisma } from '../../platform/database/generated/client.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { FloorsService } from '../../live/running/running-sales.service.js';
import { isHolder } from '../../floor/records.js';
import type { Step } from '../../floor/step.js';
import { dequeue, EMPTY_HANDED, finishTurn } from '../../floor/turns.js';
import { AuctionsService } from './auctions.service.js';
import type {
  InvitationPageDto,
  InvitationsQuery,
  InviteDto,
  IssuedInvitationDto,
  IssuedInvitationsDto,
} from './invitation.dto.js';
import { pageOf } from './page.dto.js';
import { addBidder, addSeats, invitationUrl, requireNotEnded } from './seats.js';

@Injectable()
export class InvitationsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
    private readonly floors: FloorsService,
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

  invite(
    auctionId: string,
    { segment, count, names }: InviteDto,
    by: string,
    baseUrl: string,
  ): Promise<IssuedInvitationsDto> {
    if (names && (count ?? names.length) !== names.length) {
      throw new InputError('count', `is ${count}, but there are ${names.length} names`);
    }
    const invited = names ?? Array<null>(count ?? 1).fill(null);
    return this.floors.of(auctionId).submit({
      act(step) {
        requireNotEnded(step);
        addSeats(step, segment, invited.length);
        step.log({ type: 'invited', by, segment, count: invited.length });
        return { data: invited.map((name) => addBidder(step, segment, name, baseUrl)) };
      },
    });
  }

  /** Only a hash of the old link is stored, so a lost one is replaced. The old one stops working. */
  reissue(id: string, bidderId: string, by: string, baseUrl: string): Promise<IssuedInvitationDto> {
    return this.floors.of(id).submit({
      bidderId,
      act(step) {
        const bidder = step.bidder(bidderId);
        if (!bidder.tokenHash) throw new Problem('conflict', 'This invitation has been revoked.');
        const token = newToken();
        step.log({ type: 'reissued', by, bidder: bidderId });
        step.save({ ...bidder, tokenHash: hashToken(token) });
        const { segment, name } = bidder;
        return { bidderId, segment, name, token, url: invitationUrl(baseUrl, token) };
      },
    });
  }

  revoke(auctionId: string, bidderId: string, by: string): Promise<void> {
    return this.floors
      .of(auctionId)
      .submit({ bidderId, act: (step) => revoke(step, bidderId, by) });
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

/** Ends whatever the bidder is in the middle of. What they have bought stands. */
function revoke(step: Step, bidderId: string, by: string): void {
  const bidder = step.bidder(bidderId);
  if (!bidder.tokenHash) return;
  if (isHolder(bidder)) finishTurn(step, bidder, EMPTY_HANDED, 'skipped', by);
  if (bidder.status === 'queued') dequeue(step, bidder);
  if (['invited', 'queued'].includes(bidder.status)) addSeats(step, bidder.segment, -1);
  step.log({ type: 'revoked', by, bidder: bidderId });
  step.save({ ...step.bidder(bidderId), tokenHash: null });
}
