import { csvHeader, csvRows } from '../../../src/formats/csv-export.js';
import { brief, lines, read, refusal, testCases } from '../reading.js';

/** A bidder for each name, who bids 10. */
const named = (...names: string[]) =>
  lines('bidder\titem\tbid', ...names.map((name, at) => `b${at}\t${name}\t10`));
const itemsOf = async (text: string, options = {}) =>
  (await read(text, options)).samples.map(({ bids }) => bids![0].items);

test.each([
  ['Notepad++ course', ['Notepad++ course']],
  ['stall+Notepad++ course', ['stall', 'Notepad++ course']],
  ['C++ + stall', ['stall', 'C++']],
  ['C+++stall', ['stall', 'C++']],
  ['Hamper (wine+cheese, worth 80+)', ['Hamper (wine+cheese, worth 80+)']],
  ['18+ pass', ['18+ pass']],
  ['stall+ flag', ['stall', 'flag']],
  ['stall, flag', ['stall', 'flag']],
  ['flag; stall', ['stall', 'flag']],
  ['stall|flag', ['stall', 'flag']],
  ['stall & flag', ['stall', 'flag']],
  ['stall, stall and flag', ['stall', 'stall', 'flag']],
  ["['stall', 'tea, hot']", ['stall', 'tea, hot']],
  ['["flag"]', ['flag']],
  ['{stall, flag}', ['stall', 'flag']],
  ['stall x2', ['stall', 'stall']],
  ['2 × stall + flag', ['stall', 'stall', 'flag']],
  ['2x stall, flag (x2)', ['stall', 'stall', 'flag', 'flag']],
  ['Tent 3 x 3', ['Tent 3 x 3']],
  ['4x4 tour', ['4x4 tour']],
  ['Phone X2', ['Phone X2']],
  ['Fish & chips', ['Fish & chips']],
  ['Voucher for 1,000', ['Voucher for 1,000']],
  ['up\u202Eside', ['upside']],
])('beside a stall and a flag, %j names %j, with nothing to ask', async (name, items) => {
  const text = named('stall', 'flag', name);
  expect((await itemsOf(text))[2]).toEqual(items);
  expect((await read(text)).warnings).toEqual([]);
});

testCases([
  [
    'lists are known by names that change places',
    named('tea, cake', 'cake, jam'),
    ['tea + cake: 10', 'cake + jam: 10'],
  ],
  [
    'a name that may be a list stays whole, and is asked about',
    named('Cap, red', 'Cap, blue'),
    ['Cap, red: 10', 'Cap, blue: 10'],
    /"Cap, red".*joined with \+/,
  ],
  [
    'so does a name with a plus on its first word',
    named('Stream+ pass'),
    ['Stream+ pass: 10'],
    /"Stream\+ pass"/,
  ],
  [
    'and one that ends in a number',
    named('Seat', 'Seat +1'),
    ['Seat: 10', 'Seat +1: 10'],
    /"Seat \+1"/,
  ],
]);

test('the seller can have doubtful names split, or every name kept whole', async () => {
  expect(await itemsOf(named('a, b', 'a, c'), { joinedNames: 'split' })).toEqual([
    ['a', 'b'],
    ['a', 'c'],
  ]);
  expect(await itemsOf(named('a + b'), { joinedNames: 'whole' })).toEqual([['a + b']]);
});

test("a market's items settle what is a name and what is a list", async () => {
  const items = [{ id: 'Bed+Breakfast' }, { id: 'spa' }];
  expect(await itemsOf(named('spa+Bed+Breakfast', 'spa, spa'), { items })).toEqual([
    ['Bed+Breakfast', 'spa'],
    ['spa', 'spa'],
  ]);
  expect((await refusal(named('spa, golf'), { items })).message).toContain('items with +');
});

test("Sibyl's own export reads back with its names unchanged", async () => {
  const names = [
    '-late',
    '=1',
    '@home',
    'Bed + board',
    'C++ day',
    'Table x8',
    'tea',
    'Total',
    'tea, tea',
    '(a, b)',
  ];
  const rows = names.map((name, at) => [at, `b${at}`, name, '5.00']);
  const file = await read(
    csvHeader(['turn', 'bidderId', 'items', 'price']) +
      csvRows([...rows, [99, 'z', '-late+tea', '8.00']]),
  );
  expect(file).toMatchObject({ items: names, warnings: [] });
  expect(brief(file).at(-1)).toBe('-late + tea: 8');
});
