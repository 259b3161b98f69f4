/** An order's rows, as an admin sees them. */
import type { Vocabulary } from '../../../engine/market/catalogue.js';
import { formatAmount } from '../../../engine/market/money.js';
import type { Payment } from '../../../protocol/bidder.js';
import type { Bidder, Order } from '../../platform/database/generated/client.js';
import type { OrderDto, PaymentDto } from './order.dto.js';

export const WITH_BUYER = {
  bidder: { select: { name: true, email: true, answers: true } },
  allocation: { select: { at: true } },
} as const;

type Buyer = Pick<Bidder, 'name' | 'email' | 'answers'>;

export function paymentOf(order: Order, { answers }: Pick<Bidder, 'answers'>): PaymentDto {
  return {
    reference: order.reference,
    payment: order.payment as Payment,
    dueAt: order.dueAt?.toISOString() ?? null,
    settledAt: order.settledAt?.toISOString() ?? null,
    reason: order.reason,
    answers: (answers ?? {}) as Record<string, string>,
  };
}

export function orderDtoOf(
  order: Order & { bidder: Buyer; allocation: { at: Date } },
  { decimals }: Vocabulary,
): OrderDto {
  return {
    offerId: order.id,
    bidderId: order.bidderId,
    bidderName: order.bidder.name,
    bidderEmail: order.bidder.email,
    items: order.items,
    price: formatAmount(order.price, decimals),
    at: order.allocation.at.toISOString(),
    ...paymentOf(order, order.bidder),
  };
}
