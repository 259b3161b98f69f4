/** What a user's own policy sees and does. Items and segments are ids, and amounts major units. */

/** Item ids. A repeated id means several units, and the empty list means nothing. */
export type Items = readonly string[];

/**
 * A user's own policy, which a market chooses by giving its name as `policy.kind`. It is run many
 * times on samples, so its answers must depend on its arguments alone.
 */
export interface CustomPolicy<Plan = unknown, Coins = unknown> {
  name: string;
  /** Unlocks `turn.sales`, or with `values`, `turn.pastBidders` too. Each makes pricing slower. */
  remembers?: 'sales' | 'values';
  /** Work that a whole market shares. `options` are the keys beside `kind` in the market file. */
  prepare?(market: PolicyMarket, options: Record<string, unknown>): Plan;
  /** Tosses the hidden coins, once for each auction. */
  draw?(random: () => number, plan: Plan): Coins;
  /**
   * What this bidder gets. A list of chances is counted exactly, and what it leaves of 1 goes to
   * nothing. Odds that depend on `random` are estimated.
   */
  decide(
    turn: PolicyTurn<Plan, Coins>,
    bidder: PolicyBidder,
    random: () => number,
  ): Items | readonly { items: Items; chance: number }[];
  /**
   * The least to quote for a bundle that is not listed; Infinity if it is not for sale. It must not
   * fall as the bundle grows. Without it, only listed bundles sell.
   */
  cost?(turn: PolicyTurn<Plan, Coins>, items: Items): number;
}

export interface PolicyMarket {
  items: readonly { id: string; stock: number; reserve: number }[];
  segments: readonly {
    id: string;
    count: number;
    /** The weights sum to 1. */
    samples: readonly { bidder: PolicyBidder; weight: number }[];
  }[];
}

export interface PolicyBidder {
  /** What the bidder would pay for these items together. */
  value(items: Items): number;
}

export interface PolicyTurn<Plan = unknown, Coins = unknown> {
  /** The arriving bidder's. */
  readonly segment: string;
  /** How many turns are over. */
  readonly served: number;
  /** The units left of each item. */
  readonly remaining: Readonly<Record<string, number>>;
  /** The bidders of each segment expected after this one. */
  readonly toCome: Readonly<Record<string, number>>;
  /** What `prepare` and `draw` returned. */
  readonly plan: Plan;
  readonly coins: Coins;
  /** The earlier turns, in order. */
  readonly sales: readonly { segment: string; items: Items }[];
  /** The bidders of those turns. `cost` cannot see them. */
  readonly pastBidders: readonly PolicyBidder[];
  /** Whether the stock and the limits let one bidder take these items now. */
  allows(items: Items): boolean;
  /** The allowed bundle that a bidder likes best at these prices a unit, or else the reserves. */
  favourite(bidder: PolicyBidder, prices?: Readonly<Record<string, number>>): Items;
}
