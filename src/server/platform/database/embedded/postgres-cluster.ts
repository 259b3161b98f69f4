import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../../../engine/errors.js';
import { answersAt, lockFileIn, readLock, worksIn } from './lock-file.js';
import { embeddedVersion, postgresBinaries, postgresOwner } from './postgres-binaries.js';

const LOG_FILE = 'postgres.log';

/** The files and the process of a private Postgres, on loopback with a password of its own. */
export class PostgresCluster {
  private readonly owner = postgresOwner();
  private readonly binaries: string;
  private readonly folder: string;
  private readonly passwordFile: string;
  private port?: number;

  /** `binaries` is a folder with the programs of another Postgres than the embedded one. */
  constructor(dataDir: string, binaries?: string) {
    this.binaries = binaries ?? postgresBinaries(this.owner);
    fs.mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    this.folder = join(dataDir, 'postgres');
    this.passwordFile = join(dataDir, 'postgres-password');
  }

  get url(): string {
    return this.urlAt(this.port);
  }

  /** Makes the cluster if it is new, and starts it unless it runs already. Keeps its port. */
  async start(settings: Record<string, string | number> = {}): Promise<void> {
    if (!fs.existsSync(this.folder)) await this.create();
    const runningPort = await this.runningPort();
    this.port = runningPort ?? this.port ?? (await freePort());
    if (runningPort) return;
    const all = { ...settings, port: this.port, listen_addresses: '127.0.0.1' };
    const flags = Object.entries(all).map(([name, value]) => `-c ${name}=${value}`);
    const options = [...flags, '-c unix_socket_directories='].join(' ');
    const log = join(this.folder, LOG_FILE);
    if (fs.existsSync(log)) fs.renameSync(log, `${log}.old`);
    if (!(await this.run('pg_ctl', ['start', '-t', '600', '-l', LOG_FILE, '-o', options])).ok) {
      const reason = fs.existsSync(log) ? fs.readFileSync(log, 'utf8').slice(-1000) : '';
      throw new InputError(
        this.folder,
        `holds a Postgres that did not start. Its log ends:\n${reason}`,
      );
    }
  }

  /** `immediate` is a crash: nothing is flushed, and the next start recovers from the log. */
  async stop(mode: 'fast' | 'immediate' = 'fast'): Promise<void> {
    await this.run('pg_ctl', ['stop', '-m', mode]);
  }

  /** Postgres opens only a folder that its own major version has made. */
  checkVersion(): void {
    const file = join(this.folder, 'PG_VERSION');
    if (!fs.existsSync(file)) return;
    const [made, ours] = [fs.readFileSync(file, 'utf8').trim(), embeddedVersion()];
    if (made === ours) return;
    throw new InputError(
      this.folder,
      `was made by PostgreSQL ${made}, and this Sibyl has ${ours}. Run "sibyl backup" with the ` +
        'Sibyl that made it, and then "sibyl restore" with this one, into a new --data-dir',
    );
  }

  private urlAt(port?: number): string {
    const password = fs.readFileSync(this.passwordFile, 'utf8').trim();
    return `postgres://sibyl:${password}@127.0.0.1:${port}/postgres`;
  }

  private async runningPort(): Promise<number | undefined> {
    if (!fs.existsSync(lockFileIn(this.folder))) return undefined;
    const { ok: hasProcess } = await this.run('pg_ctl', ['status']);
    if (hasProcess) {
      const lock = readLock(this.folder);
      const isOurs = worksIn(this.folder, lock) ?? (await answersAt(this.urlAt(lock.port), lock));
      if (isOurs) return lock.port;
    }
    // A power cut can leave an empty lock file, which Postgres will not start over.
    const isEmpty = fs.statSync(lockFileIn(this.folder), { throwIfNoEntry: false })?.size === 0;
    if (hasProcess || isEmpty) fs.rmSync(lockFileIn(this.folder), { force: true });
    return undefined;
  }

  /** Built aside and then renamed, so that a start cut short leaves no half-made cluster. */
  private async create(): Promise<void> {
    if (!fs.existsSync(this.passwordFile)) {
      const password = randomBytes(24).toString('hex');
      fs.writeFileSync(this.passwordFile, password, { mode: 0o600, flush: true });
    }
    const draft = fs.mkdtempSync(`${this.folder}-`);
    const handover = fs.mkdtempSync(join(tmpdir(), 'sibyl-'));
    const password = join(handover, 'password');
    try {
      fs.copyFileSync(this.passwordFile, password);
      for (const path of [draft, handover, password]) {
        if (this.owner) fs.chownSync(path, this.owner.uid, this.owner.gid);
      }
      const flags = ['--username=sibyl', '--auth=scram-sha-256', '--encoding=UTF8', '--locale=C'];
      const { ok, errors } = await this.run('initdb', [...flags, `--pwfile=${password}`], draft);
      if (!ok) throw new Error(`The embedded Postgres could not be set up.\n${errors}`);
      fs.renameSync(draft, this.folder);
    } finally {
      for (const path of [draft, handover]) fs.rmSync(path, { recursive: true, force: true });
    }
  }

  private async run(program: string, args: string[], folder = this.folder) {
    // `nobody` cannot walk a path through root's home, but can stay in a folder it was started in.
    const PGDATA = this.owner && process.platform === 'linux' ? '/proc/self/cwd' : folder;
    const child = spawn(join(this.binaries, program), args, {
      ...this.owner,
      cwd: folder,
      env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C', PGDATA },
      stdio: ['ignore', 'ignore', 'pipe'],
      windowsHide: true,
    });
    let errors = '';
    child.stderr.on('data', (chunk: Buffer) => (errors += chunk.toString()));
    const [code] = await once(child, 'exit');
    child.stderr.destroy();
    return { ok: code === 0, errors };
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
