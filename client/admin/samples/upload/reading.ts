import type { Schemas } from '../../api/client';
import type { paths } from '../../api/schema';

/** The seller's corrections to how a file is read. Whatever is absent is recognised. */
export type Reading = Omit<
  paths['/api/v1/sample-sets/preview']['post']['parameters']['query'],
  'fileName'
>;

export type Preview = Schemas['UploadPreviewDto'];

/** What was found in a price list, under the name that the seller gave it. */
export type PriceFile = Pick<Schemas['LastSaleDto'], 'lines' | 'currency'> & { name: string };

const BID_ROLES = [
  { role: 'bidder', label: 'Bidder', none: 'Each row is a bidder' },
  { role: 'items', label: 'Items', none: 'A column for each item' },
  { role: 'value', label: 'Amount', none: 'Under each item' },
  { role: 'weight', label: 'Weight', none: 'All count the same' },
] as const;

const PRICE_ROLES = [
  { role: 'items', label: 'Items', none: 'Choose a column' },
  { role: 'value', label: 'Price', none: 'Choose a column' },
  { role: 'sold', label: 'Number sold', none: 'None: these are bids' },
  { role: 'available', label: 'On offer', none: 'Not in the file' },
] as const;

/** A table of bids offers the number sold too, in case it is a price list in unknown words. */
const SOLD_OR_BIDS = [...BID_ROLES, PRICE_ROLES[2]];

type ColumnRole = (typeof BID_ROLES | typeof PRICE_ROLES)[number];

export function rolesIn({ layout }: Preview, { soldColumn }: Reading = {}): readonly ColumnRole[] {
  if (layout === 'price-list' || soldColumn) return PRICE_ROLES;
  return layout === 'indicator' ? BID_ROLES : SOLD_OR_BIDS;
}

export const isTable = ({ preview }: Preview): boolean => preview.header.length > 0;

/** What the number beside a problem counts. */
export const rowNoun = ({ layout }: Preview): string =>
  layout === 'cats' ? 'line' : layout === 'sats' || layout === 'valuations' ? 'valuation' : 'row';
