import { MARKET_LIMITS } from '../../engine/market/limits.js';

const MB = 1024 * 1024;

/** What the readers take. Each is well above real use; past one comes a refusal that names it. */
export const FILE_LIMITS = {
  fileBytes: 128 * MB,
  /** YAML is far slower to parse than JSON. */
  yamlBytes: 8 * MB,
  yamlAliases: 1_000,
  /** With every alias written out. */
  yamlValues: 2_000_000,
  jsonValues: 20_000_000,
  nesting: 32,
  /** What an xlsx file may unpack to. */
  xlsxBytes: 256 * MB,
  xlsxParts: 2_000,
  xlsxTexts: 8_000_000,
  xlsxStyles: 100_000,
  xlsxMerges: 1_000_000,
  rows: 3_000_000,
  /** Rows times columns. */
  cells: 40_000_000,
  columns: 20_000,
  amounts: 8_000_000,
  /** In all bundles together. */
  units: 40_000_000,
  badRows: 100_000,
  /** Steps spent on finding, among each bidder's bids, the bundles that are part of another. */
  comparisons: 3_000_000_000,
  rowBytes: MB / 2,
  items: MARKET_LIMITS.items,
  nameLength: MARKET_LIMITS.idLength,
  bidders: MARKET_LIMITS.samples,
  bidsPerBidder: MARKET_LIMITS.bids,
  unitsInBundle: MARKET_LIMITS.unitsInBundle,
  segments: 200,
  /** A period's line names every trip, and must fit in `rowBytes`. */
  networkTrips: 10_000,
  /** Probabilities above 0 in an airline network. Its market must fit in `fileBytes`. */
  networkRequests: 500_000,
} as const;

export const megabytes = (bytes: number): string => `${Math.ceil(bytes / MB)} MB`;
