/** A market as it is written in a file or a request: item ids, and amounts in major units. */

export type Amount = number | string;

export type RandomAmount =
  | { uniform: [Amount, Amount] }
  | { normal: { mean: Amount; sd: Amount } }
  | { lognormal: { median: Amount; sigma: number } }
  | { exponential: Amount }
  | { pareto: { min: Amount; alpha: number } }
  | { oneOf: { value: Amount; weight?: number }[] };

export type AmountSpec = Amount | RandomAmount;

/** Has exactly one of `bids`, `additive`, `unitDemand` and `xos`. */
export interface ValuationSpec {
  bids?: { items: string[]; value: AmountSpec }[];
  additive?: Record<string, AmountSpec>;
  unitDemand?: Record<string, AmountSpec>;
  xos?: Record<string, AmountSpec>[];
  budget?: AmountSpec;
  scale?: AmountSpec;
  weight?: number;
}

/** Samples in a file. `loadMarket` replaces this with the samples themselves. */
export interface SampleFileSpec {
  file: string;
  /** Header names, where they are not recognised. An empty name says there is no such column. */
  columns?: {
    bidder?: string;
    items?: string;
    value?: string;
    weight?: string;
    /** Naming it reads the table as a price list, and an empty name reads it as bids. */
    sold?: string;
    available?: string;
    /** How many units a row is for. */
    quantity?: string;
    /** The rows that share a value in it are one bundle. */
    order?: string;
    /** Marks the rows that were cancelled or refunded. */
    status?: string;
    /** Tells apart the bidders who share a first name. */
    surname?: string;
    budget?: string;
  };
  /** Reads the table as a row a bidder and a column an item. */
  as?: 'additive' | 'unitDemand';
  ignoreColumns?: string[];
  /** Columns that are items, whatever they look like. */
  itemColumns?: string[];
  /** Rows to leave out, counted from 1. */
  ignoreRows?: number[];
  /** Rows that are bids, though they look like totals. */
  keepRows?: number[];
  /** Whether the row below the header belongs to it. */
  secondRow?: 'header' | 'data';
  /** What an amount pays for, where there are quantities or orders. */
  amountPer?: 'unit' | 'row' | 'order';
  /** Reads what people paid as their bids, or as a price list with the numbers sold. */
  orders?: 'bids' | 'prices';
  /** For names that may be bundles: split those in doubt, keep those in doubt, or keep all whole. */
  joinedNames?: 'split' | 'keep' | 'whole';
  /** Whether bidders' names that differ in letter case are one bidder. */
  bidderCase?: 'ignore' | 'match';
  /** Whether a row with no bidder is a bidder of its own, or belongs to the one above. */
  blankBidder?: 'own' | 'above';
  /** A workbook's hidden rows and columns. */
  hidden?: 'read' | 'skip';
  /** Keeps only the rows that have these values in these columns. */
  where?: Record<string, string>;
  sheet?: string;
  encoding?: string;
  /** Settles amounts such as `1,200`. */
  decimalMark?: 'point' | 'comma';
  /** Rounds amounts that have more digits than the market, instead of refusing them. */
  round?: boolean;
  /** Leaves out the rows that cannot be read, instead of refusing the file. */
  skipBadRows?: boolean;
  /** Leaves out the bids on items that the market does not sell, instead of refusing the file. */
  skipOtherItems?: boolean;
  /** For a price list: how many people looked last time, the buyers among them. */
  visitors?: number;
  /** For a price list: the standard deviation of the log of what they would pay; 0.5 unless given. */
  spread?: number;
}

/** Samples uploaded to a server; the latest version unless one is named. */
export interface SampleSetSpec {
  sampleSet: string;
  version?: number;
  /** Rounds amounts that have more digits than the market, instead of refusing them. */
  round?: boolean;
}

export interface SegmentSpec {
  id: string;
  count: number;
  values: ValuationSpec[] | SampleFileSpec | SampleSetSpec;
}

export interface ItemSpec {
  id: string;
  name?: string;
  stock?: number;
  reserve?: Amount;
  /** Text for bidders, in Markdown. It bears on no price. */
  description?: string;
  /** The heading that bidders find it under. */
  group?: string;
}

/** A matching market. It stands in for `items`, `segments` and `order`. */
export interface GraphSpec {
  arrival: 'vertex' | 'edge';
  /** In order of arrival, under vertex arrival. Absent: as they first appear in `edges`. */
  vertices?: string[];
  edges: { between: [string, string]; value: AmountSpec }[];
}

export interface PolicySpec {
  kind: string;
  [option: string]: unknown;
}

export type Stance = 'lowest' | 'middle' | 'highest';

export interface PricingSettings {
  /** How many valuations are drawn for a segment that has random amounts. */
  samples: number;
  epsilon: number;
  stance: Stance;
  solver: 'native' | 'highs';
  /** Every price, listed or quoted, is a multiple of this amount. */
  step?: Amount;
  /** With false, no bundle costs more than its units at their single prices. */
  surcharges?: boolean;
}

export interface LearningSettings {
  /** How far off the samples may be: the standard deviation of the log of their level. */
  uncertainty: number;
  /** No correction multiplies or divides a value, or the number of bidders, by more than this. */
  maxFactor: number;
  /** Whether the clock corrects the number of bidders still to come. */
  crowd: boolean;
}

/** A line of a seller's own price list. */
export interface ListedPriceSpec {
  items: string[];
  price: Amount;
}

export interface MarketSpec {
  name?: string;
  currency?: string;
  decimals?: number;
  seed?: number | string;
  items?: ItemSpec[];
  limits?: { items: string[]; max: number }[];
  /** The most units that one bidder may take. */
  maxUnitsPerBidder?: number;
  /** How many bidders may hold an offer at once; 1 unless given. */
  parallelTurns?: number;
  /** Needed unless there is a `graph`. */
  segments?: SegmentSpec[];
  graph?: GraphSpec;
  order?: string[];
  policy?: PolicySpec;
  pricing?: Partial<PricingSettings>;
  /** Corrects the samples, and the number of bidders expected, as the sale goes. */
  learning?: boolean | Partial<LearningSettings>;
  /** What the seller would charge without Sibyl. It sets no price: rehearsals compare with it. */
  priceList?: ListedPriceSpec[];
}
