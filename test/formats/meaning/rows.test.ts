import { brief, lines, read, testCases } from '../reading.js';
import { workbook } from '../workbook.js';

const BIDDERS = ['A,120,45', 'B,200,30', 'C,160,60'];
const BOTH = ['stall: 120, flag: 45', 'stall: 200, flag: 30', 'stall: 160, flag: 60'];
const above = (...rows: string[]) => lines('firm,stall,flag', ...BIDDERS, ...rows);

describe('a summary', () =>
  testCases([
    [
      'is known by its label',
      above(
        'Mittelwert,160,45',
        'Max,200,60',
        'Std. dev.,40,15',
        'Total 2024 (CHF):,480,135',
        '合計,480,135',
      ),
      BOTH,
    ],
    ['with no label is known by its sums', above(',480,135'), BOTH, /row 5/],
    ['in unknown words is known by its sums', above('Kokku,480,135'), BOTH, /row 5 \("Kokku"\)/],
    ['called Max is one if it holds the highest amounts', above('Max,200,60'), BOTH, /"Max"/],
    [
      'at the top is known by its sums',
      lines('firm,stall,flag', 'Everyone,480,135', ...BIDDERS),
      BOTH,
      /row 2/,
    ],
    ['called Max is otherwise a bidder', above('Max,90,70'), [...BOTH, 'stall: 90, flag: 70']],
    [
      'of each group is left out',
      lines('firm,a,b', 'A,1,2', 'B,3,4', 'North total,4,6', 'C,5,6', 'D,7,8', 'South total,12,14'),
      ['a: 1, b: 2', 'a: 3, b: 4', 'a: 5, b: 6', 'a: 7, b: 8'],
      /row 4.*row 7/,
    ],
    [
      'among the items is no item',
      lines('firm,item,bid', 'A,x,5', 'A,y,7', 'A,Subtotal,12', 'B,x,4', ',,16'),
      ['x: 5, y: 7', 'x: 4'],
    ],
    [
      'of one item is no bidder',
      lines('firm,item,bid', 'A,x,5', 'B,x,7', 'Total,x,12'),
      ['x: 5', 'x: 7'],
      /Left out.*row 4/,
    ],
    [
      'is not a firm called Total',
      lines('firm,item,bid', 'A,x,5', 'Total,x,8'),
      ['x: 5', 'x: 8'],
      /Read as bids.*row 3/,
    ],
  ]));

const GROUPED = ['Stall in: 10, Stall out: 20, Flag in: 3, Flag out: 4'];

describe('a header of two rows', () =>
  testCases([
    ['is joined', lines('firm,Stall,,Flag', ',in,out,in,out', 'A,10,20,3,4'), GROUPED],
    [
      'is joined when the bidder is named in the lower',
      lines(',Stall,,Flag,', 'firm,in,out,in,out', 'A,10,20,3,4'),
      GROUPED,
    ],
    [
      'is joined when its cells are merged',
      workbook(
        {
          S: [
            ['firm', 'Stall', null, 'Flag'],
            [null, 'in', 'out', 'in', 'out'],
            ['A', 10, 20, 3, 4],
          ],
        },
        6,
        '<mergeCells><mergeCell ref="A1:A2"/><mergeCell ref="B1:C1"/><mergeCell ref="D1:E1"/></mergeCells>',
      ),
      GROUPED,
    ],
    ['may hold units', lines('firm,stall,flag', ',EUR,EUR', ...BIDDERS), BOTH],
    [
      'may hold years',
      lines('firm,stall,flag', ',2024,2024', ...BIDDERS),
      BOTH,
      /Row 2.*part of the header/,
    ],
  ]));

describe('bidders', () =>
  testCases([
    [
      'who share a first name are told apart',
      lines('Vorname,Nachname,item,bid', 'Eva,Roth,x,5', 'Eva,Lang,x,6', 'Eva,Roth,y,7'),
      ['x: 5, y: 7', 'x: 6'],
    ],
    [
      'called Guest are not one bidder',
      lines('customer,item,bid', 'Guest,x,5', 'guest,x,6'),
      ['x: 5', 'x: 6'],
    ],
    [
      'who differ in letter case are asked about',
      lines('bidder,item,bid', 'k7Q,x,5', 'K7q,y,6'),
      ['x: 5, y: 6'],
      /"k7Q" and "K7q"/,
    ],
    [
      'who are named once for several rows are asked about',
      lines('firm,item,bid', 'A,x,5', ',y,6', 'B,x,7', ',y,8'),
      ['x: 5', 'y: 6', 'x: 7', 'y: 8'],
      /rows such as 3, 5/,
    ],
    [
      'who withdrew a bid keep their others',
      lines('firm,item,bid,status', 'A,x,5,outbid', 'A,y,6,Retracted'),
      ['x: 5'],
    ],
  ]));

test('rows with no bidder can be given to the bidder above', async () => {
  const file = await read(lines('firm,item,bid', 'A,x,5', ',y,6'), { blankBidder: 'above' });
  expect(brief(file)).toEqual(['x: 5, y: 6']);
});

describe('in a workbook', () => {
  const header = ['firm', 'item', 'bid'];
  const inline = { xml: 't="inlineStr"><v>75</v><is><t>75</t></is>' };
  testCases([
    [
      'a bidder merged over two rows has both',
      workbook(
        { S: [header, ['A', 'x', 5], [null, 'y', 6], ['B', 'x', 7]] },
        6,
        '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>',
      ),
      ['x: 5, y: 6', 'x: 7'],
    ],
    [
      'an inline text that repeats its value is read once',
      workbook({ S: [header, ['A', 'x', inline]] }),
      ['x: 75'],
    ],
    [
      'an empty last cell is no bid',
      workbook({ S: [header, ['A', 'x'], ['B', 'x', 7]] }),
      ['x: 7'],
    ],
  ]);

  test('what is hidden is counted, and can be left out', async () => {
    const row = (more: string, ...cells: string[]) =>
      `<row ${more}>${cells.map((cell) => `<c t="str"><v>${cell}</v></c>`).join('')}</row>`;
    const rows =
      row('', 'firm', 'a', 'old') + row('hidden="1"', 'T', '9', '9') + row('', 'A', '5', '4');
    const book = workbook({ S: rows }, 6, '<cols><col min="3" max="3" hidden="true"/></cols>');
    expect((await read(book)).questions).toMatchObject([
      { rows: [2], columns: ['old'], text: expect.stringMatching(/1 hidden row.*1 hidden column/) },
    ]);
    expect(brief(await read(book, { hidden: 'skip' }))).toEqual(['a: 5']);
  });
});
