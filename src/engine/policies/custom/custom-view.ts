import { bundleOf, idsOf, type Bundle } from '../../market/bundle.js';
import { indexOfId, type Catalogue } from '../../market/catalogue.js';
import type { Situation } from '../../market/situation.js';
import { fits } from '../../market/stock.js';
import { valueOf, type Valuation } from '../../market/valuation.js';
import type { Items, PolicyBidder, PolicyMarket, PolicyTurn } from './custom.js';
import type { Setting } from '../policy.js';
import { itemPriceRule } from '../../demand/posted-rule.js';

/** Reads a bundle that a user's code made, which may be anything at all. */
export function readItems(catalogue: Catalogue, items: Items): Bundle {
  if (Array.isArray(items) && items.every((id) => typeof id === 'string')) {
    return bundleOf(catalogue, items, '');
  }
  throw new TypeError(`expected a list of item ids, not ${JSON.stringify(items)?.slice(0, 60)}`);
}

export function marketView({ market, samples }: Setting): PolicyMarket {
  const unit = 10 ** market.decimals;
  return {
    items: market.items.map(({ id, stock, reserve }) => ({ id, stock, reserve: reserve / unit })),
    segments: market.segments.map(({ id, count }, segment) => ({
      id,
      count,
      samples: samples[segment].valuations.map((valuation, at) => ({
        bidder: new BidderView(market, valuation),
        weight: samples[segment].weights[at],
      })),
    })),
  };
}

export class BidderView implements PolicyBidder {
  constructor(
    private readonly catalogue: Catalogue,
    readonly valuation: Valuation,
  ) {}

  value(items: Items): number {
    const { catalogue, valuation } = this;
    return valueOf(valuation, readItems(catalogue, items)) / 10 ** catalogue.decimals;
  }
}

/** Its parts are made when first read, since a policy that looks back gets thousands of turns. */
export class TurnView implements PolicyTurn {
  readonly segment: string;
  readonly served: number;
  private readonly made: { -readonly [Part in keyof PolicyTurn]?: PolicyTurn[Part] } = {};

  constructor(
    private readonly catalogue: Catalogue,
    private readonly situation: Situation,
    private readonly pastValuations: readonly Valuation[] | undefined,
    readonly plan: unknown,
    readonly coins: unknown,
  ) {
    this.segment = catalogue.segments[situation.segment].id;
    this.served = situation.turn;
  }

  get remaining(): PolicyTurn['remaining'] {
    return (this.made.remaining ??= byId(this.catalogue.items, this.situation.remaining));
  }

  get toCome(): PolicyTurn['toCome'] {
    return (this.made.toCome ??= byId(this.catalogue.segments, this.situation.toCome));
  }

  get sales(): PolicyTurn['sales'] {
    const { catalogue, situation } = this;
    if (!situation.history) throw new Error(`turn.sales needs remembers: 'sales'`);
    return (this.made.sales ??= Object.freeze(
      situation.history.map(({ segment, bundle }) => ({
        segment: catalogue.segments[segment].id,
        items: idsOf(catalogue, bundle),
      })),
    ));
  }

  get pastBidders(): PolicyTurn['pastBidders'] {
    if (!this.pastValuations) {
      throw new Error(`turn.pastBidders needs remembers: 'values', and is for decide alone`);
    }
    return (this.made.pastBidders ??= Object.freeze(
      this.pastValuations.map((valuation) => new BidderView(this.catalogue, valuation)),
    ));
  }

  readonly allows = (items: Items): boolean =>
    fits(this.catalogue, this.situation.remaining, readItems(this.catalogue, items));

  readonly favourite: PolicyTurn['favourite'] = (bidder, prices = {}) => {
    const { catalogue } = this;
    if (!(bidder instanceof BidderView)) throw new TypeError('turn.favourite needs a bidder');
    const list = catalogue.items.map(({ reserve }) => reserve);
    for (const [id, price] of Object.entries(prices)) {
      if (!(price >= 0)) throw new RangeError(`the price of "${id}" is ${price}`);
      list[indexOfId(catalogue.items, id, 'item', '')] = inMinorUnits(catalogue, price);
    }
    const rule = itemPriceRule(catalogue, this.situation.remaining, list);
    return idsOf(catalogue, rule.decide(bidder.valuation));
  };
}

/** Not rounded, except for the binary noise that makes 1.1 into 110.00000000000001. */
export function inMinorUnits({ decimals }: Catalogue, amount: number): number {
  const minor = amount * 10 ** decimals;
  const whole = Math.round(minor);
  return Math.abs(minor - whole) <= whole * 2 * Number.EPSILON ? whole : minor;
}

function byId(
  named: readonly { id: string }[],
  counts: readonly number[],
): Readonly<Record<string, number>> {
  return Object.freeze(Object.fromEntries(named.map(({ id }, at) => [id, counts[at]])));
}
