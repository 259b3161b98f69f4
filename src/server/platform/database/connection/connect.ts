import pg from 'pg';
import { InputError } from '../../../../engine/errors.js';
import { schemaIn, searchPath, setUpSession } from './session.js';

const CONNECT_TIMEOUT_MS = 30_000;

/** A migration or a backup takes as long as it takes. */
const PATIENT = {
  statement_timeout: '0',
  lock_timeout: '0',
  transaction_timeout: '0',
  idle_session_timeout: '0',
  idle_in_transaction_session_timeout: '0',
};

/** Each is tried on an error's code and message. */
const REMEDIES: [RegExp, string][] = [
  [
    /SELF_SIGNED_CERT|UNABLE_TO_(VERIFY_LEAF|GET_ISSUER)/,
    'Its certificate is from an authority that Node does not know. ' +
      "Get that authority's certificate, and end the address with ?sslmode=verify-full&sslrootcert=/path/to/ca.pem",
  ],
  [/ERR_TLS_CERT_ALTNAME_INVALID/, 'Use the host name that is in its certificate'],
  [/CERT_HAS_EXPIRED/, "Renew the database's certificate"],
  [/^ENOENT.*open/, 'Check the path after sslrootcert, sslcert or sslkey'],
  [/does not support SSL/, 'Turn on TLS in Postgres, or take sslmode out of the address'],
  [/^28000.*(no encryption|SSL off)/, 'If it asks for TLS, add ?sslmode=verify-full'],
  [/^28P01|password must be/, 'Check the user and the password. Write a # in them as %23'],
  [/^ERR_INVALID_URL/, 'In a password, write # as %23, / as %2F and ? as %3F'],
  [/^3D000/, 'Make it first, with CREATE DATABASE'],
  [/^53300/, 'Raise max_connections, or lower SIBYL_DATABASE_POOL_SIZE on the other servers'],
  [/^(ECONN|ENOTFOUND|EAI_|E\w+UNREACH)|timeout/, 'Check the host and the port, and that it runs'],
];

/** A connection of the caller's own that finds Sibyl's tables, or a refusal with the remedy. */
export async function connect(databaseUrl: string): Promise<pg.Client> {
  const client = await connectBare(databaseUrl);
  try {
    await setUpSession(client, databaseUrl, PATIENT);
    if (!schemaIn(databaseUrl)) {
      await client.query(`SET search_path = ${searchPath(await defaultSchema(client))}`);
    }
    return client;
  } catch (error) {
    await client.end();
    throw error;
  }
}

/** One on which nothing has been set. */
export async function connectBare(databaseUrl: string): Promise<pg.Client> {
  try {
    const client = new pg.Client({
      connectionString: databaseUrl,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    });
    // Queries in flight get the same error.
    client.on('error', () => {});
    await client.connect();
    return client;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const [, remedy] = REMEDIES.find(([sign]) => sign.test(`${code} ${message}`)) ?? [];
    const refusal = `cannot connect (${message || code})`;
    throw new InputError('DATABASE_URL', remedy ? `${refusal}. ${remedy}` : refusal);
  }
}

export async function defaultSchema(client: pg.Client): Promise<string> {
  const { rows } = await client.query<{ name: string | null }>('SELECT current_schema() AS name');
  return rows[0].name ?? 'public';
}
