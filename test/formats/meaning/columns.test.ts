import { answering, brief, lines, read, refusal, testCases } from '../reading.js';
import { workbook } from '../workbook.js';

const BOTH = ['stall: 120, flag: 45', 'stall: 200, flag: 30', 'stall: 160, flag: 55'];
/** The same three bidders, with one more column. */
const beside = (name: string, ...cells: (string | number)[]) =>
  lines(
    `firm,stall,flag,${name}`,
    ...['A,120,45', 'B,200,30', 'C,160,55'].map((row, at) => `${row},${cells[at]}`),
  );
const TICKED = ['stall: 120', 'stall + flag: 150'];
const ticked = (name: string, first: string, second: string) =>
  lines(`firm,stall,flag,bid,${name}`, `A,1,0,120,${first}`, `B,1,1,150,${second}`);

describe('in a table with a column for each item', () =>
  testCases([
    [
      'a detail of the bidder is left out by its name',
      beside('Postcode', 4020, 8010, 1100),
      BOTH,
      /Left out "Postcode"/,
    ],
    [
      'years are left out under any name',
      beside('Gegründet', 1987, 2011, 2003),
      BOTH,
      /"Gegründet"/,
    ],
    [
      'so are phone numbers',
      beside('Kontakt', 4366012341, 4366012347, 4366012399),
      BOTH,
      /"Kontakt"/,
    ],
    ['so is the sum of the others', beside('Yhteensä', 165, 230, 215), BOTH, /"Yhteensä"/],
    [
      'a column on a scale of its own is kept, and asked about',
      beside('mood', 4, 2, 5),
      BOTH.map((each, at) => `${each}, mood: ${[4, 2, 5][at]}`),
      /Read "mood" as an item/,
    ],
    ['a measurement is left out', beside('reach_cm', 172, 181, 166), BOTH, /"reach_cm"/],
    [
      'but an item may be named by its measure',
      beside('10 km', 21, 24, 17),
      BOTH.map((each, at) => `${each}, 10 km: ${[21, 24, 17][at]}`),
    ],
    [
      'an item may start with the name of a detail',
      beside('Phone case', 20, 25, 15),
      BOTH.map((each, at) => `${each}, Phone case: ${[20, 25, 15][at]}`),
    ],
    [
      'numbers that count up are the bidders',
      lines('Pupil,stall,flag', '701,120,45', '702,200,30', '703,160,55'),
      BOTH,
      /"Pupil" seems to number/,
    ],
    [
      'only the columns that ask what one would pay are items, if any do',
      lines('id,wtp_tea,cups', 'a,3.5,12', 'b,4,30'),
      ['wtp_tea: 3.5', 'wtp_tea: 4'],
      /"cups"/,
    ],
    [
      'a column for a bundle is a bid on it, and other items add to it',
      lines('firm,a,b,c,a + b', 'A,10,20,4,25', 'B,7,,,'),
      ['a: 10, b: 20, a + b: 25, c: 4, a + c: 14, b + c: 24, a + b + c: 29', 'a: 7'],
    ],
    [
      '"Both" is the bundle of two items',
      lines('firm,a,b,Both', 'A,10,20,36'),
      ['a: 10, b: 20, a + b: 36'],
    ],
    [
      'a column for two units is a bid on them',
      lines('firm,a,a x2', 'A,10,17'),
      ['a: 10, 2 a: 17'],
    ],
    [
      'percentages in a workbook are no amounts',
      workbook({
        S: [
          ['firm', 'a', 'b', 'rebate'],
          ['A', 5, 6, { xml: 's="2"><v>0.25</v>' }],
        ],
      }),
      ['a: 5, b: 6'],
    ],
  ]));

test('a budget is known by several names', async () => {
  const { samples } = await read(beside('Total budget (EUR)', 130, 210, 170));
  expect(samples.map(({ budget }) => budget)).toEqual(['130.00', '210.00', '170.00']);
});

