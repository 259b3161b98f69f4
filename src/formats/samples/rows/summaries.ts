import { type Cell, fold, isBlank, quoted, tidy } from '../../reading/cells.js';
import { type Grid, labelOf } from '../columns/grid.js';
import { MAYBE_SUMMARY, SUM_LABEL, SUMMARY } from '../columns/labels.js';
import type { Layout } from '../layout/layout.js';
import type { Offered } from '../report/notes.js';
import type { Collector } from '../values/collector.js';
import { isClose, roughly } from '../values/numbers.js';
import { Running } from './running.js';

/** `likely` is left out and `possible` is read. Either is asked about. */
type Verdict = 'sure' | 'likely' | 'possible' | undefined;

const MOST_ROWS_ASKED = 20;

/** Tells the rows of totals and averages from bids, by their labels and by their amounts. */
export class Summaries {
  private readonly running: Map<number, Running>;
  private readonly kept: Set<number>;
  private readonly doubts = {
    likely: new Map<number, string>(),
    possible: new Map<number, string>(),
  };
  private sumsByItem?: Map<string, number>;
  private rowsSeen = 0;
  private followsSummary = false;

  constructor(
    private readonly grid: Grid,
    private readonly layout: Layout,
    private readonly collector: Collector,
  ) {
    const columns = layout.kind === 'wide' ? layout.itemColumns : [layout.value!];
    this.running = new Map(columns.map((at) => [at, new Running()]));
    this.kept = new Set(collector.options.keepRows);
  }

  /** Whether to leave the row out. A row that stays counts towards later totals. */
  leavesOut(cells: Cell[], isLast: boolean): boolean {
    const { notes } = this.collector;
    const verdict =
      this.grid.isOwnExport || this.kept.has(notes.row) ? undefined : this.judge(cells, isLast);
    if (verdict === 'sure') notes.tally('Rows of totals or averages left out');
    else if (verdict && this.doubts[verdict].size < MOST_ROWS_ASKED)
      this.doubts[verdict].set(notes.row, labelOf(cells));
    else if (verdict === 'likely') notes.tally('Rows of totals or averages left out');
    this.rowsSeen++;
    this.followsSummary = verdict === 'sure' || verdict === 'likely';
    for (const [at, running] of this.running) {
      if (at >= cells.length) break;
      const amount = this.followsSummary || cells[at] === '' ? NaN : roughly(cells[at]);
      if (this.followsSummary) running.group = { count: 0, sum: 0 };
      else if (!Number.isNaN(amount)) running.add(amount);
    }
    return this.followsSummary;
  }

  finish(): void {
    for (const [verdict, doubts] of Object.entries(this.doubts)) {
      if (doubts.size === 0) continue;
      const rows = [...doubts.keys()];
      const listed = [...doubts]
        .map(
          ([row, label]) =>
            `row ${row}${Number.isNaN(roughly(label)) ? ` (${quoted(label)})` : ''}`,
        )
        .join(', ');
      const skip: Offered = ['Leave out as totals', { ignoreRows: rows }];
      const keep: Offered = ['Read as bids', { keepRows: rows }];
      if (verdict === 'likely') {
        this.collector.notes.ask(
          `Left out as a total or summary of the rows above: ${listed}.`,
          { rows },
          skip,
          keep,
        );
      } else {
        this.collector.notes.ask(
          `Read as bids, though it may be a total: ${listed}.`,
          { rows },
          keep,
          skip,
        );
      }
    }
  }

  private judge(cells: Cell[], isLast: boolean): Verdict {
    const { kind, bidder = -1, items = -1 } = this.layout;
    const [who, what] = [tidy(cells[bidder]), tidy(cells[items])];
    if (kind === 'long' && !isBlank(what)) return this.judgeBid(cells, who, what);
    const labels = [labelOf(cells), who];
    if (labels.some((label) => SUMMARY.test(label))) return 'sure';
    const label = labels.find((each) => MAYBE_SUMMARY.test(each));
    const hasNoLabel = kind === 'long' || (bidder >= 0 && who === '');
    return (
      (label === undefined ? undefined : this.judgeLabelled(cells, label, isLast)) ??
      this.judgeAmounts(cells, hasNoLabel, isLast)
    );
  }

