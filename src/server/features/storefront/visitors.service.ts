import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { laterRoundSql } from '../../live/dealing/later-rounds.js';
import { hashToken } from '../../platform/access/secret-token.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { StorefrontsService } from './storefronts.service.js';

/** How far behind `left` may be. An edit shows at once, since its version is in the key. */
const FRESH_MS = 1000;
const CACHED_BYTES = 128 * 1024 * 1024;

/** The token may be an invitation's, a mailed link's, a sign-up's or a join link's. */
const FIND_AUCTION = `
  SELECT id, concat_ws(' ', id, market_id, version) AS key
  FROM auctions LEFT JOIN storefronts ON auction_id = id
  WHERE id = (SELECT coalesce(${laterRoundSql('own')}, own.id) FROM auctions own WHERE own.id = (
    SELECT auction_id FROM bidders WHERE token_hash = $1
    UNION ALL SELECT auction_id FROM join_links WHERE token_hash = $1
    UNION ALL SELECT auction_id FROM spare_tokens AS spare JOIN bidders ON bidders.id = bidder_id
      WHERE spare.token_hash = $1 AND invitation_hash = bidders.token_hash
    UNION ALL SELECT auction_id FROM spare_tokens AS spare
      JOIN sign_ups ON sign_ups.id = sign_up_id JOIN join_links ON join_links.id = link_id
      WHERE spare.token_hash = $1
    LIMIT 1))`;

export interface StorefrontBody {
  json: Buffer;
  gzipped: Buffer;
}

/** Shows a storefront to whoever holds a link. A crowd costs a query each, and shares one body. */
@Injectable()
export class VisitorsService {
  private readonly bodies = new LRUCache<string, StorefrontBody, string>({
    ttl: FRESH_MS,
    ttlAutopurge: true,
    maxSize: CACHED_BYTES,
    sizeCalculation: ({ json, gzipped }) => json.length + gzipped.length,
    ignoreFetchAbort: true,
    fetchMethod: (_key, _stale, { context: auctionId }) => this.write(auctionId),
  });

  constructor(
    private readonly prisma: PrismaService,
    private readonly storefronts: StorefrontsService,
  ) {}

  async storefrontFor(token: string): Promise<StorefrontBody> {
    const query = { name: 'find-storefront', text: FIND_AUCTION, values: [hashToken(token)] };
    const [found] = (await this.prisma.pool.query<{ id: string; key: string }>(query)).rows;
    if (!found) throw new Problem('not_found', 'This link is not valid, or has been revoked.');
    return this.bodies.forceFetch(found.key, { context: found.id });
  }

  private async write(auctionId: string): Promise<StorefrontBody> {
    const json = Buffer.from(JSON.stringify(await this.storefronts.get(auctionId)));
    return { json, gzipped: await promisify(gzip)(json) };
  }
}
