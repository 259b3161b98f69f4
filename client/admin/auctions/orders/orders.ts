import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { formatAmount } from '../../../../src/engine/market/money';
import type { Denomination } from '../../../shared/money';
import { api, type Schemas, unwrap } from '../../api/client';
import { bidderLabel } from '../auction';

export type Order = Schemas['OrderDto'];
export type Payment = Order['payment'];

/** Whatever the auction's status, as orders are paid and lapse after it has closed. */
export const ORDERS_REFRESH_MS = 3000;

export const readOrders = (
  id: string,
  query: { cursor?: string; limit: number; payment?: Payment; search?: string },
): Promise<Schemas['OrderPageDto']> =>
  unwrap(api.GET('/api/v1/auctions/{id}/orders', { params: { path: { id }, query } }));

export function useOrderTotals(id: string): UseQueryResult<Schemas['OrderTotalsDto']> {
  return useQuery({
    queryKey: ['auctions', id, 'order-totals'],
    queryFn: async () => (await readOrders(id, { limit: 1 })).totals,
    refetchInterval: ORDERS_REFRESH_MS,
  });
}

export const buyerOf = ({ bidderName, bidderEmail, bidderId }: Order): string =>
  bidderLabel(bidderName ?? bidderEmail, bidderId);

/** An order that lapses has no reason of its own, and the seller is asked for one. */
export const voidReasonOf = ({ reason, dueAt, settledAt }: Order): string | null =>
  reason ?? (dueAt && settledAt && settledAt >= dueAt ? 'Not paid in time' : null);

/** Every price has exactly the market's decimals, so they are added as whole numbers. */
export function totalOf(orders: { price: string }[], { decimals }: Denomination): string {
  const minor = orders.reduce((sum, { price }) => sum + BigInt(price.replace('.', '')), 0n);
  return formatAmount(minor, decimals);
}
