import { brief, lines, read, refusal, testCases } from '../reading.js';
import { workbook } from '../workbook.js';

const FLOOR = /only a floor/;

describe('a quantity', () =>
  testCases([
    [
      'multiplies a unit price',
      lines('firm,item,Qty,Unit price', 'A,seat,3,19.90'),
      ['3 seat: 59.7'],
    ],
    [
      'may be named for the item',
      lines('firm,item,No. of seats,Total', 'A,seat,x3,60'),
      ['3 seat: 60'],
    ],
    [
      'does not multiply a total',
      lines('Cliente;Producto;Cantidad;Total', 'A;silla;4;200,00'),
      ['4 silla: 200'],
    ],
    [
      'is settled by a column of totals',
      lines('firm,item,Aantal,Price,Sum due', 'A,seat,2,30,60'),
      ['2 seat: 60'],
    ],
    [
      'is settled by even prices',
      lines('firm,item,Tickets,Price', 'A,seat,4,200', 'B,seat,1,50'),
      ['4 seat: 200', 'seat: 50'],
    ],
    [
      'is otherwise asked about',
      lines('firm,item,Quantité,Amount', 'A,seat,4,50', 'B,seat,1,55'),
      ['4 seat: 200', 'seat: 55'],
      /"Amount" is read as the price of one unit/,
    ],
    [
      'of one throughout leaves nothing to ask',
      lines('firm,item,qty,bid', 'A,seat,1,50'),
      ['seat: 50'],
    ],
    [
      'may be called an amount',
      lines('firm,item,Amount,Unit price', 'A,seat,2,45'),
      ['2 seat: 90'],
      /"Amount" holds small whole numbers/,
    ],
    [
      'in unknown words is asked about',
      lines('firm,item,Kogus,bid', 'A,seat,3,90', 'B,seat,1,35'),
      ['seat: 90', 'seat: 35'],
      /"Kogus" may be a quantity/,
    ],
    [
      'is not a ranking called order',
      lines('firm,order,item,bid', 'A,1,x,9', 'A,2,y,8', 'B,1,y,7'),
      ['x: 9, y: 8', 'y: 7'],
    ],
  ]));

test('a quantity that is no count names its column and row', async () => {
  const text = lines('firm,item,qty,total', 'A,x,2,9', 'B,x,1,5', 'C,x,1.5,7');
  expect((await refusal(text)).message).toMatch(/^bids row 4: under "qty", "1.5" is not a whole/);
});

const SHOPIFY = lines(
  'Name,Email,Financial Status,Accepts Marketing,Currency,Subtotal,Shipping,Total,Lineitem quantity,Lineitem name,Lineitem price,Lineitem compare at price,Lineitem sku,Billing Name,Billing Zip,Cancelled at,Id',
  '#21,kim@example.org,paid,yes,GBP,49.00,4.00,53.00,3,Candle,8.00,10.00,C1,Kim,04109,,5501',
  '#21,kim@example.org,,,,,,,1,Vase,25.00,,V1,,,,',
  '#22,lou@example.org,refunded,no,GBP,33.00,4.00,37.00,1,Vase,25.00,,V1,Lou,20095,,5502',
  '#22,lou@example.org,,,,,,,1,Candle,8.00,10.00,C1,,,,',
  '#23,max@example.org,paid,no,GBP,8.00,4.00,12.00,1,Candle,8.00,10.00,C1,Max,80331,2025-02-01 10:00,5503',
  '#24,,partially_refunded,no,GBP,7.00,4.00,11.00,1,Candle,7.00,10.00,C1,Ola,50667,,5504',
);
const PRETIX = [
  [
    'Event slug',
    'Order code',
    'Position ID',
    'Status',
    'Email',
    'Product',
    'Product ID',
    'Variation',
    'Price',
    'Tax rate',
    'Tax value',
    'Attendee name',
    'Company',
    'Company',
  ],
  ['fest', 'Q7K', 1, 'paid', 'kim@example.org', 'Pass', 4, '', 40, 19, 6.39, 'Kim', '', ''],
  ['fest', 'Q7K', 2, 'paid', 'kim@example.org', 'Shirt', 5, 'L', 15, 19, 2.39, '', '', ''],
  ['fest', 'Q7K', 3, 'canceled', 'kim@example.org', 'Pass', 4, '', 40, 19, 6.39, 'Lou', '', ''],
  ['fest', 'Z3M', 1, 'expired', 'ola@example.org', 'Pass', 4, '', 40, 19, 6.39, 'Ola', '', ''],
];

