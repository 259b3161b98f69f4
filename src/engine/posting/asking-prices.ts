import type { PriceRule } from '../demand/demand.js';
import { isTariff, type Schedule } from '../demand/tariff.js';
import { reserveOf } from '../market/bundle.js';
import type { Market } from '../market/market.js';

/**
 * Prices for a plan's costs, on the market's step. `combine` says how a cost and a reserve make a
 * price. None is below its reserve, and none is 0 for a cost of a minor unit or more.
 */
export function onStep(
  market: Market,
  costs: Schedule,
  combine: (cost: number, reserve: number) => number,
): Schedule {
  const { step } = market.pricing;
  // Values are whole, so a bidder clears a cost just when they clear the next whole amount.
  const nearest = (amount: number): number =>
    step * Math.round(Math.max(0, Math.ceil(amount - 1e-6)) / step);
  const priceOf = (cost: number, reserve: number): number => {
    const amount = combine(cost, reserve);
    const least = step * Math.ceil(Math.max(reserve, Number(amount >= 1)) / step);
    return Math.max(least, nearest(amount));
  };
  if (!isTariff(costs)) return (bundle) => priceOf(costs(bundle), reserveOf(market, bundle));
  const singles: number[] = [];
  const units = (item: number, count: number): number =>
    priceOf(costs.units(item, count), count * market.items[item].reserve);
  const sizes: number[] = [];
  return {
    units: (item, count) => (count === 1 ? (singles[item] ??= units(item, 1)) : units(item, count)),
    size: (count) => (sizes[count] ??= nearest(costs.size(count))),
  };
}

/** No bundle costs more than its units, unless the market allows that. */
export function withoutSurcharges({ pricing }: Market, prices: Schedule): Schedule {
  if (pricing.surcharges) return prices;
  if (isTariff(prices)) {
    return {
      units: (item, count) => Math.min(prices.units(item, count), count * prices.units(item, 1)),
      size: (count) => count && Math.min(prices.size(count), count * prices.size(1)),
    };
  }
  const singles: number[] = [];
  const parts: PriceRule = (bundle) =>
    bundle.reduce((sum, item) => sum + (singles[item] ??= prices([item])), 0);
  return (bundle) => Math.min(prices(bundle), parts(bundle));
}
