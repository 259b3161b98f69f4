import { InputError } from '../../../engine/errors.js';
import { quoted, quotedList } from '../../reading/cells.js';
import type { Grid } from '../columns/grid.js';
import { matching } from '../columns/words.js';
import type { Offered } from '../report/notes.js';
import type { ColumnRoles } from '../report/sample-file.js';
import type { Collector } from '../values/collector.js';

/** The roles in a table of bids. */
export type Role = Exclude<keyof ColumnRoles, 'sold' | 'available'>;

/** Hands out a table's columns: first those that the options name, then those that are recognised. */
export class Roles {
  readonly at: Partial<Record<Role, number>> = {};
  /** The columns that the market or the options call items. */
  readonly surelyItems: Set<number>;
  private readonly taken: Set<number>;

  constructor(
    readonly grid: Grid,
    readonly collector: Collector,
  ) {
    const { columns = {}, itemColumns = [] } = collector.options;
    this.taken = new Set(grid.setAside);
    for (const [role, name] of Object.entries(columns)) {
      if (name && role !== 'sold' && role !== 'available')
        this.give(role as Role, grid.named(name));
    }
    // An order's number may also stand for its buyer.
    const { order, ...others } = this.at;
    if (new Set(Object.values(others)).size < Object.keys(others).length) {
      throw new InputError(grid.place, 'one column is named for two roles');
    }
    const known = [...grid.header.keys()].filter((at) => collector.names.isKnown(grid.header[at]));
    this.surelyItems = new Set([...known, ...itemColumns.map((name) => grid.named(name))]);
  }

  /** Whether the role is still to be given: the options neither name its column nor deny it one. */
  isOpen(role: Role): boolean {
    return this.at[role] === undefined && this.collector.options.columns?.[role] === undefined;
  }

  /** The columns with no role, those that are surely items among them. */
  rest(): number[] {
    return [...this.grid.header.keys()].filter((at) => !this.taken.has(at));
  }

  /** The columns that may still get a role and have one of these names, or any name. */
  free(...names: RegExp[]): number[] {
    const columns = names.length > 0 ? matching(this.grid.words, ...names) : this.rest();
    return columns.filter((at) => !this.taken.has(at) && !this.surelyItems.has(at));
  }

  give(role: Role, at: number | undefined): void {
    if (at === undefined) return;
    this.at[role] = at;
    this.taken.add(at);
    if (this.grid.header[at]) this.collector.found.columns[role] = this.grid.header[at];
  }

  /** Gives an open role to the first of these columns. */
  offer(role: Role, [first]: number[]): void {
    if (this.isOpen(role)) this.give(role, first);
  }

  setAside(columns: number[]): void {
    for (const at of columns) this.taken.add(at);
  }

  /** The names by which an option can tell these columns. */
  names(columns: number[]): string[] {
    const { header } = this.grid;
    const isOwn = (name: string): boolean => header.indexOf(name) === header.lastIndexOf(name);
    return columns.map((at) => header[at]).filter((name) => name && isOwn(name));
  }

  choices(role: Role, columns: number[], label: (name: string) => string): Offered[] {
    return this.names(columns).map((name) => [label(`"${name}"`), { columns: { [role]: name } }]);
  }

  askAboutRivals(role: 'bidder' | 'items' | 'value', rivals: number[]): void {
    const others = this.names([...new Set(rivals)]);
    const [name] = this.names([this.at[role]!]);
    if (others.length === 0 || !name) return;
    const what = { bidder: 'bidders', items: 'items', value: 'amounts' }[role];
    this.collector.notes.ask(
      `Took ${quoted(name)} as the ${role} column, not ${quotedList(others)}.`,
      { columns: [name, ...others] },
      ...this.choices(
        role,
        [this.at[role]!, ...new Set(rivals)],
        (each) => `The ${what} are in ${each}`,
      ),
    );
  }
}
