/**
 * Postgres trusts its lock file if any process has that id. After a restart of the machine or the
 * container, the id is often another program's, or that of another Postgres.
 */
import fs from 'node:fs';
import pg from 'pg';

const ASK_TIMEOUT_MS = 10_000;
/** Postgres writes its lock file a moment before it listens. */
const STARTING_MS = 3000;
/** By SQLSTATE, the refusals of a Postgres that is starting, stopping or full. */
const BUSY = ['57P03', '53300'];

export interface Lock {
  pid: string;
  port: number;
  writtenAt: number;
}

export const lockFileIn = (folder: string): string => `${folder}/postmaster.pid`;

export function readLock(folder: string): Lock {
  const [pid, , , port] = fs.readFileSync(lockFileIn(folder), 'utf8').split('\n');
  return { pid, port: Number(port), writtenAt: fs.statSync(lockFileIn(folder)).mtimeMs };
}

/** Whether that process is the Postgres of this folder. Nothing if `/proc` does not tell. */
export function worksIn(folder: string, { pid }: Lock): boolean | undefined {
  try {
    // A container with no init keeps a killed Postgres as a zombie.
    if (!/\(postgres\) [^Z]/.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'))) return false;
    const [its, ours] = [fs.statSync(`/proc/${pid}/cwd`), fs.statSync(folder)];
    return its.dev === ours.dev && its.ino === ours.ino;
  } catch {
    return undefined;
  }
}

/** The same without `/proc`: only this folder's Postgres takes the password in `url`. */
export async function answersAt(url: string, { writtenAt }: Lock): Promise<boolean> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: ASK_TIMEOUT_MS });
  try {
    await client.on('error', () => {}).connect();
    return true;
  } catch (error) {
    const { code = '' } = error as pg.DatabaseError;
    return BUSY.includes(code) || (code === 'ECONNREFUSED' && Date.now() - writtenAt < STARTING_MS);
  } finally {
    void client.end();
  }
}
