import { InputError } from '../../../engine/errors.js';
import { FILE_LIMITS } from '../../reading/limits.js';
import { type Cell, fold, isBlank, quoted, tidy } from '../../reading/cells.js';
import type { Clause, Collector, Draft } from '../values/collector.js';
import { widthOf } from '../columns/header.js';
import { NOT_SOLD } from '../values/item-names.js';
import { columnNamed, flagOf, type Layout } from '../columns/layout.js';
import { BadRow } from '../report/notes.js';
import type { NumberReader } from '../values/numbers.js';

const NOBODY = /^(unknown|anonymous|nan)$/i;
/** A note under a table looks just like a bidder who left every amount blank. */
const NO_AMOUNT = 'Rows with no amount left out (write 0 for a bidder who wants nothing)';
const SUMMARY = /^((grand |sub)?totals?|sum|average|mean):?$/i;
const MAX_WEIGHT = 1e15;
const MAX_UNITS_IN_CELL = 100;

/** Turns each row of a table whose layout is known into a bid or a bidder. */
export class RowReader {
  private readonly bidders = new Map<string, Draft>();
  private readonly segments = new Map<string, string>();
  private readonly segmentColumn?: number;
  private readonly width: number;
  /** The item of each of the layout's item columns. */
  private readonly items: number[];

  constructor(
    private readonly header: string[],
    place: string,
    private readonly layout: Layout,
    private readonly numbers: NumberReader,
    private readonly collector: Collector,
  ) {
    const { options, names, listed } = collector;
    if (options.segmentColumn)
      this.segmentColumn = columnNamed(header, options.segmentColumn, place);
    this.width = widthOf(header);
    try {
      // A table may well have columns for more items than one market sells.
      this.items = layout.itemColumns.map((at) => names.item(header[at], true));
    } catch (error) {
      throw error instanceof BadRow ? new InputError(place, error.reason) : error;
    }
    for (const item of this.items) listed.add(item);
  }

  read(cells: Cell[]): void {
    const { layout, collector } = this;
    if (cells.length > this.width && widthOf(cells) > this.width) {
      throw new BadRow(
        `has ${widthOf(cells)} cells and the header ${this.width}; does an amount with a comma lack quotes?`,
      );
    }
    const first = tidy(cells.find((cell) => tidy(cell) !== ''));
    const namesBoth = (): boolean =>
      layout.kind === 'long' &&
      [layout.bidder, layout.items].every((at) => !isBlank(cells[at ?? -1]));
    if (SUMMARY.test(first) && !namesBoth()) collector.notes.tally('Rows of totals left out');
    else if (layout.kind === 'wide') this.readBidder(cells);
    else this.readBid(cells);
  }

  private readBidder(cells: Cell[]): void {
    const { layout, collector } = this;
    const clause: Clause = [];
    let trimmed = false;
    for (let index = 0; layout.itemColumns[index] < cells.length; index++) {
      const [at, item] = [layout.itemColumns[index], this.items[index]];
      if (isBlank(cells[at])) continue;
      if (item === NOT_SOLD) trimmed = true;
      else
        clause.push([
          item,
          this.inColumn(at, () => collector.amount(this.numbers.read(cells[at]))),
        ]);
    }
    if (clause.length === 0 && !trimmed) return collector.notes.tally(NO_AMOUNT);
    const kind = collector.options.as ?? 'additive';
    collector.add({ kind, clauses: [clause], trimmed, ...this.traits(cells) });
  }

  private readBid(cells: Cell[]): void {
    const { layout, collector } = this;
    const value = cells[layout.value!];
    if (value === undefined && widthOf(cells) > 1) {
      throw new BadRow(`has ${cells.length} cells and the header ${this.width}`);
    }
    if (isBlank(value)) return collector.notes.tally(NO_AMOUNT);
    const bundle = this.bundle(cells);
    const bid = collector.bid(bundle, () => this.numbers.read(value));
    if (bundle.length === 0 && bid!.value > 0) throw new BadRow(`bids ${quoted(value)} on no item`);
    const draft = this.bidder(cells);
    // Nothing for nothing is how a table lists a bidder with no interest.
    if (bundle.length > 0) collector.addBid(draft, bid);
  }