  /** A row that names an item. */
  private judgeBid(cells: Cell[], who: string, what: string): Verdict {
    const isSold = (): boolean => this.collector.names.isKnown(what);
    if (SUMMARY.test(what) && !isSold()) return 'sure';
    if (SUMMARY.test(who))
      return SUM_LABEL.test(who) && !this.isSumForItem(cells) ? 'possible' : 'likely';
    if (
      this.followsSummary &&
      MAYBE_SUMMARY.test(who) &&
      this.amountsAre(cells, (all, amount) => all.bearsOut(who, amount)) > 0
    )
      return 'likely';
    if (!/total$/i.test(what) || isSold()) return undefined;
    return this.amountsAre(cells, (all, amount) => all.bearsOut(what, amount)) > 0
      ? 'likely'
      : undefined;
  }

  /** A row whose label, such as "Max" or "Total Oil", may also be a bidder's name. */
  private judgeLabelled(cells: Cell[], label: string, isLast: boolean): Verdict {
    const figures = this.amountsAre(cells, (all, amount) => all.bearsOut(label, amount));
    const saysTotal = /total/i.test(label);
    if (this.followsSummary && figures > 0) return 'sure';
    if (this.followsSummary && (isLast || !label.includes(' '))) return 'likely';
    // A single amount may well be the highest so far by chance.
    if ((figures > 1 && (isLast || figures === this.running.size)) || (figures > 0 && saysTotal))
      return 'likely';
    return isLast && (saysTotal || (figures > 0 && this.layout.kind === 'wide'))
      ? 'possible'
      : undefined;
  }

  private judgeAmounts(cells: Cell[], hasNoLabel: boolean, isLast: boolean): Verdict {
    const { kind } = this.layout;
    if (kind === 'indicator' && !isLast && !hasNoLabel) return undefined;
    if (kind === 'wide' && this.rowsSeen === 0 && this.startsWithTotal()) return 'likely';
    const sums = this.amountsAre(cells, (all, amount) => all.addsUpTo(amount));
    if (sums > 0 && hasNoLabel) return kind === 'long' ? 'sure' : 'likely';
    if (sums > 1) return isLast || this.rowsSeen > 2 ? 'likely' : 'possible';
    if (sums > 0 && isLast) return 'possible';
    const mayBeMean = hasNoLabel || this.followsSummary;
    return mayBeMean && this.amountsAre(cells, (all, amount) => all.hasMean(amount)) > 1
      ? 'likely'
      : undefined;
  }

  private startsWithTotal(): boolean {
    const [first, ...others] = this.grid.top;
    const { itemColumns } = this.layout;
    const sumOf = (at: number): number =>
      others.reduce((sum, cells) => sum + (roughly(cells[at]) || 0), 0);
    return (
      others.length > 2 &&
      itemColumns.length > 1 &&
      itemColumns.every((at) => sumOf(at) > 0 && isClose(sumOf(at), roughly(first[at])))
    );
  }

  /** How many amounts above 0 the row has, if all of them pass the test. Otherwise 0. */
  private amountsAre(cells: Cell[], test: (all: Running, amount: number) => boolean): number {
    let count = 0;
    for (const [at, running] of this.running) {
      const amount = roughly(cells[at]);
      if (!(amount > 0)) continue;
      if (!test(running, amount)) return 0;
      count++;
    }
    return count;
  }

  /** A firm may be called Total, but it does not bid just what all the others do together. */
  private isSumForItem(cells: Cell[]): boolean {
    const { items, value } = this.layout;
    if (!this.sumsByItem) {
      this.sumsByItem = new Map();
      for (const row of this.grid.top) {
        const item = fold(row[items!]);
        this.sumsByItem.set(item, (this.sumsByItem.get(item) ?? 0) + (roughly(row[value!]) || 0));
      }
    }
    return (
      isClose(this.sumsByItem.get(fold(cells[items!])) ?? NaN, roughly(cells[value!])) ||
      this.amountsAre(cells, (all, amount) => all.addsUpTo(amount)) > 0
    );
  }
}
