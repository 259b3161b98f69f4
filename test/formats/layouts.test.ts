import { bidder, lines, read, refusal } from './reading.js';
import { workbook, type WorkbookCell } from './workbook.js';

const joined = (separator: string) => (rows: WorkbookCell[][]) =>
  lines(...rows.map((row) => row.join(separator)));

describe.each([
  ['CSV', joined(',')],
  ['TSV', joined('\t')],
  ['xlsx', (rows: WorkbookCell[][]) => workbook({ Bids: rows })],
])('as %s', (_, save) => {
  test('a long table gathers the rows of each bidder, wherever they stand', async () => {
    const file = await read(
      save([
        ['bidder', 'items', 'value', 'weight'],
        ['A', 'keynote+booth', 90.5, 3],
        ['B', 'booth+booth', 40, null],
        ['A', 'booth', 25, 3],
      ]),
    );
    expect(file).toMatchObject({ layout: 'long', items: ['keynote', 'booth'], warnings: [] });
    expect(file.samples).toEqual([
      { ...bidder({ 'keynote+booth': '90.50', booth: '25.00' }), weight: 3 },
      bidder({ 'booth+booth': '40.00' }),
    ]);
  });

  test('a wide table is additive unless it is said to be unit demand', async () => {
    const table = save([
      ['respondent', 'desk', 'chair', 'budget'],
      [101, 80, 0, null],
      [102, null, 35.25, 30],
    ]);
    const values = [{ desk: '80.00', chair: '0.00' }, { chair: '35.25' }];
    expect((await read(table)).samples).toEqual([
      { additive: values[0] },
      { additive: values[1], budget: '30.00' },
    ]);
    expect((await read(table, { as: 'unitDemand' })).samples).toEqual([
      { unitDemand: values[0] },
      { unitDemand: values[1], budget: '30.00' },
    ]);
  });

  test('a table with a 0/1 column an item gives a bid for each row', async () => {
    const file = await read(
      save([
        ['bidder', 'north', 'south', 'bid'],
        [1, 1, 1, 12],
        [1, 0, 1, 5],
        [2, 'x', null, 7],
      ]),
    );
    expect(file.layout).toBe('indicator');
    expect(file.samples).toEqual([
      bidder({ 'north+south': '12.00', south: '5.00' }),
      bidder({ north: '7.00' }),
    ]);
  });
});

describe('columns', () => {
  const log = lines('auction,bid,bidder,price,item', '7,10,A,15,lamp', '7,14,A,15,lamp');

  test('are recognised among others, and a repeated bid counts at its highest', async () => {
    const file = await read(log);
    expect(file.columns).toEqual({ bidder: 'bidder', items: 'item', value: 'bid' });
    expect(file.samples).toEqual([bidder({ lamp: '14.00' })]);
    expect(file.warnings).toContain('Took "bid" as the value column, not "price".');
  });

  test('can be corrected, and an empty name says that there is no such column', async () => {
    const file = await read(log, { columns: { value: 'PRICE', bidder: '' } });
    expect(file.samples).toEqual([bidder({ lamp: '15.00' }), bidder({ lamp: '15.00' })]);
  });

  test('in unknown words are asked for, with a preview to choose them from', async () => {
    const text = lines('wer,was,wieviel', 'A,lamp,10');
    const error = await refusal(text);
    expect(error.message).toMatch(/^bids row 1: has no items column among "wer", "was"/);
    expect(error.findings.preview.rows).toEqual([{ row: 2, cells: ['A', 'lamp', '10'] }]);
    const columns = { bidder: 'wer', items: 'was', value: 'wieviel' };
    expect((await read(text, { columns })).samples).toEqual([bidder({ lamp: '10.00' })]);
  });

  test('that number the rows of a wide table are not taken for an item', async () => {
    const rows = Array.from({ length: 30 }, (_, at) => `${at + 1},5,6`);
    const file = await read(lines('resp,desk,chair', ...rows));
    expect(file).toMatchObject({ items: ['desk', 'chair'], columns: { bidder: 'resp' } });
  });

  test('filter the rows, or split them into segments', async () => {
    const text = lines('bidder,region,item,bid', 'A,EU,x,1', 'A,NA,x,2', 'B,eu ,x,3');
    expect((await read(text, { where: { Region: 'na' } })).samples).toEqual([
      bidder({ x: '2.00' }),
    ]);
    expect((await read(text, { segmentColumn: 'region' })).segments).toEqual([
      { id: 'EU', samples: [bidder({ x: '1.00' }), bidder({ x: '3.00' })] },
      { id: 'NA', samples: [bidder({ x: '2.00' })] },
    ]);
  });
});

