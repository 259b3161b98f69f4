/** The largest market that the engine takes. Each is well above real use. */
export const MARKET_LIMITS = {
  items: 10_000,
  stock: 1_000_000,
  limits: 1_000,
  segments: 2_000,
  bidders: 1_000_000,
  /** Valuations stored in one segment, or drawn for it. */
  samples: 2_000_000,
  /** Amounts drawn for the whole market: `pricing.samples` times the size of a valuation. */
  drawnAmounts: 20_000_000,
  /** Bids or clauses in one valuation. */
  bids: 10_000,
  unitsInBundle: 10_000,
  /** Values in the transport problem of one menu: about samples times listed bundles. */
  menuEntries: 30_000_000,
  /** Rows of a menu that lists every bundle, as it does when `epsilon` is above 0. */
  softenedOptions: 1_024,
  /** Lines in a seller's own price list. */
  listedPrices: 10_000,
  idLength: 200,
  descriptionLength: 2_000,
  parallelTurns: 1_000,
} as const;

/** Of a price list that stands in for bids. */
export const LAST_SALE_LIMITS = { lines: 1_000, leastSpread: 0.05, spread: 2 } as const;
