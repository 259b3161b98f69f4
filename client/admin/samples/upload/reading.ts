import type { Schemas } from '../../api/client';
import type { paths } from '../../api/schema';

/** The seller's corrections to how a file is read. Whatever is absent is recognised. */
export type Reading = Omit<
  paths['/api/v1/sample-sets/preview']['post']['parameters']['query'],
  'fileName'
>;

export type Preview = Schemas['UploadPreviewDto'];

export type Question = Schemas['FileQuestionDto'];

/** A question, and the number of the choice that the seller made. */
export interface Answer {
  question: Question;
  choice: number;
}

/** Answers add to the seller's own corrections: lists grow, and anything else is replaced. */
export function withAnswers(reading: Reading, answers: Answer[]): Reading {
  const merged: Record<string, unknown> = { ...reading };
  for (const { question, choice } of answers) {
    for (const [key, value] of Object.entries(question.choices[choice].query)) {
      merged[key] = Array.isArray(value) ? [merged[key] ?? [], value].flat() : value;
    }
  }
  return merged;
}

/** A correction undoes the answers that set the same thing. Another sheet undoes them all. */
export const isOverruled = ({ choices }: Question, patch: Reading): boolean =>
  'sheet' in patch || choices.some(({ query }) => Object.keys(query).some((key) => key in patch));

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

const LINE_ROLES = [
  { role: 'quantity', label: 'Quantity', none: 'One of each' },
  { role: 'order', label: 'Order', none: 'Each row stands alone' },
] as const;

/** These are offered only where they were found, so that they can be turned off. */
const RARE_ROLES = [
  { role: 'status', label: 'Cancelled by', none: 'Keep every row' },
  { role: 'surname', label: 'Surname', none: 'Not in the file' },
  { role: 'budget', label: 'Budget', none: 'Not in the file' },
] as const;

type ColumnRole = (
  typeof BID_ROLES | typeof PRICE_ROLES | typeof LINE_ROLES | typeof RARE_ROLES
)[number];

export function rolesIn(
  { layout, columns }: Preview,
  reading: Reading = {},
): readonly ColumnRole[] {
  const rare = RARE_ROLES.filter(
    ({ role }) => (columns[role] ?? reading[`${role}Column`]) !== undefined,
  );
  if (layout === 'price-list' && !columns.sold)
    return [...BID_ROLES.slice(1, 3), ...LINE_ROLES, ...rare];
  if (layout === 'price-list' || reading.soldColumn) return PRICE_ROLES;
  if (layout === 'indicator') return [...BID_ROLES, ...rare];
  // A table of bids offers the number sold too, in case it is a price list in unknown words.
  return [...BID_ROLES, ...(layout === 'long' ? LINE_ROLES : []), PRICE_ROLES[2], ...rare];
}

export const isTable = ({ preview }: Preview): boolean => preview.header.length > 0;

/** What the number beside a problem counts. */
export const rowNoun = ({ layout }: Preview): string =>
  layout === 'cats' ? 'line' : layout === 'sats' || layout === 'valuations' ? 'valuation' : 'row';
