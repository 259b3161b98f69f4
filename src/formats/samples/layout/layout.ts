import { quoted, quotedList } from '../../reading/cells.js';
import type { Grid } from '../columns/grid.js';
import * as words from '../columns/words.js';
import type { Collector } from '../values/collector.js';
import { type AmountPer, amountPer } from './amount-per.js';
import { findBidColumns } from './bid-columns.js';
import { askWhoBid, findBidder, findWeight } from './bidder-columns.js';
import { askWhetherLong, lacking } from './unknown-words.js';
import { checkItemHeaders, findItemColumns } from './item-columns.js';
import { findOrder, findQuantity, findStatuses, holdsPayments } from './order-columns.js';
import { type Role, Roles } from './roles.js';

/** What each column of a table is for, by position. */
export interface Layout extends Partial<Record<Role, number>> {
  kind: 'long' | 'wide' | 'indicator';
  /** In a wide or 0/1 table, the columns that stand for items. */
  itemColumns: number[];
  /** Every column that can mark a row as cancelled. */
  statuses: number[];
  amountPer: AmountPer;
  /** Whether the amounts are what people paid. */
  isOrders: boolean;
  variant?: number;
  currency?: number;
}

/** Tells the layout from the header, and from the cells where the header does not settle it. */
export function recogniseLayout(grid: Grid, collector: Collector): Layout {
  const roles = new Roles(grid, collector);
  findBidColumns(roles);
  const currency = roles.free(words.CURRENCY).find((at) => grid.holdsText(at));
  if (currency !== undefined) roles.setAside([currency]);
  const { items, value } = roles.at;
  if (items !== undefined && value === undefined) throw lacking('value', roles);
  const isForOneItem =
    value !== undefined &&
    collector.options.items?.length === 1 &&
    roles.surelyItems.size === 0 &&
    (roles.at.quantity !== undefined || roles.free(words.QUANTITY).length > 0);
  return {
    ...(items !== undefined || isForOneItem ? longLayout(roles) : columnLayout(roles)),
    currency,
  };
}

function longLayout(roles: Roles): Layout {
  findOrder(roles);
  const statuses = findStatuses(roles);
  const isOrders = holdsPayments(roles, statuses);
  findBidder(roles, isOrders);
  findWeight(roles, isOrders);
  findQuantity(roles);
  if (roles.at.order === undefined) askWhoBid(roles);
  const [variant] = isOrders ? roles.free(words.VARIANT) : [];
  const discount = roles
    .free(/\bdiscount( amount)?$|^rabatt$/)
    .find((at) => roles.grid.numbers(at).some(Boolean));
  const per = amountPer(roles);
  if (discount !== undefined && isOrders && per === 'unit') {
    roles.collector.notes.warn(
      `Amounts are list prices: ${quoted(roles.grid.header[discount])} is not taken off.`,
    );
  }
  return {
    kind: 'long',
    ...roles.at,
    itemColumns: [],
    statuses,
    amountPer: per,
    isOrders,
    variant,
  };
}

function columnLayout(roles: Roles): Layout {
  const { grid, collector } = roles;
  const { options, notes } = collector;
  const kind = roles.at.value === undefined ? 'wide' : 'indicator';
  const isHeaderKnown = words.matching(grid.words, ...words.BIDDER).length > 0;
  const hasOrderTotals =
    roles.free(words.ORDER).length > 0 && roles.free(words.ORDER_TOTAL, words.PAID).length > 0;
  const hasLines = roles.free(words.QUANTITY).length > 0 && roles.free(words.UNIT_PRICE).length > 0;
  if (!options.as && (hasOrderTotals || hasLines)) {
    throw lacking('items', roles);
  }
  const statuses = kind === 'wide' ? [] : findStatuses(roles);
  findBidder(roles, false);
  findWeight(roles, false);
  roles.offer('budget', roles.free(words.BUDGET));
  const { items, unread } = findItemColumns(roles, kind);
  const layout = {
    ...roles.at,
    itemColumns: items,
    statuses,
    amountPer: 'row',
    isOrders: false,
  } as const;

  if (kind === 'indicator' && options.items?.length === 1 && items.length + unread.length === 0) {
    return { ...layout, kind: 'long' };
  }
  const texts = unread.filter((at) => grid.holdsText(at));
  // Text beside a lone column of numbers is far likelier a long table in unknown words.
  const isLoneAmount = kind === 'wide' && items.length === 1 && unread.length > 0 && !grid.survey;
  if (items.length === 0 || (isLoneAmount && !options.as && !options.itemColumns?.length)) {
    throw lacking('items', roles, items);
  }
  checkItemHeaders(
    items.map((at) => grid.header[at]),
    grid.place,
    isHeaderKnown || Boolean(options.columns?.bidder ?? options.as),
  );
  if (unread.length > 0)
    notes.warn(`Columns not read as items: ${quotedList(unread.map((at) => grid.titles[at]))}.`);
  if (kind === 'wide' && !options.as && !grid.survey) askWhetherLong(roles, items, texts);
  return { ...layout, kind };
}
