import { Injectable } from '@nestjs/common';
import { InputError } from '../../../engine/errors.js';
import { parseValuationSpec } from '../../../engine/market/schema.js';
import type { ValuationSpec } from '../../../engine/market/spec.js';
import type { Allocation, BundleRequest } from '../../../protocol/bidder.js';
import { hashToken } from '../../platform/access/secret-token.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { PricingService } from '../pricing/pricing.service.js';
import type { Session } from '../broadcast/connected-bidders.js';
import { choose, join, leave, notOnOffer, quote, Unquoted } from '../../floor/bidder-actions.js';
import { FloorsService } from '../running/running-sales.service.js';
import type { BidderRecord } from '../../floor/records.js';
import type { Step } from '../../floor/step.js';

/** Everyone behind a bidder waits while their best bundle is searched for. */
export const LODGED_LIMITS = { characters: 256 * 1024, bids: 1000, clauses: 100 } as const;

const FIND_SESSION = `
  SELECT auction_id AS "auctionId", id AS "bidderId", token_hash AS "tokenHash"
  FROM bidders WHERE token_hash = $1`;

const badInvitation = (): Problem =>
  new Problem('unauthenticated', 'This invitation is not valid, or has been withdrawn.');

/** Serves the requests of bidders. */
@Injectable()
export class BiddingService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly floors: FloorsService,
    private readonly pricing: PricingService,
  ) {}

  async authenticate(token: unknown): Promise<Session> {
    if (typeof token !== 'string') throw badInvitation();
    const query = { name: 'find-session', text: FIND_SESSION, values: [hashToken(token)] };
    const [session] = (await this.prisma.pool.query<Session>(query)).rows;
    if (!session) throw badInvitation();
    return session;
  }

  join(session: Session, valuation?: object): Promise<void> {
    const lodged = valuation ? readLodged(valuation) : null;
    return this.act(session, (step, bidder) => join(step, bidder, lodged));
  }

  leave(session: Session): Promise<void> {
    return this.act(session, leave);
  }

  quote(session: Session, request: BundleRequest): Promise<{ price: string }> {
    return this.actWithPrice(session, (step, bidder, price) => quote(step, bidder, request, price));
  }

  choose(session: Session, request: BundleRequest): Promise<{ allocation: Allocation }> {
    return this.actWithPrice(session, (step, bidder, price) =>
      choose(step, bidder, request, price),
    );
  }

  /** The token is checked again at each request, so a withdrawn invitation buys nothing. */
  private act<T>(session: Session, action: (step: Step, bidder: BidderRecord) => T): Promise<T> {
    const { auctionId, bidderId, tokenHash } = session;
    return this.floors.of(auctionId).submit({
      bidderId,
      act(step) {
        const bidder = step.bidder(bidderId);
        if (bidder.tokenHash !== tokenHash) throw badInvitation();
        return action(step, bidder);
      },
    });
  }

  /** A bundle is priced between two steps, so that the auction never waits for a quote. */
  private async actWithPrice<T>(
    session: Session,
    action: (step: Step, bidder: BidderRecord, price?: number) => T | Unquoted,
  ): Promise<T> {
    for (let price: number | undefined; ;) {
      const result = await this.act(session, (step, bidder) => action(step, bidder, price));
      if (!(result instanceof Unquoted)) return result;
      const { market, situation, bundle } = result;
      const quoted = await this.pricing.quote(market, situation, bundle).catch((cause: unknown) => {
        // A policy's own message may tell of the samples, so it goes to the log and not the bidder.
        throw new Error('a quote failed', { cause });
      });
      if (quoted === null) throw notOnOffer();
      price = quoted;
    }
  }
}

function readLodged(input: object): ValuationSpec {
  const { characters, bids, clauses } = LODGED_LIMITS;
  const valuation = parseValuationSpec(input, 'valuation');
  const { weight, ...lodged } = valuation;
  const isTooLarge =
    (lodged.bids?.length ?? 0) > bids ||
    (lodged.xos?.length ?? 0) > clauses ||
    JSON.stringify(lodged).length > characters;
  if (!isTooLarge) return lodged;
  const most = `${bids} bids, ${clauses} clauses and ${characters / 1024} kB`;
  throw new InputError('valuation', `auto-buy takes at most ${most}`);
}
