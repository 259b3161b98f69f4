/** The options of a sample file that market files, the command line and uploads all offer. */
import type { SampleFileSpec } from './spec.js';

export const COLUMN_ROLES = [
  'bidder',
  'items',
  'value',
  'weight',
  'sold',
  'available',
  'quantity',
  'order',
  'status',
  'surname',
  'budget',
] as const satisfies (keyof NonNullable<SampleFileSpec['columns']>)[];

export const FILE_CHOICES = {
  secondRow: { values: ['header', 'data'], about: 'What the row below the header is' },
  amountPer: { values: ['unit', 'row', 'order'], about: 'What an amount pays for' },
  orders: { values: ['bids', 'prices'], about: 'Reads orders as bids, or as a price list' },
  joinedNames: {
    values: ['split', 'keep', 'whole'],
    about: 'Splits or keeps the names that may be bundles, or keeps every name whole',
  },
  bidderCase: { values: ['ignore', 'match'], about: 'Whether letter case tells bidders apart' },
  blankBidder: { values: ['own', 'above'], about: 'Whose a row with no bidder is' },
  hidden: { values: ['read', 'skip'], about: "For a workbook's hidden rows and columns" },
} as const satisfies {
  [Key in keyof SampleFileSpec]?: { values: SampleFileSpec[Key][]; about: string };
};

export type FileChoice = keyof typeof FILE_CHOICES;
