import { Injectable } from '@nestjs/common';
import { InputError } from '../../../engine/errors.js';
import { bundleOf } from '../../../engine/market/bundle.js';
import { indexOfId } from '../../../engine/market/catalogue.js';
import { formatAmount } from '../../../engine/market/money.js';
import { parseValuationSpec } from '../../../engine/market/schema.js';
import type { ValuationSpec } from '../../../engine/market/spec.js';
import type { Allocation, BundleRequest, CheckoutReply } from '../../../protocol/bidder.js';
import { turnOf } from '../../../sale/commands/choice-rules.js';
import type { Command } from '../../../sale/commands/commands.js';
import { Unpriced } from '../../../sale/commands/prices.js';
import { bidderOf, type Sale } from '../../../sale/state/sale.js';
import { knownPrice } from '../../../sale/state/turn.js';
import { hashToken } from '../../platform/access/secret-token.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { receiptOf } from '../broadcast/bidder-view.js';
import { stillHolds, type Session } from '../broadcast/connected-bidders.js';
import { PricingService } from '../pricing/pricing.service.js';
import { laterRoundSql, sharingToken } from '../dealing/later-rounds.js';
import { RunningSales } from '../running/running-sales.service.js';

/** Everyone behind a bidder waits while their best bundle is searched for. */
export const LODGED_LIMITS = { characters: 256 * 1024, bids: 1000, clauses: 100 } as const;

const FIND_SESSION = `
  SELECT auction_id AS "auctionId", id AS "bidderId", token_hash AS "tokenHash",
    token_hash <> $1 AS "isSpare", email,
    (SELECT ${laterRoundSql('a')} FROM auctions a WHERE a.id = auction_id) AS "laterRound"
  FROM bidders
  WHERE token_hash = coalesce((SELECT invitation_hash FROM spare_tokens WHERE token_hash = $1), $1)`;

const badInvitation = (): Problem =>
  new Problem('unauthenticated', 'This invitation is not valid, or has been withdrawn.');

/** Serves the requests of bidders. */
@Injectable()
export class BiddingService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly sales: RunningSales,
    private readonly pricing: PricingService,
  ) {}

  async authenticate(token: unknown): Promise<Session> {
    if (typeof token !== 'string') throw badInvitation();
    const query = { name: 'find-session', text: FIND_SESSION, values: [hashToken(token)] };
    const [found] = (await this.prisma.pool.query<Session & { laterRound: string | null }>(query))
      .rows;
    if (!found) throw badInvitation();
    const { laterRound, ...session } = found;
    return laterRound ? this.carriedOn(session, laterRound) : session;
  }

  async join(
    session: Session,
    { valuation, ...checkout }: { valuation?: object } & CheckoutReply,
  ): Promise<void> {
    const lodged = valuation ? readLodged(valuation) : null;
    await this.run(session, {
      type: 'join',
      bidder: session.bidderId,
      valuation: lodged,
      checkout,
    });
  }

  async leave(session: Session): Promise<void> {
    await this.run(session, { type: 'leave', bidder: session.bidderId });
  }

  async quote(session: Session, { offerId, items }: BundleRequest): Promise<{ price: string }> {
    const bidder = session.bidderId;
    const { turns, market } = await this.run(session, {
      type: 'quote',
      bidder,
      offer: offerId,
      items,
    });
    const price = knownPrice(turns.get(bidder)!, bundleOf(market.catalogue, items, 'items'))!;
    return { price: formatAmount(price, market.catalogue.decimals) };
  }

  /** These follow from the offer alone, so asking changes nothing and is not recorded. */
  async itemPrices(
    session: Session,
    { offerId, items }: BundleRequest,
  ): Promise<{ prices: (string | null)[] }> {
    const { auctionId, bidderId } = session;
    const { market, turn } = await this.sales.of(auctionId).submit({
      bidderIds: [bidderId],
      act({ sale, now }) {
        checkInvitation(session, sale);
        return { market: sale.market, turn: turnOf(sale, bidderId, offerId, now) };
      },
    });
    const { catalogue } = market;
    const indexes = items.map((id, at) => indexOfId(catalogue.items, id, 'item', `items[${at}]`));
    const prices = await this.pricing
      .itemPrices(market, turn.terms.situation, indexes)
      .catch(hideCause);
    const written = (price: number | null): string | null =>
      price === null ? null : formatAmount(price, catalogue.decimals);
    return { prices: prices.map(written) };
  }

  async choose(
    session: Session,
    { offerId, items, ...checkout }: BundleRequest & CheckoutReply,
  ): Promise<{ allocation: Allocation }> {
    const bidder = session.bidderId;
    const sale = await this.run(session, {
      type: 'choose',
      bidder,
      offer: offerId,
      items,
      checkout,
    });
    return { allocation: receiptOf(sale.market.catalogue, bidderOf(sale, bidder).lastResult!) };
  }

  /** The same person in a later round. A mailed link holds only while their address is the same. */
  private async carriedOn(
    { tokenHash, isSpare, email }: Session,
    auctionId: string,
  ): Promise<Session> {
    const bidder = await this.prisma.bidder.findFirst({
      where: { auctionId, ...sharingToken(tokenHash), ...(isSpare && { email }) },
    });
    if (!bidder?.tokenHash) throw badInvitation();
    return { auctionId, bidderId: bidder.id, tokenHash: bidder.tokenHash, isSpare, email };
  }

  /** A bundle is priced between two steps, so that the sale never waits for a quote. */
  private async run(session: Session, command: Command): Promise<Sale> {
    for (;;) {
      const running = this.sales.of(session.auctionId);
      try {
        return await running.run(command, (sale) => checkInvitation(session, sale));
      } catch (error) {
        if (!(error instanceof Unpriced && error.quote)) throw error;
        await running.priceBundle(error.quote).catch(hideCause);
      }
    }
  }
}

/** The token is checked again at each request, so a withdrawn invitation buys nothing. */
function checkInvitation(session: Session, sale: Sale): void {
  if (!stillHolds(session, bidderOf(sale, session.bidderId))) throw badInvitation();
}

/** A policy's own message may tell of the samples, so it goes to the log and not the bidder. */
function hideCause(cause: unknown): never {
  throw new Error('a quote failed', { cause });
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