describe('an order is one bundle, and a cancelled one is left out', () =>
  testCases([
    ['from Shopify', SHOPIFY, ['3 Candle + Vase: 49', 'Candle: 7'], FLOOR],
    [
      'from Eventbrite',
      lines(
        'Order #,Order Date,First Name,Last Name,Email,Quantity,Ticket Type,Attendee #,Order Type,Total Paid,Eventbrite Fees,Attendee Status',
        '901,2025-03-01,Kim,Roth,kim@example.org,1,Early,11,Eventbrite Completed,22.50,1.50,Attending',
        '901,2025-03-01,Lou,Roth,lou@example.org,1,Early,12,Eventbrite Completed,22.50,1.50,Checked In',
        '902,2025-03-02,Ola,Lang,ola@example.org,1,Late,13,Eventbrite Completed,30.00,2.00,Not Attending',
      ),
      ['2 Early: 45'],
      FLOOR,
    ],
    [
      "from Eventbrite's newer report",
      lines(
        'Order ID,Attendee first name,Attendee email,Event name,Ticket quantity,Ticket type,Ticket price,Buyer email',
        '901,Kim,kim@example.org,Fest,2,Early,21.00,kim@example.org',
      ),
      ['2 Early: 42'],
      FLOOR,
    ],
    [
      "from pretix's workbook",
      workbook({
        Orders: [
          ['Event name', 'Order code', 'Order total'],
          ['Fest', 'Q7K', 55],
        ],
        'Order positions': PRETIX,
      }),
      ['Pass + Shirt - L: 55'],
      FLOOR,
    ],
    [
      'with its total on every row',
      lines('Order No,Customer,Product,Qty,Total', '1,A,tea,2,31', '1,A,pot,1,31', '2,B,tea,1,6'),
      ['2 tea + pot: 31', 'tea: 6'],
      /total for its whole order/,
      FLOOR,
    ],
  ]));

test('the rows of an order can be read as alternatives, and cancelled ones kept', async () => {
  const file = await read(SHOPIFY, { columns: { order: '', status: '', bidder: 'Name' } });
  expect(brief(file)).toEqual([
    '3 Candle: 24, Vase: 25',
    'Vase: 25, Candle: 8',
    'Candle: 8',
    'Candle: 7',
  ]);
});

test('orders make a price list of the units sold, at the middle price', async () => {
  expect((await read(SHOPIFY, { orders: 'prices', visitors: 30 })).lastSale).toMatchObject({
    lines: [
      { items: ['Candle'], price: 8, sold: 4 },
      { items: ['Vase'], price: 25, sold: 1 },
    ],
    visitors: 30,
    currency: 'GBP',
  });
});

test("a market that sells part of an order keeps that part's amount", async () => {
  const file = await read(SHOPIFY, { items: [{ id: 'Vase' }], skipOtherItems: true });
  expect(brief(file)).toEqual(['Vase: 25']);
});

const QUALTRICS = [
  'StartDate,Status,Progress,Duration (in seconds),ResponseId,LocationLatitude,Q1,Q2_1,Q2_2',
  'Start Date,Response Type,Progress,Duration (in seconds),Response ID,Location Latitude,How many staff do you have?,What would you pay? - stall,What would you pay? - flag',
  Array(9).fill('"{""ImportId"":""x""}"').join(),
  '2025-01-01,Survey Preview,100,9,R_0,48.2,1,1,1',
  '2025-01-02,IP Address,100,71,R_1,48.2,12,120,45',
];

describe("a survey's questions are named for their items", () =>
  testCases([
    ['from Qualtrics', lines(...QUALTRICS), ['stall: 120, flag: 45'], /"How many staff/],
    [
      'from Qualtrics, with no row of JSON',
      lines(...QUALTRICS.toSpliced(2, 1)),
      ['stall: 120, flag: 45'],
      /"How many staff/,
    ],
    [
      'from Qualtrics, below a title',
      lines('Spring survey', ...QUALTRICS),
      ['stall: 120, flag: 45'],
      /"How many staff/,
    ],
    [
      'from Google Forms',
      lines(
        'Timestamp,Email Address,What is the most you would pay for a stall? (EUR),How much would you pay? [flag],Anything else?',
        '2025/01/02 9:15:00 AM CET,kim@example.org,€120,45,No',
      ),
      ['stall: 120, flag: 45'],
    ],
  ]));

test("a market may name a survey's items by their codes", async () => {
  expect(brief(await read(lines(...QUALTRICS), { items: [{ id: 'Q2_2' }] }))).toEqual(['Q2_2: 45']);
});
