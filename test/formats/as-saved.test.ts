import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { csvHeader, csvRows } from '../../src/formats/csv-export.js';
import { bidder, lines, read, refusal } from './reading.js';

const CLEAN = lines(
  'bidder,items,value',
  'A,café+booth,1200.50',
  'A,booth,80',
  'B,booth,75.25',
  'C,café,900',
);
const SAMPLES = [
  bidder({ 'café+booth': '1200.50', booth: '80.00' }),
  bidder({ booth: '75.25' }),
  bidder({ café: '900.00' }),
];
const european = CLEAN.replaceAll(',', ';').replaceAll('.', ',');

test.each<[string, string | Buffer]>([
  ['nothing odd', CLEAN],
  ['a byte-order mark', '\uFEFF' + CLEAN],
  ['UTF-16 and tabs', iconv.encode('\uFEFF' + CLEAN.replaceAll(',', '\t'), 'utf-16le')],
  ['big-endian UTF-16 with no mark', iconv.encode(CLEAN, 'utf-16be')],
  ['a Windows code page', iconv.encode(european.replace('900', '900 €'), 'windows-1252')],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR alone', CLEAN.replaceAll('\n', '\r')],
  ['semicolons and decimal commas', european],
  ['a sep= line', 'sep=;\n' + european],
  ['dollars and thousands', CLEAN.replace('1200.50', '"$1,200.50"')],
  ['euros and spaces', european.replace('1200,50', '1 200,50 €')],
  ['narrow no-break spaces', european.replace('1200,50', '1\u202F200,50\u00A0€')],
  ['points between thousands', european.replace('1200,50', '1.200,50')],
  ['an odd header', CLEAN.replace('bidder,items,value', ' BIDDER , Items,Value (USD) ')],
  ['odd item names', CLEAN.replace('café+booth', ' Café +  BOOTH')],
  ['split accents', CLEAN.normalize('NFD')],
  ['title rows', 'Bids, spring sale\nExported on Monday,,\n\n' + CLEAN],
  ['empty rows', CLEAN.replace('\nB', '\n\n,,\n  \nB') + '\n\n'],
  ['blank and NA amounts', CLEAN + 'A,café,\nD,booth,NA\n'],
  ['a row of totals', CLEAN + 'Total,,2255.75\n'],
  ['a repeated header', CLEAN.replace('\nB', '\nbidder,items,value\nB')],
  ['quotes after spaces', CLEAN.replace(',booth,80', ', "booth", "80"')],
])('a file with %s reads like a clean one', async (_, content) => {
  expect((await read(content)).samples).toEqual(SAMPLES);
});

describe('a legacy encoding', () => {
  const table = (item: string) => lines('bidder,item,bid', `A,${item},1`);

  test.each([
    ['windows-1252', 'Bühne'],
    ['windows-1250', 'Główna'],
    ['windows-1251', 'Стенд'],
    ['Shift_JIS', 'ブースとステージ'],
  ])('such as %s is guessed, with a warning', async (encoding, item) => {
    const file = await read(iconv.encode(table(item), encoding));
    expect(file).toMatchObject({ items: [item], guessedEncoding: encoding });
    expect(file.warnings).toEqual([expect.stringContaining(`read as ${encoding} (line 2`)]);
  });

  test('can be named', async () => {
    const file = await read(iconv.encode(table('Σκηνή'), 'cp1253'), { encoding: 'windows-1253' });
    expect(file).toMatchObject({ items: ['Σκηνή'], warnings: [] });
  });

  test('is not assumed for UTF-8 with one stray byte', async () => {
    const bytes = Buffer.concat([Buffer.from(CLEAN), Buffer.from('D,x\xFF,1', 'latin1')]);
    expect((await refusal(bytes)).message).toMatch(/^bids line 6: has bytes that are not utf-8/);
  });
});

