import { z } from 'zod';
import { learntOf, type Learnt } from '../learning/findings.js';
import { bundleOf, idsOf } from '../market/bundle.js';
import { readValuation } from '../market/distribution.js';
import { createMarket } from '../market/market.js';
import { formatAmount } from '../market/money.js';
import { parseWith } from '../market/parse-with.js';
import { marketSchema, parseValuationSpec } from '../market/schema.js';
import type { MarketSpec, ValuationSpec } from '../market/spec.js';
import type { CustomPolicy } from '../policies/custom/custom.js';
import { DEFAULT_SEED, type Seed } from '../random.js';
import type { Priced } from '../demand/demand.js';
import { offerOptions } from './offer.js';
import { elapsedSchema, PastTurns, type Arrival } from './past-turns.js';
import { createPricer } from './pricer.js';

export interface PricingOptions {
  /** The market's own unless given, or else 1. */
  seed?: Seed;
  /** Policies of your own, which the market may name. */
  policies?: readonly CustomPolicy[];
}

/** The price is a decimal string in major units. */
export interface PricedItems {
  items: string[];
  price: string;
}

export interface PostedMenu {
  segment: string;
  /** In tie-break order, the empty bundle included. */
  options: (PricedItems & { odds: number })[];
  /** For the seller: why these prices may stray from the policy. */
  warnings: string[];
  /** For the seller, in a market that learns: what the earlier turns have shown. */
  learnt?: Learnt;
  /** The price of any bundle, listed or not; null if it is not for sale. */
  quote(items: readonly string[]): string | null;
  /** What a bidder with these values takes. */
  choose(valuation: ValuationSpec): PricedItems;
}

export interface PricedMarket {
  /** The policy that runs, which `auto` chooses. */
  policy: string;
  menu(arrival?: Arrival): PostedMenu;
}

const optionsSchema = z.strictObject({
  seed: marketSchema.shape.seed,
  policies: z.array(z.unknown()).optional(),
});
const itemsSchema = z.array(z.string());
const arrivalSchema = z.strictObject({
  segment: z.string().optional(),
  elapsed: elapsedSchema,
  // Each turn is checked when it is first seen.
  after: z.custom<Arrival['after']>(Array.isArray, 'expected a list').optional(),
});

/** The pricer in a user's terms: ids and major units. The market's samples must be inline. */
export async function priceMarket(
  spec: MarketSpec,
  options: PricingOptions = {},
): Promise<PricedMarket> {
  parseWith(optionsSchema, options, 'options');
  const { seed: ownSeed, policies } = options;
  const market = createMarket(spec);
  const seed = ownSeed ?? market.seed ?? DEFAULT_SEED;
  const pricer = await createPricer(market, { seed, policies });
  const pastTurns = new PastTurns(pricer);
  const named = ({ bundle, price }: Priced): PricedItems => ({
    items: idsOf(market, bundle),
    price: formatAmount(price, market.decimals),
  });

  return {
    policy: pricer.policyName,
    menu(arrival = {}) {
      const { situation, belief, clock } = pastTurns.at(
        parseWith(arrivalSchema, arrival, 'arrival'),
      );
      const menu = pricer.menu(situation);
      const offered = offerOptions(menu.listing, seed, situation.turn + 1);
      return {
        segment: market.segments[situation.segment].id,
        options: offered.map((option) => ({ ...named(option), odds: option.odds })),
        warnings: [...menu.listing.warnings],
        ...(belief && { learnt: learntOf(market, belief, clock) }),
        quote(items) {
          const price = menu.quote(
            bundleOf(market, parseWith(itemsSchema, items, 'items'), 'items'),
          );
          return price === null ? null : formatAmount(price, market.decimals);
        },
        choose(valuation) {
          const checked = parseValuationSpec(valuation, 'valuation');
          return named(menu.choose(readValuation(market, checked, 'valuation'), offered));
        },
      };
    },
  };
}
