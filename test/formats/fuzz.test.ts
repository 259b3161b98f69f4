import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { InputError } from '../../src/engine/errors.js';
import { createMarket } from '../../src/engine/market/market.js';
import { parseValuationSpecs } from '../../src/engine/market/schema.js';
import { parseNetworkMarket } from '../../src/formats/airline/network-market.js';
import { parseMarketText } from '../../src/formats/markets/market-file.js';
import { NETWORK } from './network.js';
import { bidder, lines, type Options, read } from './reading.js';
import { workbook } from './workbook.js';

/** For a long run: `FUZZ_RUNS=200000 FUZZ_SEED=2 npx jest test/formats/fuzz`. */
const settings = {
  numRuns: Number(process.env.FUZZ_RUNS ?? 200),
  seed: Number(process.env.FUZZ_SEED ?? 1),
};
jest.setTimeout(Math.max(120_000, settings.numRuns * 50));

const SPLINTERS = [
  ...'",;\t\n\r+-.#%:{}[]<>/&*!|?\'\\ \0€',
  ...['NaN', '-nan', '.inf', '1e999', '1e-999', '1,200', '9'.repeat(30), '0', '-0', '0.1234567891'],
  ...['__proto__', 'constructor', 'toString', 'null', 'true', 'NA', 'Total', 'weight', 'budget'],
  ...[
    '&a ',
    '*a',
    '<<: ',
    '!!binary ',
    '!!set ',
    '---\n',
    '? ',
    '\uFEFF',
    '\uD83D',
    '&#0;',
    '[]',
    '{}',
  ],
];

/** A sound text with a few pieces cut out, put in, doubled or put in place of a word. */
function mangled(...texts: string[]): fc.Arbitrary<string> {
  const edit = fc.tuple(fc.nat(9_999), fc.nat(12), fc.nat(3), fc.constantFrom(...SPLINTERS));
  const edits = fc.array(fc.noBias(edit), { minLength: 1, maxLength: 4 });
  return fc.tuple(fc.constantFrom(...texts), edits).map(([sound, list]) =>
    list.reduce((text, [place, length, kind, splinter]) => {
      const at = place % (text.length + 1);
      const [before, after] = [text.slice(0, at), text.slice(at)];
      if (kind === 0) return before + after.slice(length);
      if (kind === 1) return before + splinter + after;
      if (kind === 2) return before + after.slice(0, length * 4) + after;
      return before.replace(/[\w.]*$/, '') + splinter + after.replace(/^[\w.]*/, '');
    }, sound),
  );
}

const withBytesChanged = (bytes: Uint8Array): fc.Arbitrary<Uint8Array> =>
  fc.array(fc.noBias(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)))).map((changes) => {
    const copy = Uint8Array.from(bytes);
    for (const [at, byte] of changes) copy[at] = byte;
    return copy;
  });

/** Anything else that is thrown fails the test. */
function expectNamed(error: unknown): void {
  if (!(error instanceof InputError)) throw error;
  expect(error.message).not.toMatch(/undefined|\[object Object\]/);
  expect(error.place).not.toBe('');
}

const LONG = lines('bidder,items,value,weight', 'A,x+y,"$1,200.50",2', 'A,y,80,2', ',x,7.5,');
const TABLES = [
  LONG,
  lines('Survey', '', 'id;x;y;budget', '1;1 200,50 €;NA;', '2;3;4,5;6'),
  lines('bidder\tx\ty\tbid', 'A\t1\t0\t5', 'A\t1\t1\t4', 'B\t0\t2\t3.25'),
  lines(
    'order id,email,status,product,qty,price',
    '1,a,paid,x,2,5',
    '1,,,y,1,7',
    '2,b,void,x x2,1,9',
  ),
  lines('id,x,,"x, y",age', ',a,b,,', 'A,1,2,3,40', 'B,4,5,6,50', ',5,7,9,'),
];
const PRICES = lines(
  'item,price,sold,stock,sold out',
  'x,$12.50,3,5,',
  'x+y,40,2,2,yes',
  'y,9,0,,',
  'Total,,5,,',
);
const CATS = lines('% a comment', 'goods 3', 'bids 3', '0 1.5 0 1 3 #', '1 2 2 3 #', '2 7 1 -1#');
const JSONS = [
  [{ bidder: 0, bids: [{ licenses: [0, 3], value: '12.3400' }] }],
  [bidder({ 'x+y': '4' }), { xos: [{ x: 1 }], budget: 2, weight: 3 }, { unitDemand: { y: 1 } }],
].map((json) => JSON.stringify(json));
const SHEET =
  '<row r="1"><c r="A1" t="str"><v>item</v></c><c t="inlineStr"><is><t>bid</t></is></c></row>' +
  '<row r="3"><c r="A3" t="s"><v>0</v></c><c r="B3" s="0"><f>1+1</f><v>2.5</v></c></row>';

const options = fc.record<Options>(
  {
    skipBadRows: fc.boolean(),
    skipOtherItems: fc.boolean(),
    round: fc.boolean(),
    decimals: fc.nat(9),
    orders: fc.constantFrom('bids', 'prices'),
    joinedNames: fc.constant('split'),
    items: fc.constant([{ id: 'x' }, { id: 'y' }, { id: '0' }]),
  },
  { requiredKeys: [] },
);

test.each<[string, fc.Arbitrary<string | Uint8Array>]>([
  ['table', mangled(...TABLES)],
  ['price list', mangled(PRICES)],
  ['CATS file', mangled(CATS)],
  ['JSON file', mangled(...JSONS)],
  ['worksheet', mangled(SHEET).map((rows) => workbook({ Bids: rows, Texts: [['x']] }, 0))],
  ['zip archive', withBytesChanged(workbook({ Bids: SHEET, Texts: [['x']] }))],
  ['encoding', fc.oneof(withBytesChanged(Buffer.from(LONG)), fc.uint8Array())],
])('a damaged %s gives sound samples or a named error', async (_, contents) => {
  let soundFiles = 0;
  const property = fc.asyncProperty(contents, options, async (content, chosen) => {
    const file = await read(content, chosen).catch(expectNamed);
    if (!file) return;
    soundFiles++;
    expect(parseValuationSpecs(file.samples, 'samples')).toEqual(file.samples);
    const { samples, lastSale } = file;
    expect((await read(JSON.stringify({ samples, lastSale }))).problems).toEqual([]);
  });
  await fc.assert(property, settings);
  expect(soundFiles).toBeGreaterThan(0);
});

test('a damaged market file gives a market or a named error', () => {
  const texts = ['ad-slots', 'edge-matching'].map((id) =>
    readFileSync(`examples/${id}.yaml`, 'utf8').replace(/ *#.*\n/g, ''),
  );
  let soundFiles = 0;
  const json = JSON.stringify(parseMarketText(texts[0], 'market'));
  const property = fc.property(mangled(...texts, json), (text) => {
    try {
      createMarket(parseMarketText(text, 'market'));
      soundFiles++;
    } catch (error) {
      expectNamed(error);
    }
  });
  fc.assert(property, settings);
  expect(soundFiles).toBeGreaterThan(0);
});

test('a damaged airline network gives a sound market or a named error', () => {
  let soundFiles = 0;
  const property = fc.property(mangled(NETWORK), (text) => {
    let spec;
    try {
      spec = parseNetworkMarket(text, 'network');
    } catch (error) {
      return expectNamed(error);
    }
    createMarket(spec);
    soundFiles++;
  });
  fc.assert(property, settings);
  expect(soundFiles).toBeGreaterThan(0);
});
