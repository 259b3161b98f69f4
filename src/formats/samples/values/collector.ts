import { InputError } from '../../../engine/errors.js';
import { sortedBundle } from '../../../engine/market/bundle.js';
import type { SoldLine } from '../../../engine/market/last-sale.js';
import type { ValuationSpec } from '../../../engine/market/spec.js';
import { FILE_LIMITS } from '../../reading/limits.js';
import { amountText, checkAmount, decimalsIn, MIN_DECIMALS } from './amounts.js';
import { type Bid, highestBids, raiseToParts } from './bids.js';
import { quotedList } from '../../reading/cells.js';
import { ItemNames, NOT_SOLD } from './item-names.js';
import { BadRow, Notes } from '../report/notes.js';
import {
  type Findings,
  type ReadOptions,
  type ReadSale,
  type SampleFile,
} from '../report/sample-file.js';

export type Clause = [item: number, value: number][];

/** One bidder's valuation while the file is being read. */
export interface Draft {
  kind: 'bids' | 'additive' | 'unitDemand' | 'xos';
  bids?: Bid[];
  clauses?: Clause[];
  weight?: number;
  budget?: number;
  segment?: string;
  /** Some of this bidder's bids were on items that the market does not sell. */
  trimmed?: boolean;
}

type Samples = Pick<SampleFile, 'items' | 'samples' | 'segments' | 'decimals'>;

const PAST_LIMIT = {
  amounts: `has more than ${FILE_LIMITS.amounts} amounts`,
  units: `has more than ${FILE_LIMITS.units} units in its bundles`,
  bidders: `has more than ${FILE_LIMITS.bidders} bidders`,
  comparisons: 'has too many bidders with thousands of bids each; keep fewer bids a bidder',
};

/** Gathers what any format's reader finds, and applies the rules that all formats share. */
export class Collector {
  readonly notes: Notes;
  readonly names: ItemNames;
  readonly drafts: Draft[] = [];
  /** What a price list has in place of bidders, and what else it states. */
  readonly lines: (Omit<SoldLine, 'items'> & { bundle: number[] })[] = [];
  stated: Partial<Pick<ReadSale, 'currency' | 'visitors' | 'spread'>> = {};
  /** Items that the file lists, whether or not anyone bids on them. */
  readonly listed = new Set<number>();
  readonly found: Omit<Findings, 'problems' | 'problemCount' | 'questions'> = {
    layout: null,
    columns: {},
    preview: { header: [], rows: [] },
    sheets: [],
    guessedEncoding: null,
  };

  private readonly spent = { amounts: 0, units: 0, bidders: 0, comparisons: 0 };

  constructor(readonly options: ReadOptions) {
    this.notes = new Notes(options);
    this.names = new ItemNames(options);
  }

  amount(value: number): number {
    this.spend('amounts', 1);
    return checkAmount(value, this.options, this.notes);
  }

  /** Null for a bundle that the market cannot supply, whose amount then need not be readable. */
  bid(bundle: number[], readValue: () => number): Bid | null {
    if (bundle.includes(NOT_SOLD)) return null;
    if (bundle.length > FILE_LIMITS.unitsInBundle) {
      throw new BadRow(`has a bundle of more than ${FILE_LIMITS.unitsInBundle} units`);
    }
    this.spend('units', bundle.length);
    return { bundle: sortedBundle(bundle), value: this.amount(readValue()) };
  }

  addBid(draft: Draft, bid: Bid | null): void {
    if (!bid) draft.trimmed = true;
    else if (draft.bids) draft.bids.push(bid);
    else draft.bids = [bid];
  }

  add(draft: Draft): Draft {
    this.spend('bidders', 1);
    this.drafts.push(draft);
    return draft;
  }

  findings(): Findings {
    const { problems, problemCount, questions } = this.notes;
    return { ...this.found, problems, problemCount, questions };
  }

