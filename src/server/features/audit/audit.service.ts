import { Injectable } from '@nestjs/common';
import type { QueueOrder, SaleFormat } from '../../../protocol/bidder.js';
import {
  AUDIT_FORMAT,
  AUDIT_VERSION,
  named,
  type AuditHeader,
} from '../../../sale/record/entries.js';
import { hasEnded } from '../../../sale/state/auction.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { AuctionsService } from '../auctions/auctions.service.js';

const PAGE = 500;

@Injectable()
export class AuditService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
  ) {}

  /** The audit file, in parts. It holds the seed, so nobody has it while bidders could use it. */
  async file(auctionId: string): Promise<AsyncIterable<string>> {
    const { auction, market } = await this.auctions.find(auctionId);
    if (!hasEnded(auction)) {
      throw new Problem('conflict', 'The audit file reveals the seed, so it comes after closing.');
    }
    if (!auction.commitment)
      throw new Problem('conflict', 'This auction never opened, so it has no record.');
    const header: Omit<AuditHeader, 'market'> = {
      format: AUDIT_FORMAT,
      version: AUDIT_VERSION,
      auctionId,
      engine: market.engine,
      order: auction.queueOrder as QueueOrder,
      ...named(auction.format as SaleFormat),
      seed: market.seed,
      salt: market.salt,
    };
    const marketText = await this.auctions.marketText(auctionId);
    const firstLine = withMember(JSON.stringify(header), 'market', marketText);
    return this.lines(firstLine, auctionId, auction.seq);
  }

  private async *lines(header: string, auctionId: string, last: number): AsyncGenerator<string> {
    yield header;
    for (let after = 0; after < last; after += PAGE) {
      const entries = await this.prisma.auditEntry.findMany({
        where: { auctionId, seq: { gt: after, lte: Math.min(last, after + PAGE) } },
        orderBy: { seq: 'asc' },
      });
      yield entries.map(({ body, hash }) => withMember(body, 'hash', `"${hash}"`)).join('');
    }
  }
}

/** Joins text to text, so that what was hashed is passed on byte for byte. */
function withMember(object: string, key: string, value: string): string {
  return `${object.slice(0, -1)},"${key}":${value}}\n`;
}