test("a market's item is one whatever it looks like, and its list leaves nothing to ask", async () => {
  const file = await read(lines('id,year,age', 'a,2021,30'), { items: [{ id: 'year' }] });
  expect([brief(file), file.questions]).toEqual([['year: 2021'], []]);
});

describe('in a table of ticks', () =>
  testCases([
    ['the outcome is no item', ticked('Accepted', '1', '0'), TICKED, /Left out "Accepted"/],
    ['a bid on no item is left out', lines('firm,a,b,bid', 'A,0,0,3', 'A,1,1,9'), ['a + b: 9']],
  ]));

test('an empty column is no item', async () => {
  expect((await read(ticked('Bemerkung', '', ''))).items).toEqual(['stall', 'flag']);
});

describe('in a table with a row for each bid', () =>
  testCases([
    [
      'what a lot fetched outranks its value',
      lines('Lot,Value,Buyer,Hammer price', 'vase,90,A,60'),
      ['vase: 60'],
      /Took "Hammer price".*not "Value"/,
    ],
    [
      "beside a winner, the name is the lot's",
      lines('id,name,opening_bid,bid_count,winner,final_bid', '7,Kite,10,4,A,35'),
      ['Kite: 35'],
      /"name" is read as what was bid on/,
    ],
    [
      'items in unusual words are asked about',
      lines('member,session,points,rank', '1,yoga,30,1', '1,judo,20,2'),
      ['yoga: 30, judo: 20'],
      /"session"/,
    ],
    [
      'a second column for the same bidders is no question',
      lines('Name,Email,Item,Bid', 'A,a@example.org,x,5'),
      ['x: 5'],
    ],
    [
      'a column that may name the bidders is asked about',
      lines('Kto,item,bid', 'A,x,5', 'A,y,6'),
      ['x: 5', 'y: 6'],
      /No column is known to name the bidder/,
    ],
    [
      'a weight that is far from even is asked about',
      lines('firm,item,bid,weight', 'A,x,5,900', 'B,x,6,3'),
      ['x: 5', 'x: 6'],
      /300 times/,
    ],
    [
      'several currencies are asked about',
      lines('firm,item,bid,Währung', 'A,x,5,CHF', 'B,x,900,HUF'),
      ['x: 5', 'x: 900'],
      /"CHF", "HUF"/,
    ],
    [
      'a point before three digits is asked about',
      lines('firm,item,bid', 'A,x,3.400', 'B,x,800'),
      ['x: 3400', 'x: 800'],
      /"3.400" is ambiguous/,
    ],
    [
      'unless other amounts show the decimal mark',
      lines('firm,item,bid', 'A,x,3.400', 'B,x,7.5', 'C,x,"2,100"'),
      ['x: 3.4', 'x: 7.5', 'x: 2100'],
    ],
  ]));

test('a weight in kilograms is not how much a bidder counts', async () => {
  const file = await read(lines('firm,lot,Weight [lbs],price', 'A,wool,900,50'));
  expect(file.samples).toEqual([{ bids: [{ items: ['wool'], value: '50.00' }] }]);
});

test.each([
  [lines('lot,bid,sum_offered', 'x,Firm A,40'), /no numbers under "bid"/, ['x: 40']],
  [
    lines('pelaaja,aihe,pisteet,sija', '1,x,40,2', '1,y,60,1', '2,x,70,1'),
    /"aihe" may name the items/,
    ['x: 40, y: 60', 'x: 70'],
  ],
  [lines('kuka,mikä,paljonko', 'A,x,40'), /has no items column/, ['x: 40']],
])('%j is refused with a choice that reads it', async (text, reason, samples) => {
  const { message, findings } = await refusal(text);
  const [{ choices }] = findings.questions;
  expect(message).toMatch(reason);
  expect(choices.map(({ assumed }) => assumed)).not.toContain(true);
  expect(brief(await read(text, answering({}, choices[0])))).toEqual(samples);
});
