import { Injectable } from '@nestjs/common';
import { InputError } from '../../../engine/errors.js';
import { formatAmount } from '../../../engine/market/money.js';
import type { Payment } from '../../../protocol/bidder.js';
import { searchPattern } from '../../../protocol/search.js';
import { Refusal } from '../../../sale/refusal.js';
import { RunningSales } from '../../live/running/running-sales.service.js';
import type { Order } from '../../platform/database/generated/client.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { pageOf } from '../../platform/http/page.dto.js';
import { AuctionsService } from '../auctions/auctions.service.js';
import { orderDtoOf, WITH_BUYER } from './order-view.js';
import type { OrderDto, OrderPageDto, OrdersQuery, OrderTotalDto } from './order.dto.js';

@Injectable()
export class OrdersService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
    private readonly sales: RunningSales,
  ) {}

  async list(auctionId: string, query: OrdersQuery): Promise<OrderPageDto> {
    const { catalogue } = (await this.auctions.find(auctionId)).market;
    const { cursor, limit, payment, search } = query;
    const rows = await this.prisma.order.findMany({
      where: {
        auctionId,
        payment,
        number: { gt: Number(cursor ?? 0) },
        ...(search && { id: { in: await this.found(auctionId, search, query) } }),
      },
      include: WITH_BUYER,
      orderBy: { number: 'asc' },
      take: limit + 1,
    });
    const groups = await this.prisma.order.groupBy({
      by: 'payment',
      where: { auctionId },
      _count: true,
      _sum: { price: true },
    });
    const totalOf = (of: Payment): OrderTotalDto => {
      const group = groups.find((each) => each.payment === of);
      const amount = formatAmount(group?._sum.price ?? 0n, catalogue.decimals);
      return { count: group?._count ?? 0, amount };
    };
    return {
      ...pageOf(
        rows,
        limit,
        ({ number }) => number,
        (row) => orderDtoOf(row, catalogue),
      ),
      totals: { due: totalOf('due'), paid: totalOf('paid'), void: totalOf('void') },
    };
  }

  async pay(auctionId: string, offer: string, by: string): Promise<OrderDto> {
    const { bidderId: bidder } = await this.find(auctionId, offer);
    await this.sales.of(auctionId).run({ type: 'pay', by, bidder, offer });
    return (await this.show(auctionId, [offer]))[0];
  }

  async void(
    auctionId: string,
    offer: string,
    reason: string | null,
    by: string,
  ): Promise<OrderDto> {
    const { bidderId: bidder } = await this.find(auctionId, offer);
    await this.sales.of(auctionId).run({ type: 'void', by, bidder, offer, reason });
    return (await this.show(auctionId, [offer]))[0];
  }

  /** All of them, or none. */
  async payMany(auctionId: string, given: string[], by: string): Promise<OrderDto[]> {
    await this.auctions.find(auctionId);
    const references = given.map((reference) => reference.trim().toUpperCase());
    const where = { auctionId, reference: { in: references } };
    const found = await this.prisma.order.findMany({ where });
    const byReference = new Map(found.map((order) => [order.reference, order]));
    const orders = references.map((reference, at) => {
      const order = byReference.get(reference);
      if (order) return order;
      throw new InputError(`references[${at}]`, `this auction has no order ${reference}`);
    });
    await this.sales.of(auctionId).submit({
      bidderIds: orders.map(({ bidderId }) => bidderId),
      async transact(step) {
        for (const [at, { id: offer, bidderId: bidder, reference }] of orders.entries()) {
          try {
            step.run({ type: 'pay', by, bidder, offer });
          } catch (error) {
            if (!(error instanceof Refusal)) throw error;
            const detail = `Order ${reference} is void, so none was marked as paid.`;
            throw new Problem(error.code, detail, `references[${at}]`);
          }
        }
      },
    });
    return this.show(
      auctionId,
      orders.map(({ id }) => id),
    );
  }

  /** The ids of one page of the orders whose reference or buyer holds `search`. */
  private async found(auctionId: string, search: string, query: OrdersQuery): Promise<string[]> {
    const { cursor, limit, payment = null } = query;
    const pattern = searchPattern(search);
    const rows = await this.prisma.$queryRaw<{ id: string }[]>`
      SELECT o.id FROM orders o JOIN bidders b ON b.id = o.bidder_id
      WHERE o.auction_id = ${auctionId}::uuid AND o.number > ${Number(cursor ?? 0)}::bigint
        AND o.payment = coalesce(${payment}, o.payment)
        AND (o.reference ~ ${pattern} OR b.name ~ ${pattern} OR b.email ~ ${pattern})
      ORDER BY o.number LIMIT ${limit + 1}`;
    return rows.map(({ id }) => id);
  }

  private async find(auctionId: string, id: string): Promise<Order> {
    const order = await this.prisma.order.findFirst({ where: { id, auctionId } });
    if (order) return order;
    throw new Problem('not_found', 'Nothing was bought from such an offer in this auction.');
  }

  private async show(auctionId: string, ids: string[]): Promise<OrderDto[]> {
    const { catalogue } = (await this.auctions.find(auctionId)).market;
    const rows = await this.prisma.order.findMany({
      where: { id: { in: ids } },
      include: WITH_BUYER,
      orderBy: { number: 'asc' },
    });
    return rows.map((row) => orderDtoOf(row, catalogue));
  }
}
