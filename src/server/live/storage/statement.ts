import { millisecondsOf } from './columns.js';

/** Postgres plans a statement once for each connection, by its name. */
export interface Statement {
  name: string;
  text: string;
  values: unknown[];
}

/** The database's clock, in milliseconds since 1970. */
export const NOW = millisecondsOf('clock_timestamp()');
