import type { Highs } from '../highs.js';
import { type Bundle, NOTHING, reserveOf } from '../market/bundle.js';
import type { Catalogue } from '../market/catalogue.js';
import { type Valuation, valueOf } from '../market/valuation.js';
import { allocationProgram } from './allocation-program.js';
import { packBySearch } from './pack-by-search.js';
import { packByTable } from './pack-by-table.js';
import { packingOf, resourcesOf } from './packing.js';

export interface Optimum {
  /** What each bidder wins, with no spare items. */
  bundles: Bundle[];
  /** Values less reserves, in minor units. */
  welfare: number;
  /** No allocation does better. It equals `welfare` when that is proven optimal. */
  upperBound: number;
  /** Very roughly the microseconds it took, but counted, so that budgets replay exactly. */
  work: number;
}

const QUICK_SEARCH_STEPS = 5_000;
const PRICED_SEARCH_STEPS = 3_000_000;
const MAX_NODES = 200;
/** HiGHS cannot bound its work at the root node, so larger programs keep their linear bound. */
const MAX_WHOLE_COLUMNS = 1_500;

/**
 * The prophet: the best allocation of the full stock in hindsight. Exact methods are tried from
 * the cheapest up. Each is bounded by steps and never by time, so a result replays anywhere.
 * It settles for a bound once it has an allocation within the share `leeway` of it.
 */
export function offlineOptimum(
  catalogue: Catalogue,
  valuations: readonly Valuation[],
  highs: Highs,
  leeway = 0,
): Optimum {
  let work = 5 + valuations.length + catalogue.items.length;

  /** With no bound given, the allocation is known to be optimal. */
  function judge(allocation: Bundle[], bound = 0): Optimum {
    const bundles = allocation.map((bundle, bidder) => withoutSpares(valuations[bidder], bundle));
    const welfare = bundles.reduce(
      (sum, bundle, bidder) =>
        bundle.length
          ? sum + valueOf(valuations[bidder], bundle) - reserveOf(catalogue, bundle)
          : sum,
      0,
    );
    return { bundles, welfare, upperBound: Math.max(welfare, Math.floor(bound + 0.25)), work };
  }

  const separate = allocateItemByItem(catalogue, valuations);
  if (separate) return judge(separate);

  const resources = resourcesOf(catalogue);
  const nothing = valuations.map(() => NOTHING);
  const packing = packingOf(catalogue, resources, valuations);
  if (packing) {
    for (const choices of packing.choices) work += 3 * choices.length;
    const tabled = packByTable(packing);
    work += (tabled?.steps ?? 0) / 400;
    if (tabled) return judge(tabled.bundles);
    const prices = resources.capacities.map(() => 0);
    const found = packBySearch(packing, { prices, toBeat: 0, maxSteps: QUICK_SEARCH_STEPS });
    work += found.steps / 10;
    if (found.complete) return judge(found.bundles ?? nothing);
  }

  const { program, round } = allocationProgram(catalogue, resources, valuations);
  const relaxed = program.solve(highs);
  work += relaxed.work;
  let best = judge(round(relaxed.values), relaxed.bound);
  if (best.welfare >= (1 - leeway) * best.upperBound || program.columnCount > MAX_WHOLE_COLUMNS)
    return best;

  if (packing) {
    const prices = relaxed.duals.map((dual) => Math.max(dual, 0));
    const toBeat = best.welfare;
    const found = packBySearch(packing, { prices, toBeat, maxSteps: PRICED_SEARCH_STEPS });
    work += found.steps / 10;
    best = judge(found.bundles ?? best.bundles, found.complete ? 0 : relaxed.bound);
  }
  if (best.welfare === best.upperBound) return best;

  const whole = program.solveWhole(highs, MAX_NODES);
  work += whole.work;
  const { bundles, welfare } = judge(round(whole.values));
  // HiGHS may overrun a budget by a millionth of it, and pass over a better allocation for that
  // one. So even an "optimal" solve proves its own bound, and not the welfare of what it found.
  const bound = Math.min(whole.bound, relaxed.bound);
  return judge(welfare > best.welfare ? bundles : best.bundles, bound);
}

/** Where no bidder's or seller's rule links two items, each goes to its highest bidders. */
function allocateItemByItem(
  { items, limits, maxUnitsPerBidder }: Catalogue,
  valuations: readonly Valuation[],
): Bundle[] | null {
  if (limits.length) return null;
  const offers = items.map((): { bidder: number; value: number }[] => []);
  for (const [bidder, { bids, clauses, budget }] of valuations.entries()) {
    if (bids.length + clauses.length > 1 || bids[0]?.bundle.length > 1) return null;
    const wanted = clauses[0]?.items ?? bids[0]?.bundle ?? [];
    if (wanted.length > 1 && budget < Infinity) return null;
    if (wanted.length > (maxUnitsPerBidder ?? Infinity)) return null;
    wanted.forEach((item, index) => {
      const value = Math.min(budget, clauses[0]?.values[index] ?? bids[0].value);
      if (value > items[item].reserve) offers[item].push({ bidder, value });
    });
  }
  const bundles = valuations.map((): number[] => []);
  offers.forEach((forItem, item) => {
    const winners = forItem.sort((a, b) => b.value - a.value).slice(0, items[item].stock);
    for (const { bidder } of winners) bundles[bidder].push(item);
  });
  return bundles;
}

function withoutSpares(valuation: Valuation, bundle: Bundle): Bundle {
  if (bundle.length < 2) return bundle;
  const value = valueOf(valuation, bundle);
  for (let at = bundle.length - 1; at >= 0; at--) {
    const smaller = bundle.toSpliced(at, 1);
    if (valueOf(valuation, smaller) === value) bundle = smaller;
  }
  return bundle;
}
