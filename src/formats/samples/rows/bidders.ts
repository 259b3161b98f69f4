import { InputError } from '../../../engine/errors.js';
import { unguarded } from '../../csv-export.js';
import { type Cell, fold, isBlank, quoted, tidy } from '../../reading/cells.js';
import { FILE_LIMITS } from '../../reading/limits.js';
import type { Grid } from '../columns/grid.js';
import type { Layout } from '../layout/layout.js';
import { BadRow } from '../report/notes.js';
import type { Collector, Draft } from '../values/collector.js';
import type { AmountReader } from './amount-reader.js';

/** What a row says about its bidder as a whole. */
export type Traits = Pick<Draft, 'weight' | 'budget' | 'segment'>;

const NOBODY =
  /^(unknown|anon(ym(ous|e)?)?|anónimo|nan|guest( (customer|user|checkout))?|gast|invitée?|invitado|walk[ -]?in( customer)?|unbekannt)$/i;
const MAX_WEIGHT = 1e15;
const MOST_EXAMPLES = 3;

/** Gathers the rows of each bidder. */
export class Bidders {
  private readonly byName = new Map<string, { draft: Draft; spelling: string }>();
  private readonly segments = new Map<string, string>();
  private readonly segmentColumn?: number;
  private readonly respellings = new Set<string>();
  private lastName = '';
  /** Rows with an empty name, each run of them counted once, that follow a row with a name. */
  private readonly gaps: number[] = [];
  private wasNamed = false;

  constructor(
    private readonly grid: Grid,
    private readonly layout: Layout,
    private readonly amounts: AmountReader,
    private readonly collector: Collector,
  ) {
    const { segmentColumn } = collector.options;
    if (segmentColumn) this.segmentColumn = grid.named(segmentColumn);
  }

  /** The row's bidder, or nothing if it names nobody. Call it once for each row, in order. */
  nameIn(cells: Cell[]): string {
    const { bidder = -1, surname } = this.layout;
    const { options, notes } = this.collector;
    const first = tidy(cells[bidder]);
    const name = surname === undefined ? first : `${first} ${tidy(cells[surname])}`.trim();
    if (name === '' && this.wasNamed && this.gaps.length < MOST_EXAMPLES) this.gaps.push(notes.row);
    this.wasNamed = name !== '';
    if (name === '') return options.blankBidder === 'above' ? this.lastName : '';
    return (this.lastName = isBlank(name) || NOBODY.test(name) ? '' : name);
  }

  /** Someone with no name is a bidder of their own. */
  draftFor(name: string, traits: Traits): Draft {
    const { collector } = this;
    if (name === '') return collector.add({ kind: 'bids', ...traits });
    const own = collector.options.bidderCase === 'match' ? name : fold(name);
    const key = traits.segment === undefined ? own : `${traits.segment}\n${own}`;
    let known = this.byName.get(key);
    if (!known)
      this.byName.set(
        key,
        (known = { draft: collector.add({ kind: 'bids', ...traits }), spelling: name }),
      );
    const { draft, spelling } = known;
    if (spelling !== name && this.respellings.size < MOST_EXAMPLES && !name.includes('@')) {
      this.respellings.add(`${quoted(spelling)} and ${quoted(name)}`);
    }
    for (const trait of ['weight', 'budget'] as const) {
      const [earlier, given] = [draft[trait], traits[trait]];
      if (given === undefined || given === earlier) continue;
      if (earlier !== undefined)
        throw new BadRow(`gives ${quoted(name)} the ${trait} ${given}, after ${earlier} above`);
      draft[trait] = given;
    }
    return draft;
  }

  traits(cells: Cell[]): Traits {
    const numberAt = (
      at: number | undefined,
      check: (value: number) => number,
    ): number | undefined =>
      at === undefined || isBlank(cells[at]) ? undefined : this.amounts.inColumn(cells, at, check);
    return {
      weight: numberAt(this.layout.weight, checkWeight),
      budget: numberAt(this.layout.budget, (value) => this.collector.amount(value)),
      segment:
        this.segmentColumn === undefined ? undefined : this.segment(cells[this.segmentColumn]),
    };
  }

  finish(): void {
    const { options, notes } = this.collector;
    const columns = [this.grid.header[this.layout.bidder!]];
    if (this.respellings.size > 0 && !options.bidderCase) {
      notes.ask(
        `Read as one bidder, though spelt in two ways: ${[...this.respellings].join('; ')}.`,
        { columns },
        ['They are the same bidder', { bidderCase: 'ignore' }],
        ['Letter case tells bidders apart', { bidderCase: 'match' }],
      );
    }
    if (this.gaps.length > 1 && !options.blankBidder && this.layout.order === undefined) {
      notes.ask(
        `${quoted(columns[0])} is empty in rows such as ${this.gaps.join(', ')}, which may go on from the bidder above. Each is read as a bidder of its own.`,
        { columns, rows: this.gaps },
        ['Each is a bidder of its own', { blankBidder: 'own' }],
        ['Each belongs to the bidder above', { blankBidder: 'above' }],
      );
    }
  }

  private segment(cell: Cell | undefined): string {
    // "NA" is a real segment for anyone who sells in North America.
    if (tidy(cell) === '')
      throw new BadRow(`has no segment under ${quoted(this.grid.header[this.segmentColumn!])}`);
    if (!this.segments.has(fold(cell))) this.segments.set(fold(cell), unguarded(tidy(cell)));
    if (this.segments.size > FILE_LIMITS.segments) {
      throw new InputError(
        this.collector.options.name,
        `splits into more than ${FILE_LIMITS.segments} segments`,
      );
    }
    return this.segments.get(fold(cell))!;
  }
}

function checkWeight(weight: number): number {
  if (weight >= 0 && weight <= MAX_WEIGHT) return weight;
  throw new BadRow(`${weight} is no weight: it must be from 0 to ${MAX_WEIGHT}`);
}
