import { openMarketFile } from '../../src/formats/markets/load-market.js';
import { scratchFolder } from '../support/scratch-folder.js';
import { lines, read, refusal } from './reading.js';
import { workbook } from './workbook.js';

const folder = scratchFolder();
const PLAIN = lines('Item,Price,Sold', 'Stand,300,15', 'Stand + Banner,1200,5');
const SOLD = [
  { items: ['Stand'], price: 300, sold: 15 },
  { items: ['Stand', 'Banner'], price: 1200, sold: 5 },
];

test.each([
  PLAIN,
  lines("# sold,Last year's price,Ticket type", '15,$300,Stand', '5,"$1,200",Stand + Banner'),
  lines(
    'Summer fair',
    '',
    'Stall kind,Fee (EUR),Bookings 2025,Notes',
    'Stand,300,15,x',
    'Stand+Banner,1200,5,',
  ),
  lines(
    'SKU,Name,Unit price,Units sold,Revenue',
    'S1,Stand,300,15,4500',
    'S2,Stand+Banner,1200,5,6000',
    ',,,20,10500',
  ),
  lines('Product,Price,Qty', 'Stand,300,15', 'Stand+Banner,1200,5', 'Total,1500,20'),
  lines(
    'Artikel;Preis;Verkauft',
    'Stand;300,00 €;15',
    'Stand+Banner;1.200,00 €;5',
    'Summe 2025;1.500,00 €;20',
  ),
  PLAIN + lines('Press pass,free,9'),
  workbook({
    Notes: [['Made up']],
    Prices: [
      ['Tier', 'Cost', 'Sales'],
      ['Stand', 300, 15],
      ['Stand+Banner', 1200, 5],
    ],
  }),
])('price list %# gives the same lines', async (content) => {
  const { layout, lastSale } = await read(content);
  expect(layout).toBe('price-list');
  expect(lastSale).toMatchObject({ lines: SOLD, visitors: 60, visitorsAssumed: true, spread: 0.5 });
});

test.each([
  lines('Bidder,Item,Price,Quantity', 'A,stand,300,2', 'B,banner,90,1'),
  lines('Customer,Item,Price,Sold', 'A,stand,300,2', 'B,banner,90,1'),
  lines('Name,Item,Price,Qty', 'A,stand,300,2', 'B,banner,90,1'),
  lines('Id,Item,Price,Qty', '1,stand,300,2', '2,banner,90,1'),
  lines('Guest,Item,Price,Qty', 'A,stand,300,2', 'B,banner,90,1'),
  lines('Item,Price,Qty', 'stand,300,2', 'stand,280,1'),
  lines('Item,Bid,Qty', 'stand,300,2', 'banner,90,1'),
  lines('Item,Price,Sold', 'stand,300,1', 'stand,280,0'),
  lines('Item,Price,Sold', 'stand,300,yes', 'banner,90,no'),
])('%j stays a file of bids', async (content) => {
  expect((await read(content)).layout).toBe('long');
});

test('naming the sold column, or naming none, settles the layout', async () => {
  expect((await read(PLAIN, { columns: { sold: '' } })).samples).toHaveLength(2);
  const columns = { items: 'b', value: 'c', sold: 'a' };
  const { lastSale } = await read(lines('a,b,c', '"1,500",Seat,20'), { columns });
  expect(lastSale!.lines).toEqual([{ items: ['Seat'], price: 20, sold: 1500 }]);
});

test.each([
  ['Capacity', '20', '5', [{ available: 20 }, { available: 5 }]],
  ['Quantity', '20', 'unlimited', [{ available: 20 }, { available: undefined }]],
  ['Remaining', '30', '6', [{ available: 45 }, { available: 11 }]],
  ['In stock', '5', '0', [{ available: 20 }, { available: 5 }]],
  ['Sold out?', 'no', 'yes', [{}, { soldOut: true }]],
  ['Status', 'open', 'Sold out', [{}, { soldOut: true }]],
])('the column %s is read', async (name, first, second, more) => {
  const file = lines(
    `Item,Price,Sold,${name}`,
    `Stand,300,15,${first}`,
    `Stand+Banner,1200,5,${second}`,
  );
  expect((await read(file)).lastSale!.lines).toEqual(
    SOLD.map((line, at) => ({ ...line, ...more[at] })),
  );
});

test.each([
  [PLAIN, { visitors: 20 }, 'bids: visitors: the head count must be above the 20 sold'],
  [PLAIN, { segmentColumn: 'Item' }, 'cannot be split'],
  [PLAIN + 'Flag,10,2.5', {}, 'row 4: under "Sold", "2.5" is not a whole number'],
  [PLAIN + ',10,2', {}, 'row 4: has the price "10" and no item'],
  [lines('Item,Price,Sales', 'a,300,4500', 'b,90,180'), {}, '"Sales" looks like money'],
  [PLAIN + 'Flag,10,2\n'.repeat(999), {}, 'more than 1000 lines'],
])('bad list %# is refused with its cause', async (content, options, message) => {
  expect((await refusal(content, options)).message).toContain(message);
});

test('the JSON that stands for a price list reads back the same', async () => {
  const { samples, lastSale } = await read(PLAIN.replace('300', '£300'), {
    visitors: 40,
    spread: 0.3,
  });
  expect(samples[0]).toEqual({
    bids: [{ items: ['Stand'], value: { lognormal: { median: 300, sigma: 0.3 } } }],
    weight: 30,
  });
  expect(lastSale!.currency).toBe('GBP');
  const again = await read(JSON.stringify({ samples, lastSale }));
  expect([again.samples, again.lastSale]).toEqual([samples, lastSale]);
});

test('a market file that names a price list learns and has the list, unless it says otherwise', async () => {
  folder.write('prices.csv', PLAIN);
  const open = (values: object, rest: object) => {
    const segments = [{ id: 'x', count: 40, values: { file: 'prices.csv', ...values } }];
    return openMarketFile(folder.write('market.json', JSON.stringify({ segments, ...rest })));
  };
  const bare = await open({}, {});
  expect(bare.spec).toMatchObject({
    items: [
      { id: 'Stand', stock: 20, reserve: 150 },
      { id: 'Banner', stock: 5, reserve: 450 },
    ],
    learning: true,
    priceList: SOLD.map(({ items, price }) => ({ items, price })),
  });
  expect(bare.warnings).toEqual([expect.stringMatching(/40 people are assumed.*"visitors"/)]);

  const own = { items: [{ id: 'stand' }], learning: false, priceList: [] };
  const { spec } = await open({ visitors: 30, skipOtherItems: true }, own);
  expect(spec).toEqual({ ...own, segments: [expect.objectContaining({ count: 40 })] });
});
