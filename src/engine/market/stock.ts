import { NOTHING, type Bundle } from './bundle.js';
import type { Catalogue, Limit } from './catalogue.js';

/** The units left of each item. */
export type Remaining = readonly number[];

export function fullStock(catalogue: Catalogue): number[] {
  return catalogue.items.map((item) => item.stock);
}

/** The market with `supply` units of each item, in place of those that it opened with. */
export function restocked<Market extends Catalogue>(market: Market, supply?: Remaining): Market {
  if (!supply) return market;
  return { ...market, items: market.items.map((item, at) => ({ ...item, stock: supply[at] })) };
}

export function without(remaining: Remaining, bundle: Bundle): number[] {
  const after = remaining.slice();
  for (const item of bundle) after[item]--;
  return after;
}

/** How many more units a limit lets through. */
export function roomUnder(catalogue: Catalogue, remaining: Remaining, limit: Limit): number {
  let room = limit.max;
  for (const item of limit.items) room -= catalogue.items[item].stock - remaining[item];
  return room;
}

/** Tests whether one bidder may take a bundle: stock, limits and the cap on units. */
export function feasibility(
  catalogue: Catalogue,
  remaining: Remaining,
): (bundle: Bundle) => boolean {
  const cap = catalogue.maxUnitsPerBidder ?? Infinity;
  const limits = catalogue.limits.map((limit) => ({
    covers: new Set(limit.items),
    room: roomUnder(catalogue, remaining, limit),
  }));
  return (bundle) => {
    if (bundle.length > cap) return false;
    for (let at = 0, units = 0; at < bundle.length; at++) {
      units = at > 0 && bundle[at] === bundle[at - 1] ? units + 1 : 1;
      if (!(units <= remaining[bundle[at]])) return false;
    }
    for (const { covers, room } of limits) {
      if (bundle.length > room && bundle.filter((item) => covers.has(item)).length > room) {
        return false;
      }
    }
    return true;
  };
}

export function fits(catalogue: Catalogue, remaining: Remaining, bundle: Bundle): boolean {
  return feasibility(catalogue, remaining)(bundle);
}

export function isSoldOut(catalogue: Catalogue, remaining: Remaining): boolean {
  const isFeasible = feasibility(catalogue, remaining);
  return !remaining.some((_, item) => isFeasible([item]));
}

/** Every bundle that one bidder may take, nothing included; null if there are over `most`. */
export function feasibleBundles(
  catalogue: Catalogue,
  remaining: Remaining,
  most: number,
): Bundle[] | null {
  const isFeasible = feasibility(catalogue, remaining);
  const bundles = [NOTHING];
  for (const bundle of bundles) {
    for (let item = bundle.at(-1) ?? 0; item < remaining.length; item++) {
      const larger = [...bundle, item];
      if (isFeasible(larger) && bundles.push(larger) > most) return null;
    }
  }
  return bundles;
}
