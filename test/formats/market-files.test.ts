import iconv from 'iconv-lite';
import { loadMarket, openMarketFile } from '../../src/formats/markets/load-market.js';
import { marketToYaml, parseMarketText } from '../../src/formats/markets/market-file.js';
import { scratchFolder } from '../support/scratch-folder.js';
import { bidder, lines } from './reading.js';

const folder = scratchFolder();

const YAML = lines(
  'name: Café tables',
  'items:',
  '  - { id: table, stock: 2 }',
  'segments:',
  '  - id: guest',
  '    count: 3',
  '    values:',
  '      - additive: { table: 12.5 }',
);
const SPEC = {
  name: 'Café tables',
  items: [{ id: 'table', stock: 2 }],
  segments: [{ id: 'guest', count: 3, values: [{ additive: { table: 12.5 } }] }],
};

async function complaint(text: string): Promise<string> {
  const error = await loadMarket(folder.write('m.yaml', text)).catch((thrown) => thrown);
  expect(error.name).toBe('InputError');
  return error.message.replaceAll(`${folder.path}/`, '');
}

test.each<[string, string | Buffer]>([
  ['YAML', YAML],
  ['JSON', JSON.stringify(SPEC, null, '\t')],
  ['long JSON', JSON.stringify(SPEC) + ' '.repeat(300_000)],
  ['JSON with a byte-order mark', '\uFEFF' + JSON.stringify(SPEC)],
  ['UTF-16 with CRLF', iconv.encode('\uFEFF' + YAML.replaceAll('\n', '\r\n'), 'utf-16le')],
  ['a Windows code page', iconv.encode(YAML, 'windows-1252')],
  ['no-break spaces and split accents', YAML.replaceAll(' ', '\u00A0').normalize('NFD')],
  ['the YAML that Sibyl writes', marketToYaml(SPEC)],
])('a market reads the same from %s', (_, content) => {
  expect(parseMarketText(content, 'm')).toEqual(SPEC);
});

test('an alias stands for its anchor', () => {
  const text = YAML.replace('values:', 'values: &v') + '  - { id: other, count: 1, values: *v }';
  expect(parseMarketText(text, 'm').segments![1].values).toEqual(SPEC.segments[0].values);
});

test.each([
  ['stock', 'stok', 'line 3, items[0]: unknown key "stok"; did you mean "stock"?'],
  ['count: 3', 'count: -3', 'line 6, segments[0].count: '],
  ['count: 3', 'count: 3\n    count: 4', 'line 7: "count" is given twice'],
  ['    count', '\tcount', 'line 6: is indented with a tab'],
  ['table: 12.5', 'chair: 1', 'line 8, segments[0].values[0].additive.chair: unknown item "chair"'],
  ['12.5', '-1', 'line 8, segments[0].values[0].additive.table: -1 is negative'],
  ['12.5', '.nan', 'line 8, segments[0].values[0].additive.table: NaN is not a usable number'],
  ['12.5', '1e30', 'line 8, segments[0].values[0].additive.table: 1e+30 is too large'],
  ['12.5', '12.555', 'line 8, segments[0].values[0].additive.table: 12.555 has more digits'],
  ['12.5', '1,200', 'line 8: the comma before 200 splits an amount'],
  ['- additive: { table: 12.5 }', '[]', 'line 7, segments[0].values: this segment has no samples'],
])('writing %j as %j is refused with its line and the cause', async (right, wrong, message) => {
  expect(await complaint(YAML.replace(right, wrong))).toContain(`m.yaml ${message}`);
});

describe('a sample file that a market names', () => {
  const market = (values: string, ...more: string[]) =>
    lines(...more, 'segments:', `  - { id: all, count: 2, values: { ${values} } }`);
  folder.write('data/bids.csv', lines('bidder,items,value', 'A,x+y,3.125', 'B,y,2'));

  test('is found beside the market, and gives it its items and the decimals it needs', async () => {
    expect(await loadMarket(folder.write('m.yaml', market('file: data\\bids.csv')))).toEqual({
      decimals: 3,
      items: [{ id: 'x' }, { id: 'y' }],
      segments: [
        { id: 'all', count: 2, values: [bidder({ 'x+y': '3.125' }), bidder({ y: '2.000' })] },
      ],
    });
  });

  test("loses no digit to the market's currency unless the market says so", async () => {
    expect(await complaint(market('file: data/bids.csv', 'currency: USD'))).toMatch(
      /^data\/bids.csv row 2: 3.125 has more digits .*\n.*"round: true"/,
    );
    const rounded = market('file: data/bids.csv, round: true', 'currency: JPY');
    const { spec, warnings } = await openMarketFile(folder.write('m.yaml', rounded));
    expect(spec.segments![0].values).toEqual([bidder({ 'x+y': '3' }), bidder({ y: '2' })]);
    expect(warnings).toEqual(['data/bids.csv: Amounts rounded to 0 decimals: 1 (row 2).']);
  });

  test('is refused for an unknown item, with the key that would leave it out', async () => {
    expect(await complaint(market('file: data/bids.csv', 'items: [{ id: y }]'))).toMatch(
      /^data\/bids.csv row 2: unknown item "x".*\n.*"skipOtherItems: true"/,
    );
  });

  test('is reported at the line that names it when it is missing', async () => {
    expect(await complaint(market('file: gone.csv'))).toBe(
      'm.yaml line 2, segments[0].values.file: gone.csv: there is no such file',
    );
  });
});

test.each(['// mine\n{"name": "a"}', '{\n"name": "http://a" /* mine */}'])(
  'a comment in JSON is called one: %j',
  (text) =>
    expect(() => parseMarketText(text, 'm')).toThrow(/^m line \d: .*JSON takes no comments/),
);

test('a market file is told the keys that settle a doubt about its samples, and takes them', async () => {
  folder.write('seats.csv', lines('firm,item,qty,bid', 'A,seat,2,90'));
  const open = (more: object) => {
    const segments = [{ id: 'x', count: 1, values: { file: 'seats.csv', ...more } }];
    return openMarketFile(folder.write('seats.json', JSON.stringify({ segments })));
  };
  expect((await open({})).warnings).toEqual([
    expect.stringContaining('amountPer: "unit" beside "file"'),
  ]);
  const { spec, warnings } = await open({ amountPer: 'unit', columns: { quantity: 'qty' } });
  expect([spec.segments![0].values, warnings]).toEqual([[bidder({ 'seat+seat': '180.00' })], []]);
});
