import { z } from 'zod';
import { InputError } from '../../errors.js';
import { indexOfId } from '../../market/catalogue.js';
import { parseAmount } from '../../market/money.js';
import { amountSchema } from '../../market/schema.js';
import { definePolicy } from '../policy.js';
import { itemPriceRule } from '../../demand/posted-rule.js';

export const fixedPrices = definePolicy({
  kind: 'fixed-prices',
  title: 'Your price list',
  summary: 'Sells at your present list prices, to compare the others with.',
  group: 'seller',
  options: z.strictObject({
    prices: z.record(z.string(), amountSchema).meta({ title: 'Price a unit', keys: 'items' }),
  }),
  preparesQuickly: true,
  prepare({ market }, { prices }) {
    for (const id of Object.keys(prices)) indexOfId(market.items, id, 'item', 'policy.prices');
    const list = market.items.map(({ id, reserve }) => {
      if (!Object.hasOwn(prices, id)) throw new InputError('policy.prices', `"${id}" has no price`);
      const place = `policy.prices.${id}`;
      const price = parseAmount(prices[id], market.decimals, place);
      if (price < reserve) throw new InputError(place, "this is below the item's reserve");
      return price;
    });
    // The lowest prices that are not under the list are the list. Softened odds need other prices.
    const pinned =
      market.pricing.epsilon === 0 && ({ chargesCost: true, stance: 'lowest' } as const);
    return {
      ruleFor: ({ remaining }) => ({ ...itemPriceRule(market, remaining, list), ...pinned }),
    };
  },
});
