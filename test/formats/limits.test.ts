import { constants, deflateRawSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { FILE_LIMITS } from '../../src/formats/reading/limits.js';
import { parseMarketText } from '../../src/formats/markets/market-file.js';
import { lines, read, refusal } from './reading.js';
import { workbook } from './workbook.js';

const MB = 1024 * 1024;
const many = (count: number, make: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => make(at));
const table = (rows: string[]) => `bidder,items,value\n${rows.join('\n')}`;

test('a file past the size limit is refused unread', async () => {
  const error = await refusal(new Uint8Array(FILE_LIMITS.fileBytes + 1));
  expect(error.message).toBe('bids: is 129 MB; the limit for a file is 128 MB');
});

test.each([
  ['items', () => table(many(10_001, (at) => `A${at},item ${at},1`)), /more than 10000 items/],
  ['goods', () => 'goods 999999999\n0 1 0 #', /more than 10000 items/],
  ['columns', () => many(20_001, (at) => `c${at}`).join(), /more than 20000 columns/],
  ['a row', () => table([`A,"${'x'.repeat(2 * MB)}`]), /row 2: is over 524288 characters/],
  ['a closed row', () => table(['A,x,1', `${'B'.repeat(600_000)},x,1`]), /row 3: is over 524288/],
  ['a bundle', () => table([`A,x${'+x'.repeat(10_000)},1`]), /row 2: .*more than 10000 units/],
  ['a name', () => table([`A,${'x'.repeat(201)},1`]), /row 2: .*over 200 characters/],
  ['nesting', () => '['.repeat(MB), /line 1: is nested more than 32 levels/],
])('a sample file past the limit on %s is refused by name', async (_, make, message) => {
  expect((await refusal(make())).message).toMatch(message);
});

describe('with the limits that take a large file lowered', () => {
  afterEach(() => jest.restoreAllMocks());
  const bids = table(many(11, (at) => `A,x+y${at},1`));

  test.each([
    ['rows', /more than 10 rows/],
    ['cells', /or 10 cells/],
    ['amounts', /more than \d+ amounts/],
    ['units', /more than \d+ units in its bundles/],
    ['bidsPerBidder', /more than 10 bundles/],
    ['comparisons', /too many bidders with thousands of bids/],
  ] as const)('passing the one on %s is refused', async (limit, message) => {
    expect((await read(bids)).samples).toHaveLength(1);
    jest.replaceProperty(FILE_LIMITS, limit, 10 as never);
    expect((await refusal(bids)).message).toMatch(message);
  });

  test('a file of nothing but bad rows is not read to its end', async () => {
    jest.replaceProperty(FILE_LIMITS, 'badRows', 10 as never);
    const error = await refusal(table(many(50, () => 'A,x,oops')), { skipBadRows: true });
    expect(error.message).toMatch(/^bids row 2: "oops" is not a number\n.*over 10 more/);
    expect(error.findings.problemCount).toBe(11);
  });

  test('one text repeated in many cells counts each time', async () => {
    jest.replaceProperty(FILE_LIMITS, 'xlsxBytes', MB);
    const rows = many(50, () => '<row><c t="s"><v>0</v></c></row>').join('');
    const book = workbook({ Rows: rows, Text: [['x'.repeat(30_000)]] });
    expect((await refusal(book, { sheet: 'Rows' })).message).toBe('bids: holds over 1 MB of text');
  });

  test('a workbook that lies about its size is stopped as it unpacks', async () => {
    jest.replaceProperty(FILE_LIMITS, 'xlsxBytes', 8 * MB);
    const block = deflateRawSync(Buffer.alloc(MB), { finishFlush: constants.Z_FULL_FLUSH });
    const tenGigabytes = Buffer.concat(Array(10_000).fill(block));
    const zip = Buffer.from(zipSync({ 'xl/workbook.xml': tenGigabytes }, { level: 0 }));
    // The entry was stored; this marks it as deflated and leaves its stated size as it was.
    zip.writeUInt16LE(8, 8);
    expect((await refusal(zip)).message).toMatch(/^bids: unpacks to more than 8 MB/);
  });
});

test.each([
  ['<row r="1"><c r="ZZZZZZ1"><v>1</v></c></row>', 'a cell lies outside its sheet'],
  ['<row><c><is>'.repeat(20), 'its XML is nested too deeply'],
  [`<row><c><v>${'1'.repeat(2 * MB)}`, 'a cell has no end'],
])('a crafted sheet is refused (%#)', async (rows, cause) => {
  expect((await refusal(workbook({ Rows: rows }))).message).toContain(cause);
});

describe('a market file', () => {
  const laughs = lines(
    'a0: &a0 [x, x, x, x, x, x, x, x, x, x]',
    ...many(9, (at) => `a${at + 1}: &a${at + 1} [${many(10, () => `*a${at}`).join(', ')}]`),
  );

  test.each([
    ['aliases that multiply', laughs, /^m line 7: has more than 2000000 values/],
    ['too many aliases', `a: &a 1\nb: [${'*a, '.repeat(1_001)}]`, /more than 1000 aliases/],
    ['an alias to itself', 'a: &a [*a]', /line 1: the alias \*a has no finished anchor/],
    ['deep brackets', `a: ${'['.repeat(100_000)}`, /line 1: is nested more than 32/],
    ['deep lists', '- '.repeat(100_000), /line 1: is nested more than 32/],
    ['too much YAML', '#'.repeat(9 * MB), /is over the 8 MB limit for YAML/],
  ])('with %s is refused', (_, text, message) => {
    expect(() => parseMarketText(text, 'm')).toThrow(message);
  });
});
