/** The promises about orders, stock and mail. Like the other model, it shares no code with the rules. */
import type { AuctionDto } from '../../src/server/features/auctions/auction.dto.js';
import type { OrderDto } from '../../src/server/features/orders/order.dto.js';

export interface ShopRecord {
  /** What buyers and the seller were told was done. */
  purchases: { offerId: string; items: string[]; price: string }[];
  payments: { offerId: string; isAccepted: boolean }[];
  voids: string[];
  /** One that a crash cut off may or may not have been made. */
  changes: { item: string; change: number; isSure: boolean }[];
  auction: AuctionDto;
  orders: OrderDto[];
  audit: string;
  /** The recipient and the subject of each mail that arrived. */
  mail: string[];
}

const entriesOf = ({ audit }: ShopRecord): any[] =>
  audit
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const orderOf = ({ orders }: ShopRecord, id: string) =>
  orders.find(({ offerId }) => offerId === id);
const cents = (amount: string): number => Number(amount.replace('.', ''));

const PROMISES: Record<string, (shop: ShopRecord) => boolean> = {
  'no unit is ever held by two live orders': (shop) =>
    shop.auction.items.every(({ id, openingStock, stock, remaining }) => {
      const units = (items: string[]) => items.filter((item) => item === id).length;
      let free = openingStock;
      for (const { type, items, item, change } of entriesOf(shop)) {
        if (type === 'allocated') free -= units(items);
        if (type === 'voided') free += units(items);
        if (type === 'adjusted' && item === id) free += change;
        if (free < 0) return false;
      }
      const held = units(
        shop.orders.flatMap(({ payment, items }) => (payment === 'void' ? [] : items)),
      );
      return free === remaining && held + remaining === stock;
    }),
  'an acknowledged order is kept': (shop) =>
    shop.purchases.every(({ offerId, items, price }) => {
      const order = orderOf(shop, offerId);
      return order?.price === price && order.items.join() === items.join();
    }),
  'a payment that races its deadline has one outcome': (shop) =>
    shop.payments.every(({ offerId, isAccepted }) => {
      const { payment, settledAt, dueAt } = orderOf(shop, offerId) ?? {};
      const settlings = entriesOf(shop).filter(
        ({ type, offer }) => offer === offerId && (type === 'paid' || type === 'voided'),
      );
      const wasInTime = settledAt! < dueAt!;
      return (
        settlings.length === 1 &&
        payment === (isAccepted ? 'paid' : 'void') &&
        wasInTime === isAccepted
      );
    }),
  'an acknowledged void is kept': (shop) =>
    shop.voids.every((id) => orderOf(shop, id)?.payment === 'void'),
  'a change of stock is made once': (shop) =>
    [2, -1].every((size) => {
      const asked = shop.changes.filter(({ change }) => change === size);
      const made = entriesOf(shop).filter(({ change }) => change === size).length;
      return made >= asked.filter(({ isSure }) => isSure).length && made <= asked.length;
    }),
  'revenue leaves out what is void': ({ auction, orders }) =>
    cents(auction.revenue) ===
    orders.reduce((sum, { payment, price }) => sum + (payment === 'void' ? 0 : cents(price)), 0),
  'no queued mail is lost': ({ orders, mail }) =>
    orders.every(({ bidderEmail, reference, payment }) => {
      const has = (words: string) =>
        mail.some((each) => each.startsWith(bidderEmail!) && each.includes(words));
      return (
        has(`Your order ${reference}:`) && has(`${reference} is cancelled`) === (payment === 'void')
      );
    }),
};

export const brokenShopPromises = (shop: ShopRecord): string[] =>
  Object.keys(PROMISES).filter((promise) => !PROMISES[promise](shop));
