import { setTimeout as sleep } from 'node:timers/promises';
import { createRandom, type Random } from '../../src/engine/random.js';
import type { BidderState, SaleFormat } from '../../src/protocol/bidder.js';
import { waitFor } from '../support/wait.js';
import type { Rig } from './rig.js';
import type { ShopRecord } from './shop-model.js';
import { Tab } from './tab.js';

const SHOPPERS = 6;
const PAY_SECONDS = 1;
const ITEMS = ['a', 'b'];

/**
 * An auction in which three units go round and round. Its seller takes payments at the last
 * moment, voids orders, changes the stock and gives buyers another turn, until told to stop.
 */
export class Shop {
  readonly told: Pick<ShopRecord, 'purchases' | 'payments' | 'voids' | 'changes'> = {
    purchases: [],
    payments: [],
    voids: [],
    changes: [],
  };
  failure?: Error;
  private readonly tabs: Tab[] = [];
  private readonly dealings = new Set<Promise<unknown>>();
  private isClosing = false;

  private constructor(
    private readonly rig: Rig,
    private readonly path: string,
    private readonly random: Random,
  ) {}

  static async open(rig: Rig, format: SaleFormat, seed: string): Promise<Shop> {
    const values = [{ unitDemand: { a: { uniform: [20, 60] }, b: { uniform: [20, 60] } } }];
    const market = {
      name: 'Made-up lots',
      items: [
        { id: 'a', stock: 1, reserve: 5 },
        { id: 'b', stock: 2, reserve: 5 },
      ],
      segments: [{ id: 'all', count: SHOPPERS, values }],
      pricing: { samples: 30 },
    };
    const terms = { format, staysOpen: true, turnSeconds: 600, payWithinSeconds: PAY_SECONDS };
    const path = `auctions/${(await rig.admin('POST', 'auctions', { market, ...terms })).id}`;
    const people = Array.from({ length: SHOPPERS }, (_, at) => ({
      email: `${format}.${seed}.${at}@example.com`,
    }));
    const { data } = await rig.admin('POST', `${path}/invitations`, { segment: 'all', people });
    const shop = new Shop(rig, path, createRandom(seed, format));
    await Promise.all(data.map(({ token, bidderId }: any) => shop.admit(token, bidderId)));
    await rig.admin('POST', `${path}/open`);
    return shop;
  }

  async close(): Promise<void> {
    const { rig, path } = this;
    this.isClosing = true;
    while (this.dealings.size > 0) await Promise.all(this.dealings);
    await rig.admin('POST', `${path}/close`);
    this.abandon();
    await waitFor(async () => (await rig.admin('GET', `${path}/orders`)).totals.due.count === 0);
    if (this.failure) throw this.failure;
  }

  /** Once it is closed and its mail has gone. */
  async record(): Promise<ShopRecord> {
    const { rig, path } = this;
    return {
      ...this.told,
      auction: await rig.admin('GET', path),
      orders: (await rig.admin('GET', `${path}/orders?limit=1000`)).data,
      audit: await rig.admin('GET', `${path}/audit`),
      mail: rig.mail,
    };
  }

  abandon(): void {
    this.isClosing = true;
    for (const tab of this.tabs.splice(0)) tab.close();
  }

  private admit(token: string, bidderId: string): Promise<unknown> {
    const seen = new Set<string>();
    const onState = ({ offer }: BidderState) => {
      if (!offer || seen.has(offer.id) || this.isClosing) return;
      seen.add(offer.id);
      const dealing: Promise<unknown> = this.deal(tab, bidderId, offer.id, offer.available)
        .catch((error) => (this.failure ??= error))
        .finally(() => this.dealings.delete(dealing));
      this.dealings.add(dealing);
    };
    const tab = new Tab(token, () => this.rig.anyServer(this.random()).url, onState);
    this.tabs.push(tab);
    return tab.request('join', {});
  }

  private async deal(
    tab: Tab,
    bidderId: string,
    offerId: string,
    available: Record<string, number>,
  ) {
    const { rig, path, random, told } = this;
    const inStock = ITEMS.filter((id) => available[id] > 0);
    const items = [inStock[Math.floor(random() * inStock.length)]];
    const answer = await tab.request('choose', { offerId, items });
    if (!answer.ok) {
      if (answer.error.code !== 'sold_out') throw new Error(JSON.stringify(answer));
      await tab.request('choose', { offerId, items: [] });
      return tab.request('join', {});
    }
    told.purchases.push({ offerId, items, price: answer.allocation!.price });
    const order = `${path}/allocations/${offerId}`;
    const fate = random();
    // However the faults fall, a shop's first order lapses and its second is paid in time.
    const number = told.purchases.length;
    if (fate < 0.25 && number > 2) {
      await rig.admin('POST', `${order}/void`);
      told.voids.push(offerId);
    } else {
      // At once, or from a little before the deadline to a little after it.
      const dueMs = Date.parse(answer.allocation!.at) + 1000 * PAY_SECONDS;
      if (number === 1) await this.untilLapsed(offerId);
      else if (number > 2 && fate > 0.45)
        await sleep(Math.max(0, dueMs - Date.now() + 200 * random() - 150));
      const isAccepted = !(await rig.admin('POST', `${order}/paid`)).code;
      told.payments.push({ offerId, isAccepted });
      if (isAccepted) return this.restock(items[0], offerId);
    }
    await rig.admin('POST', `${path}/invitations/${bidderId}/readmit`);
    return tab.request('join', {});
  }

  private async untilLapsed(offerId: string): Promise<void> {
    const path = `${this.path}/orders?payment=void`;
    const voided = async () => (await this.rig.admin('GET', path)).data;
    await waitFor(async () => (await voided()).some((order: any) => order.offerId === offerId));
  }

  /** Replaces what was paid for, by adding two units and trying to withdraw one. */
  private async restock(item: string, key: string): Promise<void> {
    for (const change of [2, -1]) {
      const told = { item, change, isSure: false };
      const path = `${this.path}/stock`;
      const { code } = await this.rig
        .admin('POST', path, { item, change }, `${key}${change}`)
        .catch((error) => {
          if (!error.message.includes('request_interrupted')) throw error;
          return { code: 'request_interrupted' };
        });
      if (code !== 'conflict') this.told.changes.push({ ...told, isSure: !code });
    }
  }
}
