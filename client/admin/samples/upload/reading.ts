import type { Schemas } from '../../api/client';
import type { paths } from '../../api/schema';

/** The seller's corrections to how a file is read. Whatever is absent is recognised. */
export type Reading = Omit<
  paths['/api/v1/sample-sets/preview']['post']['parameters']['query'],
  'fileName'
>;

export type Preview = Schemas['UploadPreviewDto'];

export const COLUMN_ROLES = [
  { role: 'bidder', label: 'Bidder', none: 'Each row is a bidder' },
  { role: 'items', label: 'Items', none: 'A column for each item' },
  { role: 'value', label: 'Amount', none: 'Under each item' },
  { role: 'weight', label: 'Weight', none: 'All count the same' },
] as const;

export const isTable = ({ preview }: Preview): boolean => preview.header.length > 0;

/** What the number beside a problem counts. */
export const rowNoun = ({ layout }: Preview): string =>
  layout === 'cats' ? 'line' : layout === 'sats' || layout === 'valuations' ? 'valuation' : 'row';
