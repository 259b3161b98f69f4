import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { loadExample } from '../../src/formats/markets/examples.js';
import { loadMarket } from '../../src/formats/markets/load-market.js';
import { NETWORK } from '../formats/network.js';
import { bidder, lines } from '../formats/reading.js';
import { sibylIn } from '../support/command.js';
import { scratchFolder } from '../support/scratch-folder.js';

const folder = scratchFolder();
const { sibyl, json } = sibylIn(folder.path);

describe('sibyl import', () => {
  folder.write('bids.csv', lines('firm,item,bid', 'A,x,5', 'B,x,oops', 'C,x,9', 'D,x,6'));

  test('names the bad row, offers to leave it out, and prints nothing else', async () => {
    expect(await sibyl('import bids.csv --json')).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/bids.csv row 3: "oops" is not a number\n.*--skip-bad-rows/),
    });
  });

  test('with --json prints one value, and warns on standard error', async () => {
    const { stdout, stderr } = await sibyl('import bids.csv --skip-bad-rows --json');
    expect(JSON.parse(stdout)).toMatchObject({
      items: ['x'],
      samples: [bidder({ x: '5.00' }), bidder({ x: '9.00' }), bidder({ x: '6.00' })],
      warnings: [expect.stringContaining('row 3')],
    });
    expect(stderr).toMatch(/^warning: Left out/);
  });

  test('shows the spread of each bundle in a table', async () => {
    const { stdout } = await sibyl('import bids.csv --skip-bad-rows');
    expect(stdout).toMatch(/^3 samples on 1 item\n/);
    expect(stdout).toMatch(/^x +3 +5.00 +6.00 +9.00$/m);
  });

  test('makes a market of a price list, and says when it guesses the head count', async () => {
    folder.write('prices.csv', lines('item,price,sold', 'stand,300,10'));
    const guessed = await sibyl('import prices.csv');
    expect(guessed.stderr).toMatch(/30 people are assumed.*--visitors/);
    expect(guessed.stdout).toContain('Of 30 people who looked, 10 bought (33%)');
    const { stdout } = await sibyl('import prices.csv --visitors 20 --spread 0.3 --market');
    expect(await loadMarket(folder.write('prices.yaml', stdout))).toMatchObject({
      items: [{ id: 'stand', stock: 10, reserve: 150 }],
      segments: [
        { count: 20, values: [{ bids: [{ value: { lognormal: { median: 300, sigma: 0.3 } } }] }] },
      ],
      learning: true,
    });
  });

  test('makes a market of an airline network, which can be rehearsed', async () => {
    folder.write('network.txt', NETWORK);
    const shown = await sibyl('import network.txt');
    expect(shown.stdout).toMatch(/^4 trips on 3 legs, over 3 periods\n/);
    expect(shown.stdout).toMatch(/^0-2 +1 +1.0$/m);
    const { stdout } = await sibyl('import network.txt --market');
    expect((await json('import network.txt')).market).toEqual(JSON.parse(stdout));
    folder.write('network.json', stdout);
    const { welfare } = await json('simulate network.json --runs 20 --threads 1');
    expect(welfare.posted.mean).toBeGreaterThan(0);
    expect(await sibyl('import network.txt --skip-bad-rows')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--skip-bad-rows: does not apply'),
    });
  });

  test('names the flags that settle a doubt, and makes a market of orders', async () => {
    folder.write('orders.csv', lines('Order ID,Product,Price', '1,cup,8', '2,cup,8'));
    expect((await sibyl('import orders.csv')).stderr).toMatch(
      /only a floor.*\n.*\(assumed\): --orders bids\n.*price list.*: --orders prices\n$/,
    );
    const { stdout } = await sibyl('import orders.csv --market');
    expect(stdout).toContain('{ items: [ cup ], price: 8 }');
  });

  test('takes corrections as flags', async () => {
    folder.write('odd.csv', lines('wer;was;preis;jahr', 'A;x;1.200;2024', 'A;x;1.900;2025'));
    const flags = '--column items=was --column bidder=wer --where jahr=2024 --decimal-mark comma';
    expect((await json(`import odd.csv ${flags}`)).samples).toEqual([bidder({ x: '1200.00' })]);
  });
});

describe('sibyl init', () => {
  test('writes a market that loads and points at the schema, and never overwrites', async () => {
    expect((await sibyl('init')).code).toBe(0);
    const path = join(folder.path, 'market.yaml');
    expect((await loadMarket(path)).name).toBe('My first sale');
    const [, schema] = /^# yaml-language-server: \$schema=(.*)/.exec(readFileSync(path, 'utf8'))!;
    expect(existsSync(resolve(folder.path, decodeURI(schema)))).toBe(true);

    folder.write('market.yaml', 'mine');
    expect(await sibyl('init')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('exists'),
    });
    expect(readFileSync(path, 'utf8')).toBe('mine');
  });

  test('copies an example with its samples', async () => {
    const { files } = await json('init copy.yaml --example conference');
    expect(files).toEqual(['copy.yaml', 'conference-bids.csv']);
    expect(await loadMarket(join(folder.path, files[0]))).toEqual(await loadExample('conference'));
  });
});

test('sibyl examples lists each example with what it is about', async () => {
  expect((await json('examples')).examples).toContainEqual({
    id: 'conference',
    name: 'Conference sponsorships',
    summary: expect.stringMatching(/^A conference sells .* booth\.$/),
  });
});

test('every command that --help lists has a section in the manual', async () => {
  const { code, stdout } = await sibyl('--help');
  const listed = stdout.split(/Commands:|Examples:/)[1].match(/(?<=^ {2})(?!help)\w+/gm)!;
  const sections = readFileSync('docs/commands.md', 'utf8').match(/(?<=^## `sibyl )\w+/gm)!;
  expect(code).toBe(0);
  expect(sections.sort()).toEqual(listed.sort());
});
