import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { expectedBidders } from '../../../engine/market/catalogue.js';
import { extendedHash } from '../../live/dealing/later-rounds.js';
import { RunningSales } from '../../live/running/running-sales.service.js';
import { hashToken, newToken } from '../../platform/access/secret-token.js';
import { requireDealing } from './comparisons.service.js';

export const CLASS_PLACES = 200;

/** One link for a whole class, which deals those who use it to the segments in proportion. */
@Injectable()
export class ClassLinkService {
  constructor(private readonly sales: RunningSales) {}

  /** Makes a join link for each segment, and gives the token that they share. */
  async create(auctionId: string, by: string): Promise<string> {
    const token = newToken();
    const hash = hashToken(token);
    await this.sales.of(auctionId).submit({
      transact: async (step) => {
        const { auction, market } = step.sale;
        requireDealing(auction);
        const { segments, order } = market.catalogue;
        // A fixed order waits for every place, so it gets none to spare.
        const scale = order ? 1 : CLASS_PLACES / expectedBidders(market.catalogue);
        segments.forEach(({ id: segment, count }, at) => {
          const link = randomUUID();
          const tokenHash = at === 0 ? hash : extendedHash(hash, link);
          const cap = Math.ceil(count * scale);
          step.run({ type: 'create-link', by, link, segment, cap, tokenHash });
        });
      },
    });
    return token;
  }
}
