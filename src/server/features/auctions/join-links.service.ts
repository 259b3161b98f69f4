import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { AuctionStatus, JoinLinkPreview } from '../../../protocol/bidder.js';
import { requirePlace } from '../../../sale/commands/invitation-rules.js';
import { linkOf, noSuchLink } from '../../../sale/state/sale.js';
import { RunningSales } from '../../live/running/running-sales.service.js';
import { hashToken, newToken } from '../../platform/access/secret-token.js';
import type { Auction, JoinLink } from '../../platform/database/generated/client.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { AuctionsService } from './auctions.service.js';
import type {
  CreateJoinLinkDto,
  IssuedJoinLinkDto,
  JoinLinkDto,
  RedeemedJoinLinkDto,
  RedeemJoinLinkDto,
} from './invitation.dto.js';
import { invitationUrl, newInvitee } from './invitee.js';

/** A link that anyone may use to take one of a capped number of invitations. */
@Injectable()
export class JoinLinksService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
    private readonly sales: RunningSales,
  ) {}

  async list(auctionId: string): Promise<JoinLinkDto[]> {
    await this.auctions.find(auctionId);
    const where = { auctionId };
    return (await this.prisma.joinLink.findMany({ where, orderBy: { createdAt: 'asc' } })).map(
      show,
    );
  }

  async create(
    auctionId: string,
    { segment, cap }: CreateJoinLinkDto,
    by: string,
    baseUrl: string,
  ): Promise<IssuedJoinLinkDto> {
    const [link, token] = [randomUUID(), newToken()];
    const tokenHash = hashToken(token);
    await this.sales.of(auctionId).run({ type: 'create-link', by, link, segment, cap, tokenHash });
    return this.issued(link, token, baseUrl);
  }

  async reissue(
    auctionId: string,
    link: string,
    by: string,
    baseUrl: string,
  ): Promise<IssuedJoinLinkDto> {
    const token = newToken();
    await this.sales
      .of(auctionId)
      .run({ type: 'reissue-link', by, link, tokenHash: hashToken(token) });
    return this.issued(link, token, baseUrl);
  }

  async revoke(auctionId: string, link: string, by: string): Promise<void> {
    await this.sales.of(auctionId).run({ type: 'revoke-link', by, link });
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
    const invitee = newInvitee(name ?? null);
    await this.sales
      .of(seen.auctionId)
      .run({ type: 'use-link', link: seen.id, invitee }, (sale) => {
        if (linkOf(sale, seen.id).tokenHash !== seen.tokenHash) throw noSuchLink();
      });
    return { token: invitee.token, url: invitationUrl(baseUrl, invitee.token) };
  }

  private async withToken(token: string): Promise<JoinLink & { auction: Auction }> {
    const where = { tokenHash: hashToken(token) };
    const link = await this.prisma.joinLink.findUnique({ where, include: { auction: true } });
    if (!link) throw noSuchLink();
    return link;
  }

  private async issued(id: string, token: string, baseUrl: string): Promise<IssuedJoinLinkDto> {
    const link = await this.prisma.joinLink.findUniqueOrThrow({ where: { id } });
    return { ...show(link), token, url: `${baseUrl}/join#${token}` };
  }
}

function show({ id, segment, cap, used, tokenHash, createdAt }: JoinLink): JoinLinkDto {
  return { id, segment, cap, used, revoked: !tokenHash, createdAt: createdAt.toISOString() };
}
