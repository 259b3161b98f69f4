import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { postgresBinaries, postgresOwner } from './postgres-binaries.js';

const LOG_FILE = 'postgres.log';

/** The files and the process of a private Postgres, on loopback with a password of its own. */
export class PostgresCluster {
  private readonly owner = postgresOwner();
  private readonly binaries = postgresBinaries(this.owner);
  private readonly folder: string;
  private readonly passwordFile: string;
  private port?: number;

  constructor(dataDir: string) {
    fs.mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    this.folder = join(dataDir, 'postgres');
    this.passwordFile = join(dataDir, 'postgres-password');
  }

  get url(): string {
    const password = fs.readFileSync(this.passwordFile, 'utf8').trim();
    return `postgres://sibyl:${password}@127.0.0.1:${this.port}/postgres`;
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
      throw new Error(`The embedded Postgres in ${this.folder} did not start.\n${reason}`);
    }
  }

  /** `immediate` is a crash: nothing is flushed, and the next start recovers from the log. */
  async stop(mode: 'fast' | 'immediate' = 'fast'): Promise<void> {
    await this.run('pg_ctl', ['stop', '-m', mode]);
  }

  private async runningPort(): Promise<number | undefined> {
    if (!(await this.run('pg_ctl', ['status'])).ok) return undefined;
    const lockFile = join(this.folder, 'postmaster.pid');
    const [pid, , , port] = fs.readFileSync(lockFile, 'utf8').split('\n');
    if (!isOtherThanPostgres(pid)) return Number(port);
    fs.rmSync(lockFile);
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

/**
 * Postgres trusts its lock file if any process has that id. After a container's restart the id
 * is often another program's, and a container with no init keeps a killed Postgres as a zombie.
 */
function isOtherThanPostgres(pid: string): boolean {
  const stat = `/proc/${pid}/stat`;
  return fs.existsSync(stat) && !/\(postgres\) [^Z]/.test(fs.readFileSync(stat, 'utf8'));
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