  finish(): Samples {
    const ids = this.names.settle(this.notes);
    const drafts = this.interestedBidders();
    this.tidyBids(drafts);

    let needed = MIN_DECIMALS;
    const used = new Set(this.listed);
    for (const { bids = [], clauses = [], budget = 0 } of drafts) {
      needed = Math.max(needed, decimalsIn(budget));
      for (const { bundle, value } of bids) {
        for (const item of bundle) used.add(item);
        needed = Math.max(needed, decimalsIn(value));
      }
      for (const clause of clauses) {
        for (const [item, value] of clause) {
          used.add(item);
          needed = Math.max(needed, decimalsIn(value));
        }
      }
    }
    const decimals = this.options.decimals ?? needed;
    const samples = drafts.map((draft) => valuationOf(draft, ids, decimals));
    const items = ids.filter((_, item) => used.has(item));
    if (!this.options.segmentColumn) return { items, samples, decimals };

    const bySegment = new Map(drafts.map(({ segment }) => [segment!, [] as ValuationSpec[]]));
    drafts.forEach(({ segment }, index) => bySegment.get(segment!)!.push(samples[index]));
    const segments = [...bySegment].map(([id, own]) => ({ id, samples: own }));
    return { items, samples, segments, decimals };
  }

  private spend(what: keyof typeof PAST_LIMIT, count: number): void {
    this.spent[what] += count;
    if (this.spent[what] > FILE_LIMITS[what]) {
      throw new InputError(this.options.name, PAST_LIMIT[what]);
    }
  }

  /** Someone who bid only on other items came for another sale, and is no sample of this one. */
  private interestedBidders(): Draft[] {
    const drafts = this.drafts.filter(
      ({ trimmed, bids, clauses }) => !trimmed || bids || clauses?.some(({ length }) => length),
    );
    const others = this.drafts.length - drafts.length;
    if (others > 0 && drafts.length === 0) {
      const sold = quotedList(this.options.items!.map(({ id }) => id));
      const reason = `has no bid on the market's items (${sold}); it has the unknown items ${quotedList(this.names.notSold())}`;
      throw new InputError(this.options.name, reason);
    }
    if (others > 0) this.notes.warn(`Bidders left out for bidding on other items only: ${others}.`);
    return drafts;
  }

  private tidyBids(drafts: Draft[]): void {
    let repeats = 0;
    let raised = 0;
    for (const draft of drafts) {
      if (!draft.bids) continue;
      const bids = highestBids(draft.bids);
      if (bids.length > FILE_LIMITS.bidsPerBidder) {
        const reason = `has a bidder with bids on more than ${FILE_LIMITS.bidsPerBidder} bundles`;
        throw new InputError(this.options.name, reason);
      }
      repeats += draft.bids.length - bids.length;
      raised += raiseToParts(bids, (steps) => this.spend('comparisons', steps));
      draft.bids = bids;
    }
    if (repeats > 0) {
      this.notes.warn(
        `Repeated bids on one bundle, of which the bidder's highest counts: ${repeats}.`,
      );
    }
    if (raised > 0) {
      this.notes.warn(`Bundles valued below one of their own parts, and raised to it: ${raised}.`);
    }
  }
}

function valuationOf(draft: Draft, ids: string[], decimals: number): ValuationSpec {
  const { kind, bids = [], clauses = [], weight, budget } = draft;
  const text = (value: number): string => amountText(value, decimals);
  const records = clauses.map((clause) =>
    Object.fromEntries(clause.map(([item, value]) => [ids[item], text(value)])),
  );
  const valuation: ValuationSpec =
    kind === 'bids'
      ? {
          bids: bids.map(({ bundle, value }) => ({
            items: bundle.map((item) => ids[item]),
            value: text(value),
          })),
        }
      : { [kind]: kind === 'xos' ? records : records[0] };
  if (budget !== undefined) valuation.budget = text(budget);
  if (weight !== undefined) valuation.weight = weight;
  return valuation;
}
