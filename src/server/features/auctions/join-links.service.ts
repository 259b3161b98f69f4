import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { AuctionStatus, JoinLinkPreview } from '../../../protocol/bidder.js';
import { hashToken, newToken } from '../../platform/access/secret-token.js';
import type { Auction, JoinLink } from '../../platform/database/generated/client.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { FloorsService } from '../../live/running/running-sales.service.js';
import { hasEnded } from '../../floor/life-cycle.js';
import type { Step } from '../../floor/step.js';
import { AuctionsService } from './auctions.service.js';
import type {
  CreateJoinLinkDto,
  IssuedJoinLinkDto,
  JoinLinkDto,
  RedeemedJoinLinkDto,
  RedeemJoinLinkDto,
} from './invitation.dto.js';
import { addBidder, addSeats, requireNotEnded } from './seats.js';

const MAX_LINKS = 1000;

/** A link that anyone may use to take one of a capped number of invitations. */
@Injectable()
export class JoinLinksService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
    private readonly floors: FloorsService,
  ) {}

  async list(auctionId: string): Promise<JoinLinkDto[]> {
    await this.auctions.find(auctionId);
    const where = { auctionId };
    return (await this.prisma.joinLink.findMany({ where, orderBy: { createdAt: 'asc' } })).map(
      show,
    );
  }

  create(
    auctionId: string,
    { segment, cap }: CreateJoinLinkDto,
    by: string,
    baseUrl: string,
  ): Promise<IssuedJoinLinkDto> {
    return this.floors.of(auctionId).submit({
      async transact(step, tx) {
        requireNotEnded(step);
        if ((await tx.joinLink.count({ where: { auctionId } })) >= MAX_LINKS) {
          throw new Problem('limit_reached', `An auction may have ${MAX_LINKS} join links.`);
        }
        addSeats(step, segment, cap);
        const [id, token] = [randomUUID(), newToken()];
        step.log({ type: 'link-created', by, link: id, segment, cap });
        const data = { id, auctionId, segment, cap, tokenHash: hashToken(token) };
        return issued(await tx.joinLink.create({ data }), token, baseUrl);
      },
    });
  }

  reissue(auctionId: string, id: string, by: string, baseUrl: string): Promise<IssuedJoinLinkDto> {
    return this.change(auctionId, id, async (step, tx, link) => {
      if (!link.tokenHash) throw new Problem('conflict', 'This link has been revoked.');
      const token = newToken();
      step.log({ type: 'link-reissued', by, link: id });
      const data = { tokenHash: hashToken(token) };
      return issued(await tx.joinLink.update({ where: { id }, data }), token, baseUrl);
    });
  }

  /** Those who have already taken a place keep it. */
  revoke(auctionId: string, id: string, by: string): Promise<void> {
    return this.change(auctionId, id, async (step, tx, link) => {
      if (!link.tokenHash) return;
      addSeats(step, link.segment, link.used - link.cap);
      step.log({ type: 'link-revoked', by, link: id });
      await tx.joinLink.update({ where: { id }, data: { tokenHash: null } });
    });
  }

  async preview(token: string): Promise<JoinLinkPreview> {
    const { auction, cap, used } = await this.withToken(token);
    const status = auction.status as AuctionStatus;
    return { auctionId: auction.id, name: auction.name, status, placesLeft: cap - used };
  }

  async redeem({ token, name }: RedeemJoinLinkDto, baseUrl: string): Promise<RedeemedJoinLinkDto> {
    const seen = await this.withToken(token);
    // Anyone may ask, so a link that is used up is refused without holding up the auction.
    requirePlace(seen, seen.auction);
    return this.change(seen.auctionId, seen.id, async (step, tx, link) => {
      if (link.tokenHash !== seen.tokenHash) throw noSuchLink();
      requirePlace(link, step.auction);
      await tx.joinLink.update({ where: { id: link.id }, data: { used: link.used + 1 } });
      step.log({ type: 'invited', link: link.id, segment: link.segment, count: 1 });
      const invitation = addBidder(step, link.segment, name ?? null, baseUrl);
      return { token: invitation.token, url: invitation.url };
    });
  }

  private async withToken(token: string): Promise<JoinLink & { auction: Auction }> {
    const where = { tokenHash: hashToken(token) };
    const link = await this.prisma.joinLink.findUnique({ where, include: { auction: true } });
    if (!link) throw noSuchLink();
    return link;
  }

  private change<T>(
    auctionId: string,
    id: string,
    work: (step: Step, tx: Transaction, link: JoinLink) => Promise<T>,
  ): Promise<T> {
    return this.floors.of(auctionId).submit({
      async transact(step, tx) {
        const link = await tx.joinLink.findFirst({ where: { id, auctionId } });
        if (!link) throw noSuchLink();
        return work(step, tx, link);
      },
    });
  }
}

const noSuchLink = (): Problem =>
  new Problem('not_found', 'There is no such link, or it has been withdrawn.');

function requirePlace({ used, cap }: JoinLink, auction: { status: string }): void {
  if (hasEnded(auction)) throw new Problem('auction_ended', 'The sale has ended.');
  if (used >= cap) throw new Problem('limit_reached', 'All places on this link are taken.');
}

function show({ id, segment, cap, used, tokenHash, createdAt }: JoinLink): JoinLinkDto {
  return { id, segment, cap, used, revoked: !tokenHash, createdAt: createdAt.toISOString() };
}

function issued(link: JoinLink, token: string, baseUrl: string): IssuedJoinLinkDto {
  return { ...show(link), token, url: `${baseUrl}/join#${token}` };
}