describe('bidders and bundles', () => {
  test('rows with no bidder are never merged into one bidder', async () => {
    const file = await read(lines('bidder,item,bid', 'NA,x,1', 'NA,y,2', ',x,3', ',y,4'));
    expect(file.samples.map(({ bids }) => bids!.length)).toEqual([1, 1, 1, 1]);
    expect(file.warnings).toEqual([expect.stringMatching(/no bidder.*: 4 \(rows 2, 3, 4, 5\)/)]);
  });

  test('a bundle valued below its own part is raised to it, and counted', async () => {
    const file = await read(
      lines('bidder,items,value', 'A,x,9', 'A,x+y,5', 'A,x+x+y,2', 'A,y+y,1', 'B,x+y,5'),
    );
    expect(file.samples).toEqual([
      bidder({ x: '9.00', 'x+y': '9.00', 'x+x+y': '9.00', 'y+y': '1.00' }),
      bidder({ 'x+y': '5.00' }),
    ]);
    expect(file.warnings).toEqual([expect.stringMatching(/raised to it: 2\.$/)]);
  });

  const items = [{ id: 'booth', name: 'Stand in the hall' }, { id: 'C++' }];

  test("a market's items are matched by id or name in any letter case", async () => {
    const text = lines('bidder,items,value', 'A,BOOTH + c++,3', 'B,stand in the hall,2');
    expect((await read(text, { items })).samples).toEqual([
      { bids: [{ items: ['booth', 'C++'], value: '3.00' }] },
      bidder({ booth: '2.00' }),
    ]);
  });

  test('an item that the market lacks is refused, or left out on request', async () => {
    const text = lines('bidder,items,value', 'A,booth,3', 'A,booth+yacht,9', 'B,yacht,5');
    expect((await refusal(text, { items })).message).toMatch(
      /^bids row 3: unknown item "yacht"; the market has "booth", "C\+\+"/,
    );
    const file = await read(text, { items, skipOtherItems: true });
    expect(file.samples).toEqual([bidder({ booth: '3.00' })]);
    expect(file.warnings.join()).toContain('does not sell: "yacht"');
  });

  test('a misspelt item is never taken for another product', async () => {
    const text = lines('bidder,items,value', 'A,booth,3', 'B,botoh,5');
    expect((await refusal(text, { items, skipOtherItems: true })).message).toBe(
      'bids row 3: unknown item "botoh"; did you mean "booth"?',
    );
  });

  test('a wide table may have more items than the market', async () => {
    const file = await read(lines('id,booth,yacht', '1,3,900'), { items });
    expect(file.samples).toEqual([{ additive: { booth: '3.00' } }]);
  });
});

describe('CATS', () => {
  const header = ['% made up', 'goods 3', 'bids 99', 'dummy 0', ''];

  test('bids that share a dummy are one bidder, and every digit is kept', async () => {
    const file = await read(
      lines(...header, '0\t1.5\t2\t0\t3\t#', '1\t0.041129\t1\t#', '2 2 1 3 # % late', '3 4 1 #'),
    );
    expect(file).toMatchObject({ layout: 'cats', items: ['0', '1', '2'], decimals: 6 });
    expect(file.samples).toEqual(
      [
        bidder({ '0+2': '1.500000', 1: '2.000000' }),
        bidder({ 1: '0.041129' }),
        bidder({ 1: '4.000000' }),
      ].map(({ bids }) => ({ bids: expect.arrayContaining(bids) })),
    );
  });

  test('the negative dummies of SATS mark bidders too', async () => {
    const file = await read(lines(...header, '0 5 0 -1#', '1 6 1 -1#', '2 7 2 -2#'));
    expect(file.samples).toEqual([bidder({ 0: '5.00', 1: '6.00' }), bidder({ 2: '7.00' })]);
  });

  test('a value of -nan is named by its line, and can be left out', async () => {
    const text = lines(...header, '0 5 0 #', '1 -nan 1 #');
    expect((await refusal(text)).message).toBe('bids line 7: "-nan" is not a number');
    const file = await read(text, { skipBadRows: true });
    expect(file.samples).toEqual([bidder({ 0: '5.00' })]);
    expect(file.warnings).toEqual([expect.stringContaining('line 7')]);
  });
});

