import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { linkOf, noSuchLink } from '../../../sale/state/sale.js';
import { extendedHash, requireLastRound, sharingToken } from '../../live/dealing/later-rounds.js';
import { RunningSales } from '../../live/running/running-sales.service.js';
import { hashToken, newToken } from '../../platform/access/secret-token.js';
import type { JoinLink } from '../../platform/database/generated/client.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { AuctionsService } from '../auctions/auctions.service.js';
import type { CreateJoinLinkDto, IssuedJoinLinkDto, JoinLinkDto } from './join-link.dto.js';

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
    { segment, cap, asksWho }: CreateJoinLinkDto,
    by: string,
    baseUrl: string,
  ): Promise<IssuedJoinLinkDto> {
    const [link, token] = [randomUUID(), newToken()];
    const tokenHash = hashToken(token);
    await this.sales
      .of(auctionId)
      .run({ type: 'create-link', by, link, segment, cap, tokenHash, asksWho: asksWho ?? false });
    return issued(await this.find(auctionId, link), token, baseUrl);
  }

  async reissue(
    auctionId: string,
    link: string,
    by: string,
    baseUrl: string,
  ): Promise<IssuedJoinLinkDto> {
    // Read first, so that nothing can fail between the old token's end and the new one's reply.
    const row = await this.find(auctionId, link);
    await requireLastRound(this.prisma, auctionId);
    const token = newToken();
    const hash = hashToken(token);
    const links = await this.sharingItsToken(row);
    const sale = await this.sales.of(auctionId).submit({
      transact: async (step) => {
        for (const id of links) {
          const tokenHash = id === link ? hash : extendedHash(hash, id);
          step.run({ type: 'reissue-link', by, link: id, tokenHash });
        }
        return step.sale;
      },
    });
    return issued({ ...row, used: linkOf(sale, link).used }, token, baseUrl);
  }

  async revoke(auctionId: string, id: string, by: string): Promise<void> {
    const links = await this.sharingItsToken(await this.find(auctionId, id));
    await this.sales.of(auctionId).submit({
      transact: async (step) => {
        for (const link of links) step.run({ type: 'revoke-link', by, link });
      },
    });
  }

  /** A class's link is a join link for each segment, and they are replaced or revoked together. */
  private async sharingItsToken({ id, auctionId, tokenHash }: JoinLink): Promise<string[]> {
    if (!tokenHash) return [id];
    const where = { auctionId, ...sharingToken(tokenHash) };
    return (await this.prisma.joinLink.findMany({ where })).map((link) => link.id);
  }

  private async find(auctionId: string, id: string): Promise<JoinLink> {
    const link = await this.prisma.joinLink.findFirst({ where: { id, auctionId } });
    if (!link) throw noSuchLink();
    return link;
  }
}

function show({ id, segment, cap, used, asksWho, tokenHash, createdAt }: JoinLink): JoinLinkDto {
  return {
    id,
    segment,
    cap,
    used,
    asksWho,
    revoked: !tokenHash,
    createdAt: createdAt.toISOString(),
  };
}

function issued(link: JoinLink, token: string, baseUrl: string): IssuedJoinLinkDto {
  return { ...show(link), token, url: `${baseUrl}/join#${token}` };
}
