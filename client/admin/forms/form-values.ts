/** What a number field holds: text while it is empty or ends in a decimal mark or a zero. */
export type Typed = number | string;

export const numberOf = (typed: Typed | undefined): number | undefined =>
  typed === '' || typed === undefined ? undefined : Number(typed);

/** A row of a form. Its key outlives edits, so that the field being typed in keeps the focus. */
export interface Keyed {
  key: string;
}

let lastKey = 0;
export const newKey = (): string => String(++lastKey);

export const patched = <Row extends Keyed>(rows: Row[], key: string, patch: Partial<Row>): Row[] =>
  rows.map((row) => (row.key === key ? { ...row, ...patch } : row));

export const without = <Row extends Keyed>(rows: Row[], key: string): Row[] =>
  rows.filter((row) => row.key !== key);