describe('an amount', () => {
  const table = (...amounts: string[]) =>
    lines('bidder\titem\tbid', ...amounts.map((amount, at) => `${at}\tx\t${amount}`));
  const first = async (text: string, options = {}) =>
    (await read(text, options)).samples[0].bids![0].value;

  test.each([
    ['$1,200', '1200.00'],
    ['1,200,000', '1200000.00'],
    ["CHF 1'200.50", '1200.50'],
    ['₹12,34,567', '1234567.00'],
    ['12,-', '12.00'],
    ['0,125', '0.125'],
    ['.5', '0.50'],
    ['1.5E+3', '1500.00'],
    ['1e-7', '0.0000001'],
    ['１２', '12.00'],
    ['89999999999.99', '89999999999.99'],
  ])('written %s is %s', async (written, meant) => {
    expect(await first(table(written))).toBe(meant);
  });

  test.each([
    ['1,200', '"1,200" is ambiguous: 1200 with a decimal point, 1.2 with a decimal comma'],
    ['19.999', "19.999 has more digits than the market's 2 decimals"],
    ['NaN', '"NaN" is not a number'],
    ['Infinity', '"Infinity" is not a number'],
    ['12k', '"12k" is not a number'],
    ['10%', '"10%" is not a number'],
    ['0x10', '"0x10" is not a number'],
    ['1,2,3', '"1,2,3" is not a number'],
    ['-5', '-5 is negative'],
    ['(5.00)', '-5 is negative'],
    ['1e400', 'Infinity is too large; with 2 decimals the most is 100000000000'],
  ])('written %s is refused with its row and the cause', async (written, reason) => {
    expect((await refusal(table('7', written), { decimals: 2 })).message).toBe(
      `bids row 3: ${reason}`,
    );
  });

  test('that is ambiguous is settled by the others in the file, or by the user', async () => {
    expect(await first(table('1,200', '2,500.75'))).toBe('1200.00');
    expect(await first(table('1,200', '7,5'))).toBe('1.20');
    expect(await first(table('1,200'), { decimalMark: 'point' })).toBe('1200.00');
    expect(await first(table('1.200'), { decimalMark: 'comma' })).toBe('1200.00');
    const error = await refusal(lines('bidder;item;bid', 'A;x;1.200'));
    expect(error.findings.problems).toMatchObject([{ row: 2, fix: 'decimalMark' }]);
  });

  test('is rounded only on request, with halves going up', async () => {
    const file = await read(table('1.005'), { decimals: 2, round: true });
    expect(file.samples).toEqual([bidder({ x: '1.01' })]);
    expect(file.warnings).toEqual(['Amounts rounded to 2 decimals: 1 (row 2).']);
  });

  test('that an unquoted comma splits in two is not read as its first half', async () => {
    const error = await refusal(lines('bidder,item,bid', 'A,x,900', 'B,x,1,200'));
    expect(error.message).toMatch(/^bids row 3: has 4 cells and the header 3/);
  });

  test('in a wide table is reported with its column', async () => {
    const error = await refusal(lines('id,desk,chair', '1,5,6', '2,7,8', '3,9,ten'));
    expect(error.message).toBe('bids row 4: under "chair", "ten" is not a number');
  });
});

test.each([
  ['', 'bids: is empty'],
  ['bidder,items,value\n', 'bids: has no samples'],
  ['1.5,2.5\n3,4\n', 'bids row 1: holds numbers where the header should be'],
  ['bidder,items,value\nA,x,1\nB,"y,2\n', 'bids row 3: has a quote that is misplaced'],
  ['id,desk,Desk\n1,2,3\n', 'bids row 1: has two columns named "Desk"'],
  ['%PDF-1.7', 'bids: is a PDF'],
])('%j is no sample file, and the message says why', async (text, message) => {
  expect((await refusal(text)).message).toContain(message);
});

describe('an export', () => {
  const cellsOf = (csv: string) => Papa.parse<string[]>(csv.trimEnd(), { delimiter: ',' }).data;

  test('has the byte-order mark and line ends that Excel needs', () => {
    expect(csvHeader(['name', 'price']) + csvRows([['Café', '62.50']])).toBe(
      '\uFEFFname,price\r\nCafé,62.50\r\n',
    );
  });

  test.each(['=1+1', '-kim-', '+44 20', '@home', ' =1', '=a\nb'])('keeps %j as text', (name) => {
    expect(cellsOf(csvRows([[name, 1]]))).toEqual([[`'${name}`, '1']]);
  });

  test('leaves amounts and awkward but harmless text as they are', () => {
    const row = ['-12.50', 'a "b", c', 'x;y', 'two\nlines'];
    expect(cellsOf(csvRows([row]))).toEqual([row]);
  });
});
