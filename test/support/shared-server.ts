import { packagePath } from '../../src/package-root.js';
import { createDatabase, query } from './database.js';
import { type ServerOptions, type ServerProcess, TestServer } from './server.js';

declare const keptByWorker: () => Map<'server', { process: ServerProcess; greeting: string }>;

const OPTIONS: ServerOptions = {
  args: ['--demo', '--policy-module', packagePath('test/live/troubled-policy.js')],
  env: { SIBYL_ALLOW_PRIVATE_WEBHOOKS: 'true', SIBYL_LOG_LEVEL: 'debug' },
};

const forEachTable = (statements: string) => `
  DO $$ DECLARE name text; BEGIN
    FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' LOOP
      EXECUTE format('${statements}', name);
    END LOOP;
  END $$`;

const SAVE_ROWS = `
  CREATE SCHEMA first_start;
  ${forEachTable('CREATE TABLE first_start.%1$I AS TABLE %1$I')}`;

/** As a replica, a session checks no foreign keys, so the tables may come in any order. */
const RESTORE_ROWS = `
  SET session_replication_role = replica;
  SELECT graphile_worker.complete_jobs(ARRAY(SELECT id FROM graphile_worker.jobs));
  ${forEachTable('DELETE FROM %1$I; INSERT INTO %1$I TABLE first_start.%1$I')}`;

/**
 * The server that the files of one jest worker use in turn. Call it at the top of a file.
 *
 * The file has it to itself, with the rows of a first start, so the printed sign-in link works.
 * Its log and its metrics go on from earlier files. A test may kill it and restart it. It starts
 * on first use, and ends with the worker.
 */
export function useServer(): TestServer {
  const kept = keptByWorker().get('server');
  const server = new TestServer(OPTIONS, kept?.process);

  beforeAll(async () => {
    if (kept && server.isRunning) {
      await query(server.databaseUrl, RESTORE_ROWS);
      // A restart prints another link, which the restored rows do not have.
      server.process.stdout = kept.greeting;
    } else {
      await server.start(await createDatabase());
      await query(server.databaseUrl, SAVE_ROWS);
      keptByWorker().set('server', { process: server.process, greeting: server.stdout });
    }
  });
  // Auctions and jobs that are left running would take time from the files that follow.
  afterAll(async () => {
    await query(server.databaseUrl, RESTORE_ROWS);
  });
  return server;
}
