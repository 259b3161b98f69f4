import { type Bundle, reserveOf } from '../market/bundle.js';
import type { Catalogue } from '../market/catalogue.js';
import type { Valuation } from '../market/valuation.js';
import { type Entry, LinearProgram } from './linear-program.js';
import { biddenChoices, type Choice, hasRoom, type Resources, take } from './packing.js';

/** What a column hands out: a whole bid, or one item of a clause. */
interface Award extends Choice {
  column: number;
  bidder: number;
  /** A bidder's awards combine only within one clause; a bid is a clause of its own. */
  clause: object;
}

export interface AllocationProgram {
  /** Its first rows are the resources. */
  program: LinearProgram;
  /** A feasible allocation near these column values; exactly theirs if they are whole. */
  round(values: Float64Array): Bundle[];
}

/** Winner determination as an integer program, with a column for each item of a clause. */
export function allocationProgram(
  catalogue: Catalogue,
  resources: Resources,
  valuations: readonly Valuation[],
): AllocationProgram {
  const maxUnits = catalogue.maxUnitsPerBidder ?? Infinity;
  const program = new LinearProgram();
  const awards: Award[] = [];
  for (const capacity of resources.capacities) program.addRow(capacity);

  function addBid(bidder: number, bidderRow: number, choice: Choice): void {
    const column = program.addColumn(choice.gain, [...choice.needs, [bidderRow, 1]]);
    awards.push({ ...choice, column, bidder, clause: choice });
  }

  function addClause(bidder: number, bidderRow: number, clause: Choice[], budget: number): void {
    const valueOf = ({ gain, bundle }: Choice) => gain + catalogue.items[bundle[0]].reserve;
    const capped = clause.reduce((sum, part) => sum + valueOf(part), 0) > budget;
    const unitsRow = clause.length > maxUnits ? program.addRow(0) : null;
    const budgetRow = capped ? program.addRow(0) : null;
    const opens: Entry[] = [[bidderRow, 1]];
    for (const part of clause) {
      const row = program.addRow(0);
      opens.push([row, -1]);
      const entries: Entry[] = [...part.needs, [row, 1]];
      if (unitsRow !== null) entries.push([unitsRow, 1]);
      if (budgetRow !== null) entries.push([budgetRow, valueOf(part) / budget]);
      awards.push({ ...part, column: program.addColumn(part.gain, entries), bidder, clause });
    }
    if (unitsRow !== null) opens.push([unitsRow, -maxUnits]);
    if (budgetRow !== null) {
      opens.push([budgetRow, -1]);
      // Value beyond the budget, counted in budgets, is taken back.
      program.addColumn(-budget, [[budgetRow, -1]], false);
    }
    program.addColumn(0, opens);
  }

  valuations.forEach((valuation, bidder) => {
    const { budget } = valuation;
    const row = program.addRow(1);
    for (const bid of biddenChoices(catalogue, resources, valuation)) addBid(bidder, row, bid);
    for (const { items, values } of valuation.clauses) {
      const bids = items.map((item, index) => ({ bundle: [item], value: values[index] }));
      const parts = biddenChoices(catalogue, resources, { bids, budget });
      if (parts.length > 1 && maxUnits > 1) addClause(bidder, row, parts, budget);
      else for (const part of parts) addBid(bidder, row, part);
    }
  });

  function round(values: Float64Array): Bundle[] {
    const room = [...resources.capacities];
    const bundles = valuations.map((): number[] => []);
    const clauses: (object | undefined)[] = [];
    const unspent = valuations.map((valuation) => valuation.budget);
    const shareOf = (award: Award) => Math.round(values[award.column] * 1e4);
    for (const award of awards.toSorted((a, b) => shareOf(b) - shareOf(a) || b.gain - a.gain)) {
      const { bidder, bundle, clause, needs } = award;
      if ((clauses[bidder] ?? clause) !== clause || bundles[bidder].length >= maxUnits) continue;
      const reserve = reserveOf(catalogue, bundle);
      if (unspent[bidder] <= reserve || !hasRoom(room, needs)) continue;
      take(room, needs);
      clauses[bidder] = clause;
      unspent[bidder] -= award.gain + reserve;
      bundles[bidder].push(...bundle);
    }
    return bundles.map((bundle) => bundle.sort((a, b) => a - b));
  }

  return { program, round };
}
