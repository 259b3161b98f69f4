/** Refuses, with the remedy, a database on which Sibyl would start and then fail. */
import type pg from 'pg';
import { InputError } from '../../../../engine/errors.js';
import { connectBare, defaultSchema } from './connect.js';
import { schemaIn, withSchema } from './session.js';

const OLDEST_POSTGRES = 13;
/** With `_jobs` after it, a name must fit in Postgres's 63 bytes. Prisma escapes no quote in it. */
const SCHEMA_NAME = /^[\w-]{1,58}$/;

const FACTS = `
  SELECT current_setting('server_version_num')::int / 10000 AS version,
    current_setting('server_encoding') AS encoding,
    current_setting('transaction_read_only')::boolean AS "isReadOnly",
    ARRAY(SELECT schemaname::text FROM pg_tables WHERE tablename = 'pulse') AS "setUpIn",
    ARRAY(SELECT schemaname::text FROM pg_tables WHERE tablename = 'storefront_items') AS "upgradedIn"`;

interface Facts {
  version: number;
  encoding: string;
  isReadOnly: boolean;
  /** The schemas with the tables of any version, and with those of a version after 0.1.0. */
  setUpIn: string[];
  upgradedIn: string[];
}

const refusal = (reason: string): InputError => new InputError('DATABASE_URL', reason);

/** Gives the address with its schema spelt out, since Prisma would take none to mean `public`. */
export async function checkSetUp(databaseUrl: string, isForRestore = false): Promise<string> {
  const client = await connectBare(databaseUrl);
  try {
    await checkOwnSession(client, databaseUrl);
    const usual = await defaultSchema(client);
    const schema = schemaIn(databaseUrl) ?? usual;
    const [facts] = (await client.query<Facts>(FACTS)).rows;
    checkFacts(facts, schema);
    if (!isForRestore) checkNothingHidden(facts, schema, usual);
    return withSchema(databaseUrl, schema);
  } finally {
    await client.end();
  }
}

function checkFacts({ version, encoding, isReadOnly, setUpIn }: Facts, schema: string): void {
  if (version < OLDEST_POSTGRES) {
    throw refusal(`is PostgreSQL ${version}. Use version ${OLDEST_POSTGRES} or later`);
  }
  if (isReadOnly) {
    throw refusal('is read-only. Name the primary, or turn default_transaction_read_only off');
  }
  if (!SCHEMA_NAME.test(schema)) {
    throw refusal('needs a ?schema= of at most 58 letters, digits, hyphens and underscores');
  }
  if (setUpIn.includes(schema)) return;
  if (encoding !== 'UTF8') {
    const remedy = "CREATE DATABASE sibyl ENCODING 'UTF8' TEMPLATE template0";
    throw refusal(`has the encoding ${encoding}, which lacks most alphabets. Use ${remedy}`);
  }
}

/** A server must not start afresh beside the data that an earlier version kept for this address. */
function checkNothingHidden({ setUpIn, upgradedIn }: Facts, schema: string, usual: string): void {
  if (!setUpIn.includes(schema) && setUpIn.includes(usual) && !upgradedIn.includes(usual)) {
    const cause = `Sibyl 0.1.0 ignored that and kept its data in "${usual}"`;
    const remedy = 'Take it out of the address, or back that data up and restore it with this one';
    throw refusal(`has ?schema=${schema}, but ${cause}. ${remedy}`);
  }
}

async function checkOwnSession(first: pg.Client, databaseUrl: string): Promise<void> {
  // Only Postgres itself greets a client with the true id of its backend.
  if ((await backendOf(first)) === (first as { processID?: number }).processID) return;
  const second = await connectBare(databaseUrl);
  try {
    const [askFirst, askSecond] = [first, second].map((client) => () => backendOf(client));
    if (await haveOwnBackends(askFirst, askSecond)) return;
  } finally {
    await second.end();
  }
  throw refusal(
    'leads to a pooler in transaction mode, such as PgBouncer, but Sibyl needs LISTEN and prepared ' +
      "statements. Use the database's direct address, or set pool_mode = session",
  );
}

type AskBackend = () => Promise<number>;

/** A pooler in transaction mode gives two clients one backend, or one client several in turn. */
export async function haveOwnBackends(first: AskBackend, second: AskBackend): Promise<boolean> {
  const [before, other, again, after] = [
    await first(),
    await second(),
    await second(),
    await first(),
  ];
  return before === after && other === again && other !== before;
}

async function backendOf(client: pg.Client): Promise<number> {
  return (await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid')).rows[0].pid;
}
