/** One item, and bidders who value it at 10, 20, 30 or 40 with equal chances. */
export function seatMarket(stock: number, count: number, more: object = {}): object {
  const values = [10, 20, 30, 40].map((seat) => ({ unitDemand: { seat } }));
  return {
    currency: 'USD',
    items: [{ id: 'seat', stock, reserve: 1 }],
    segments: [{ id: 'fan', count, values }],
    policy: { kind: 'optimal' },
    ...more,
  };
}
