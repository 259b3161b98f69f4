/** The files that a seller downloads, written a page at a time. */
import { csvHeader, csvRows, type CsvCell } from '../../../formats/csv-export.js';
import type { AuctionDto } from '../auctions/auction.dto.js';
import type { AllocationDto } from './results.dto.js';

export type Pages = AsyncGenerator<AllocationDto[]>;

/** Programs may read these by position, so a new one goes at the end. */
const COLUMNS = [
  'turn',
  'bidderId',
  'bidderName',
  'segment',
  'items',
  'price',
  'currency',
  'ending',
  'at',
  'offerId',
  'entryHash',
  'bidderEmail',
  'reference',
  'payment',
  'dueAt',
  'settledAt',
  'reason',
] as const;

/** Each of the seller's questions has a column too. */
export async function* asCsv(
  pages: Pages,
  { currency, checkout }: AuctionDto,
): AsyncGenerator<string> {
  const labels = checkout?.questions?.map(({ label }) => label) ?? [];
  const cellsOf = (row: AllocationDto): CsvCell[] => {
    const cells = { ...row, currency, items: row.items.join('+') };
    const answers = new Map(Object.entries(row.answers ?? {}));
    return [...COLUMNS.map((key) => cells[key]), ...labels.map((label) => answers.get(label))];
  };
  yield csvHeader([...COLUMNS, ...labels.map((label) => `answer: ${label}`)]);
  for await (const page of pages) yield csvRows(page.map(cellsOf));
}

export async function* asJson(
  pages: Pages,
  auction: AuctionDto,
  changes: object[],
): AsyncGenerator<string> {
  yield `{"auction":${JSON.stringify(auction)},"changes":${JSON.stringify(changes)},"allocations":[`;
  let separator = '\n';
  for await (const page of pages) {
    yield separator + page.map((row) => JSON.stringify(row)).join(',\n');
    separator = ',\n';
  }
  yield '\n]}\n';
}
