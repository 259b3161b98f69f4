import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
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

function link(target: string, name: string): void {
  const path = join(folder.path, 'node_modules', name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
}

/**
 * Does what npm would, with links to our copies of the dependencies. The package can reach only
 * those that it declares.
 */
async function install(tarball: string): Promise<void> {
  const home = join(folder.path, 'node_modules/sibyl');
  mkdirSync(home, { recursive: true });
  await output('tar', ['-xzf', tarball, '--strip-components=1', '-C', home]);
  const { dependencies, bin } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) link(packagePath(`node_modules/${name}`), name);
  link(join(home, bin.sibyl), '.bin/sibyl');
}

beforeAll(async () => {
  const pack = ['pack', '--json', '--ignore-scripts', '--pack-destination', folder.path];
  const [{ filename, files }] = Object.values<any>(
    JSON.parse(await output('npm', pack, packagePath(''))),
  );
  packedFiles = files.map(({ path }: { path: string }) => path);
  folder.write('package.json', '{"type": "module"}');
  await install(filename);
});

afterAll(() => server?.stop());

test('the package holds its licence, schema and examples, and no sources, tests or hidden files', () => {
  const wanted = ['LICENSE', 'dist/market.schema.json', 'examples/conference-bids.csv'];
  expect(packedFiles).toEqual(expect.arrayContaining(wanted));
  expect(packedFiles.filter((path) => /^(src|test|client)\/|(^|\/)\./.test(path))).toEqual([]);
});

test('the package holds no module whose source is gone', () => {
  const sources = packedFiles.flatMap(
    (path) => /^dist\/(?!client\/)(.*)\.js$/.exec(path)?.[1] ?? [],
  );
  expect(sources.length).toBeGreaterThan(100);
  expect(sources.filter((path) => !existsSync(packagePath(`src/${path}.ts`)))).toEqual([]);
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

test('sibyl simulate runs a shipped example by name', async () => {
  const line = 'simulate threshold --runs 2 --threads 1 --json';
  const { welfare } = JSON.parse(await output('node_modules/.bin/sibyl', line.split(' ')));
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
