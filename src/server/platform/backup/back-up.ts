import { createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { InputError } from '../../../engine/errors.js';
import { appliedMigrations } from '../database/migrate.js';
import { END_OF_ROWS, framed, JOBS_TABLE } from './backup-file.js';
import { OWN_SEQUENCES, ownTables } from './own-tables.js';

/** A restore signs everyone out, and needs no event that was on its way between servers. */
const LEFT_OUT = ['sessions', 'sign_in_links', 'sign_in_attempts', 'socket_io_attachments'];

const TABLES = `
  SELECT quote_ident(relname) AS name, string_agg(quote_ident(attname), ', ' ORDER BY attnum) AS columns
  FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
  WHERE relnamespace = quote_ident(current_schema())::regnamespace AND relkind = 'r' AND relname = ANY ($1)
    AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
  GROUP BY relname ORDER BY relname`;
const SEQUENCES = `
  SELECT sequencename AS name, last_value AS value FROM pg_sequences
  WHERE schemaname = current_schema() AND last_value IS NOT NULL
    AND sequencename IN (${OWN_SEQUENCES}) ORDER BY 1`;
const JOB_COLUMNS = 'task_identifier, payload, queue_name, run_at, max_attempts, key';
const JOBS = `
  SELECT identifier, payload, queue_name, run_at, max_attempts, key
  FROM _private_jobs AS job JOIN _private_tasks AS task ON task.id = task_id
    LEFT JOIN _private_job_queues AS queue ON queue.id = job_queue_id
  WHERE attempts < max_attempts OR job.locked_at IS NOT NULL ORDER BY job.id`;

/** Writes the database as it stood at one instant. Sales go on meanwhile. */
export async function backUp(client: pg.Client, path: string): Promise<void> {
  if (existsSync(path)) throw new InputError(path, 'is there already. Choose another name');
  const draft = `${path}.${process.pid}.part`;
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  try {
    await pipeline(framed(dump(client)), createWriteStream(draft, { mode: 0o600, flush: true }));
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    const { syscall, code } = error as NodeJS.ErrnoException;
    throw syscall ? new InputError(path, `cannot be written (${code})`) : error;
  }
  await client.query('COMMIT');
}

async function* dump(client: pg.Client): AsyncGenerator<string | Buffer> {
  async function* copy(name: string, columns: string, select: string) {
    yield `COPY ${name} (${columns}) FROM stdin;\n`;
    yield* client.query(copyTo(`COPY (${select}) TO STDOUT`));
    yield END_OF_ROWS;
  }
  for (const { name, checksum } of await appliedMigrations(client)) {
    yield `-- migration ${name} ${checksum}\n`;
  }
  const tables = await ownTables(client);
  const kept = tables.filter((name) => !LEFT_OUT.includes(name));
  for (const { name, columns } of (await client.query(TABLES, [kept])).rows) {
    yield* copy(name, columns, `SELECT ${columns} FROM ${name}`);
  }
  yield* copy(JOBS_TABLE, JOB_COLUMNS, JOBS);
  for (const { name, value } of (await client.query(SEQUENCES, [tables])).rows) {
    yield `SELECT setval('${name}', ${value});\n`;
  }
}
