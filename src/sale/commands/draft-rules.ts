/** Making an auction, and changing its terms. */
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../engine/errors.js';
import type { Catalogue } from '../../engine/market/catalogue.js';
import type { QueueOrder, SaleFormat } from '../../protocol/bidder.js';
import type { Decided } from '../events/events.js';
import { Refusal } from '../refusal.js';
import {
  DEFAULT_SETTINGS,
  draftAuction,
  hasEnded,
  type AuctionMarket,
  type AuctionSettings,
} from '../state/auction.js';
import { saleOf, waitingBidders, type Sale } from '../state/sale.js';
import type { Rules } from './commands.js';

type Setting = keyof AuctionSettings;

/**
 * When each setting can change. Those who are waiting joined, and lodged their values, on the
 * terms of that moment, so a change to one of the `terms` sends them out of the queue.
 */
const CHANGES: Record<Setting, 'terms' | 'in a draft' | 'until the end'> = {
  format: 'terms',
  queueOrder: 'terms',
  practice: 'terms',
  assignValues: 'terms',
  keepsLodgedValues: 'terms',
  payWithinSeconds: 'terms',
  checkout: 'terms',
  turnSeconds: 'in a draft',
  opensAt: 'until the end',
  closesAt: 'until the end',
  staysOpen: 'until the end',
  offlineGraceSeconds: 'until the end',
  howToPay: 'until the end',
};
const SETTINGS = Object.keys(CHANGES) as Setting[];

/** A sale before its first event, which the `create` command gives. */
export function newSale(id: string, market: AuctionMarket, asked: Partial<AuctionSettings>): Sale {
  const settings = settingsFor(market.catalogue, DEFAULT_SETTINGS, asked);
  return saleOf(draftAuction(id, market, settings), market);
}

export const DRAFT_RULES: Rules<'create' | 'edit'> = {
  create({ auction }, { by }) {
    return auction.seq === 0 ? [{ type: 'created', by, auctionId: auction.id }] : [];
  },

  edit(sale, { by, changes, settings: asked, market }) {
    const { auction } = sale;
    requireEditable(sale);
    const settings = settingsFor((market ?? sale.market).catalogue, auction, asked);
    const changed = SETTINGS.filter((name) => !isDeepStrictEqual(settings[name], auction[name]));
    const kinds = new Set(changed.map((name) => CHANGES[name]));
    const changesTerms = market !== undefined || kinds.has('terms');
    if (auction.status !== 'draft' && (changesTerms || kinds.has('in a draft'))) {
      throw new Refusal(
        'conflict',
        'Once an auction has opened, its market, format, turns and terms cannot change.',
      );
    }
    if (changed.includes('practice') && auction.tally.invitations > 0) {
      throw new Refusal(
        'conflict',
        'An auction with invitations cannot change to or from practice.',
      );
    }
    const sentOut = changesTerms ? waitingBidders(sale) : [];
    const movesClock =
      auction.tally.belief && auction.status !== 'draft' && changed.includes('closesAt');
    const closing = movesClock && { closesAt: settings.closesAt };
    return [
      ...sentOut.map(({ id }): Decided => ({ type: 'left', bidder: id })),
      { type: 'edited', by, changes, settings, market, ...closing },
    ];
  },
};

export function requireEditable({ auction }: Sale): void {
  if (hasEnded(auction)) throw new Refusal('conflict', 'This auction has ended.');
}

function settingsFor(
  catalogue: Catalogue,
  current: AuctionSettings,
  asked: Partial<AuctionSettings>,
): AuctionSettings {
  const chosen = SETTINGS.map((name) => [
    name,
    (asked[name] === undefined ? current : asked)[name],
  ]);
  const { format = current.format } = asked;
  const before = format === current.format ? current.queueOrder : DEFAULT_SETTINGS.queueOrder;
  const queueOrder =
    format === 'queue'
      ? orderFor(catalogue, before, asked.queueOrder)
      : ownOrder(catalogue, format);
  const settings = { ...(Object.fromEntries(chosen) as AuctionSettings), queueOrder };
  if (settings.assignValues && !settings.practice) {
    throw new InputError('assignValues', 'only a practice auction can deal values');
  }
  return settings;
}

function orderFor({ order }: Catalogue, current: QueueOrder, asked?: QueueOrder): QueueOrder {
  if (order && asked && asked !== 'fixed') {
    throw new InputError('order', 'the market has an order of its own, so this must be "fixed"');
  }
  if (!order && asked === 'fixed') {
    throw new InputError('order', '"fixed" needs a market that has an order');
  }
  if (order) return 'fixed';
  return asked ?? (current === 'fixed' ? DEFAULT_SETTINGS.queueOrder : current);
}

function ownOrder({ order }: Catalogue, format: Exclude<SaleFormat, 'queue'>): QueueOrder {
  if (order)
    throw new InputError('format', 'the market has an order of its own, so this must be "queue"');
  return format === 'draw' ? 'random' : 'first-come';
}
