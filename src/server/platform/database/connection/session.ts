/** What Sibyl needs of a connection, whatever the defaults of the database or of its user are. */
import pg from 'pg';

export type SessionSettings = Record<string, string>;

const ALWAYS: SessionSettings = {
  // "Lock, then check" sees the latest commit only at this level.
  default_transaction_isolation: 'read committed',
  // pg and Prisma read and write values in these forms alone.
  client_encoding: 'UTF8',
  DateStyle: 'ISO, MDY',
  IntervalStyle: 'postgres',
  TimeZone: 'UTC',
  bytea_output: 'hex',
  extra_float_digits: '3',
  standard_conforming_strings: 'on',
  array_nulls: 'on',
  // Where Postgres has it, it spends up to seconds compiling a statement that runs in a millisecond.
  jit: 'off',
  // Postgres then frees the locks of a server whose machine has gone, in 16 seconds.
  tcp_keepalives_idle: '10',
  tcp_keepalives_interval: '2',
  tcp_keepalives_count: '3',
};

/** A setting that this version of Postgres lacks is passed over. */
const SET_UP = `
  SELECT pid, extract(epoch FROM backend_start)::text AS "startedAt",
    current_setting('transaction_read_only')::boolean AS "isReadOnly",
    (SELECT count(set_config(key, value, false)) FROM json_each_text($1)
     WHERE current_setting(key, true) IS NOT NULL)
  FROM pg_stat_get_activity(pg_backend_pid())`;

/** The process that serves a connection. After a failover its id alone may be another's. */
export interface Backend {
  pid: number;
  startedAt: string;
  isReadOnly: boolean;
}

export async function setUpSession(
  client: pg.Client,
  databaseUrl: string,
  more: SessionSettings,
): Promise<Backend> {
  const schema = schemaIn(databaseUrl);
  const settings = { ...ALWAYS, ...more, ...(schema && { search_path: searchPath(schema) }) };
  return (await client.query<Backend>(SET_UP, [JSON.stringify(settings)])).rows[0];
}

/** Sibyl's statements name no schema, and find its tables and its job queue on this path. */
export function searchPath(schema: string): string {
  return [schema, jobSchemaOf(schema)].map(pg.escapeIdentifier).join(', ');
}

/** Each schema has a queue of its own, so that several Sibyls can share a database. */
export function jobSchemaOf(schema = 'public'): string {
  return schema === 'public' ? 'graphile_worker' : `${schema}_jobs`;
}

const queryOf = (databaseUrl: string): URLSearchParams =>
  new URLSearchParams(/\?(.*)/.exec(databaseUrl)?.[1]);

export function schemaIn(databaseUrl: string): string | undefined {
  return queryOf(databaseUrl).get('schema') || undefined;
}

export function withSchema(databaseUrl: string, schema: string): string {
  const query = queryOf(databaseUrl);
  query.set('schema', schema);
  return `${databaseUrl.split('?')[0]}?${query}`;
}