  private bundle(cells: Cell[]): number[] {
    const { layout, collector } = this;
    if (layout.kind === 'long') {
      if (layout.items === undefined) return [collector.names.item(collector.options.items![0].id)];
      const cell = cells[layout.items] ?? '';
      return isBlank(cell) && !collector.names.isKnown(cell) ? [] : collector.names.bundle(cell);
    }
    const bundle: number[] = [];
    for (let index = 0; layout.itemColumns[index] < cells.length; index++) {
      const at = layout.itemColumns[index];
      const units = flagOf(cells[at]) ?? Number(cells[at]);
      if (!Number.isInteger(units) || units < 0 || units > MAX_UNITS_IN_CELL) {
        throw new BadRow(
          `${quoted(cells[at])} under ${quoted(this.header[at])} is not 0, 1 or a count of units`,
        );
      }
      for (let unit = 0; unit < units; unit++) bundle.push(this.items[index]);
    }
    return bundle;
  }

  /** The bidder that this row belongs to. A row that names nobody is a bidder of its own. */
  private bidder(cells: Cell[]): Draft {
    const { collector } = this;
    const traits = this.traits(cells);
    const name = tidy(cells[this.layout.bidder ?? -1]);
    if (isBlank(name) || NOBODY.test(name)) {
      collector.notes.tally('Rows with no bidder, each read as a bidder of its own');
      return collector.add({ kind: 'bids', ...traits });
    }
    const key = traits.segment === undefined ? fold(name) : `${traits.segment}\n${fold(name)}`;
    let draft = this.bidders.get(key);
    if (!draft) this.bidders.set(key, (draft = collector.add({ kind: 'bids', ...traits })));
    for (const trait of ['weight', 'budget'] as const) {
      const [earlier, given] = [draft[trait], traits[trait]];
      if (given === undefined || given === earlier) continue;
      if (earlier !== undefined)
        throw new BadRow(`gives ${quoted(name)} the ${trait} ${given}, after ${earlier} above`);
      draft[trait] = given;
    }
    return draft;
  }

  /** What a row says about the bidder as a whole. */
  private traits(cells: Cell[]): Pick<Draft, 'weight' | 'budget' | 'segment'> {
    const numberAt = (
      at: number | undefined,
      check: (value: number) => number,
    ): number | undefined =>
      at === undefined || isBlank(cells[at])
        ? undefined
        : this.inColumn(at, () => check(this.numbers.read(cells[at])));
    return {
      weight: numberAt(this.layout.weight, checkWeight),
      budget: numberAt(this.layout.budget, (value) => this.collector.amount(value)),
      segment:
        this.segmentColumn === undefined ? undefined : this.segment(cells[this.segmentColumn]),
    };
  }

  private segment(cell: Cell | undefined): string {
    // "NA" is a real segment for anyone who sells in North America.
    if (tidy(cell) === '')
      throw new BadRow(`has no segment under ${quoted(this.header[this.segmentColumn!])}`);
    if (!this.segments.has(fold(cell))) this.segments.set(fold(cell), tidy(cell));
    if (this.segments.size > FILE_LIMITS.segments) {
      throw new InputError(
        this.collector.options.name,
        `splits into more than ${FILE_LIMITS.segments} segments`,
      );
    }
    return this.segments.get(fold(cell))!;
  }

  private inColumn(at: number, read: () => number): number {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      throw new BadRow(`under ${quoted(this.header[at])}, ${error.reason}`, error.fix);
    }
  }
}

function checkWeight(weight: number): number {
  if (weight >= 0 && weight <= MAX_WEIGHT) return weight;
  throw new BadRow(`${weight} is no weight: it must be from 0 to ${MAX_WEIGHT}`);
}
