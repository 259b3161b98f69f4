import { copyFileSync, existsSync, linkSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/package-root.js';
import { run } from '../support/command.js';
import { scratchFolder } from '../support/scratch-folder.js';
import { startServer, type TestServer } from '../support/server.js';

const PROGRAM = `
import { type MarketSpec, priceMarket, solveTransport } from 'sibyl';
import { Bidder } from 'sibyl/bidder';

const values = [{ additive: { lamp: 5 } }];
const market: MarketSpec = { segments: [{ id: 'all', count: 1, values }] };
const { items } = (await priceMarket(market)).menu().choose(values[0]);
const { welfare } = solveTransport({ values: Float64Array.of(0, 10, 0, 30), targets: [0.5, 0.5] });
console.log(JSON.stringify({ items, welfare, bidder: Bidder.name }));

// @ts-expect-error This holds only if the types are real.
export const wrong: MarketSpec = { items: 'lamp' };
`;

const BOT = `
import { Bidder } from 'sibyl/bidder';

const bidder = new Bidder(process.argv[2]);
await bidder.join({ additive: { lamp: 50 } });
console.log(JSON.stringify((await bidder.until(({ status }) => status === 'done')).allocation));
bidder.close();
`;

const NO_SERVER_CODE = `
import { register } from 'node:module';

export function resolve(name, context, next) {
  if (/^(@nestjs|@prisma|pg$|sharp$)/.test(name)) throw new Error(name + ' was loaded');
  return next(name, context);
}
if (!import.meta.url.endsWith('?hooks')) register(import.meta.url + '?hooks');
`;

const folder = scratchFolder();
let server: TestServer | undefined;
let packedFiles: string[];

async function output(program: string, args: string[], cwd = folder.path): Promise<string> {
  const { code, stdout, stderr } = await run(program, args, cwd);
  if (code !== 0) throw new Error(`${program} ${args[0]} ended with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

/** Gives the folder our own copies of the run-time packages, so that npm need not unpack them. */
function lendPackages(): void {
  const { packages } = JSON.parse(readFileSync(packagePath('package-lock.json'), 'utf8'));
  const needed = Object.entries<any>(packages).filter(
    ([path, { dev, devOptional }]) => path && !dev && !devOptional,
  );
  const lock = { lockfileVersion: 3, packages: { '': {}, ...Object.fromEntries(needed) } };
  folder.write('package-lock.json', JSON.stringify(lock));
  for (const [path] of needed) {
    if (existsSync(packagePath(path))) linkPackage(packagePath(path), join(folder.path, path));
  }
}

/** Hard links, since Node would follow a symbolic one back to the checkout and its packages. */
function linkPackage(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.name === 'node_modules') continue;
    if (entry.isDirectory()) linkPackage(source, target);
    else if (entry.isFile()) linkOrCopy(source, target);
  }
}

/** A link cannot cross file systems, nor lead to another user's file. */
function linkOrCopy(source: string, target: string): void {
  try {
    linkSync(source, target);
  } catch {
    copyFileSync(source, target);
  }
}

beforeAll(async () => {
  const pack = ['pack', '--json', '--ignore-scripts', '--pack-destination', folder.path];
  const [{ filename, files }] = Object.values<any>(
    JSON.parse(await output('npm', pack, packagePath(''))),
  );
  packedFiles = files.map(({ path }: { path: string }) => path);
  folder.write('package.json', '{"type": "module"}');
  lendPackages();
  const flags = ['--offline', '--ignore-scripts', '--no-audit', '--no-fund'];
  await output('npm', ['install', `./${filename}`, ...flags]);
}, 600_000);

afterAll(() => server?.stop());

test('the package holds its licence and schema, and no sources, tests or hidden files', () => {
  expect(packedFiles).toEqual(expect.arrayContaining(['LICENSE', 'dist/market.schema.json']));
  expect(packedFiles.filter((path) => /^(src|test|client)\/|(^|\/)\./.test(path))).toEqual([]);
});

test('the library imports with its types, and loads no package of the server', async () => {
  folder.write('program.ts', PROGRAM);
  folder.write('guard.js', NO_SERVER_CODE);
  const options = '--strict --module nodenext --target es2023 --skipLibCheck'.split(' ');
  await output('node', [
    packagePath('node_modules/typescript-native/bin/tsc'),
    'program.ts',
    ...options,
  ]);
  const printed = await output('node', ['--import', './guard.js', 'program.js']);
  expect(JSON.parse(printed)).toEqual({ items: ['lamp'], welfare: 15, bidder: 'Bidder' });
});

test('npx sibyl simulate runs a shipped example by name', async () => {
  const line = '--no sibyl simulate conference --runs 2 --threads 1 --json';
  const { welfare } = JSON.parse(await output('npx', line.split(' ')));
  expect(welfare.posted.mean).toBeGreaterThan(0);
});

test('sibyl serve --demo sells, with its pages and its embedded database', async () => {
  server = await startServer({
    bin: join(folder.path, 'node_modules/.bin/sibyl'),
    databaseUrl: '',
    args: ['--demo', '--data-dir', join(folder.path, 'data')],
  });
  const { api } = server;
  for (const page of ['/demo', '/admin']) {
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await api.get(page))!;
    expect((await api.send('GET', script)).headers.get('content-type')).toContain('javascript');
  }
  expect(await api.as().post('demo')).toEqual({ token: expect.any(String) });

  const market = {
    items: [{ id: 'lamp', reserve: 20 }],
    segments: [{ id: 'all', count: 1, values: [{ additive: { lamp: 30 } }] }],
    pricing: { stance: 'lowest' },
  };
  const auction = `auctions/${(await api.post('auctions', { market, turnSeconds: 60 })).id}`;
  const { data } = await api.post(`${auction}/invitations`, { segment: 'all', count: 1 });
  await api.post(`${auction}/open`);
  const sale = { items: ['lamp'], price: '20.00' };
  const bought = await output('node', [folder.write('bot.js', BOT), data[0].url]);
  expect(JSON.parse(bought)).toMatchObject(sale);
  expect((await api.get(`${auction}/allocations`)).data).toMatchObject([sale]);
  expect(await server.stop()).toBe(0);
});