describe('JSON', () => {
  test('SATS bidders have licences and amounts in text', async () => {
    const bids = [
      { licenses: [0, 3], value: '12.3400' },
      { licenses: [], value: '0' },
    ];
    const file = await read(
      JSON.stringify([
        { bidder: 0, bids },
        { bidder: 1, bids: [] },
      ]),
    );
    expect(file.layout).toBe('sats');
    expect(file.samples).toEqual([bidder({ '0+3': '12.34' }), { bids: [] }]);
  });

  test('a list of valuations keeps its kinds, weights and budgets', async () => {
    const samples = [
      { ...bidder({ 'a+a': '4.00' }), weight: 0.5 },
      { additive: { a: '1.00', b: '2.50' }, budget: '3.00' },
      { unitDemand: { b: '7.00' } },
      { xos: [{ a: '1.00' }, { b: '2.00' }] },
    ];
    expect((await read(JSON.stringify(samples))).samples).toEqual(samples);
    expect((await read(JSON.stringify({ items: [], samples }))).samples).toEqual(samples);
  });

  test.each([
    ['[{"bids": []},\n{"additive": {"a": -1}}]', 'bids entry 2: -1 is negative'],
    ['[{"additiv": {}}]', 'bids entry 1: unknown key "additiv"; did you mean "additive"?'],
    ['[{"additive": {"a": {"exponential": 2}}}]', 'bids entry 1: has a random amount'],
    ['[{"bids": []},\n{"bids": [}]', 'bids line 2: is not valid JSON'],
    ['{"segments": []}', 'it looks like a market file'],
  ])('%j is refused with its place', async (text, message) => {
    expect((await refusal(text)).message).toContain(message);
  });
});

describe('a workbook', () => {
  const header = ['bidder', 'item', 'bid'];

  test('is read from its first sheet of samples, or from the one named', async () => {
    const book = workbook({
      Notes: [['Last year, by region']],
      East: [header, ['A', 'x', 1]],
      West: [header, ['A', 'x', 2]],
    });
    expect((await read(book)).samples).toEqual([bidder({ x: '1.00' })]);
    expect((await read(book, { sheet: 'west' })).samples).toEqual([bidder({ x: '2.00' })]);
    expect((await refusal(book, { sheet: 'North' })).message).toBe(
      'bids: has no sheet "North"; it has "Notes", "East", "West"',
    );
  });

  test("gives a formula's result without its binary noise", async () => {
    const sum = { xml: '><f>0.1+0.2</f><v>0.30000000000000004</v>' };
    const rich = { xml: 't="inlineStr"><is><r><t>R&amp;</t></r><r><t>D</t></r></is>' };
    const file = await read(workbook({ Bids: [header, ['A', rich, sum]] }), { decimals: 2 });
    expect(file.samples).toEqual([bidder({ 'R&D': '0.30' })]);
  });

  test('never passes a date, an error or an uncomputed formula for an amount', async () => {
    const cells = ['s="1"><v>45292</v>', 't="e"><v>#DIV/0!</v>', '><f>A1*2</f><v></v>'];
    const book = workbook({ Bids: [header, [], ...cells.map((xml) => ['A', 'x', { xml }])] });
    expect((await refusal(book)).findings.problems).toEqual([
      { row: 3, reason: '"2024-01-01" is not a number' },
      { row: 4, reason: '"#DIV/0!" is not a number' },
      { row: 5, reason: '"=A1*2" is not a number' },
    ]);
  });

  test('that was cut short is called damaged', async () => {
    const book = workbook({ Bids: [header, ['A', 'x', 1]] });
    expect((await refusal(book.subarray(0, 150))).message).toMatch(/^bids: is a damaged xlsx/);
  });
});
