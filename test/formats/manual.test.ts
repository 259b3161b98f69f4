import { readFileSync } from 'node:fs';
import { parseNetworkMarket } from '../../src/formats/airline/network-market.js';
import { loadMarket } from '../../src/formats/markets/load-market.js';
import { scratchFolder } from '../support/scratch-folder.js';
import { read } from './reading.js';

const folder = scratchFolder();

function blocksOf(page: string, languages: string): string[] {
  const block = new RegExp(`^\`\`\`(?:${languages})\\n([^\`]*)`, 'gm');
  return [...readFileSync(`docs/${page}.md`, 'utf8').matchAll(block)].map(([, text]) => text);
}

const sampleFiles = blocksOf('sample-files', 'csv|cats|json');

test('the manual shows a file in each layout, and each reads with no warning', async () => {
  const files = await Promise.all(sampleFiles.map((text) => read(text)));
  expect(files.map(({ layout }) => layout).join()).toBe(
    'long,wide,indicator,price-list,cats,sats,valuations',
  );
  expect(files.flatMap(({ warnings }) => warnings)).toEqual([]);
});

test('the airline network in the manual reads', () => {
  const [text] = blocksOf('sample-files', 'network');
  expect(parseNetworkMarket(text, 'network').order).toEqual(['period-0', 'period-1']);
});

test('the markets in the manual load', async () => {
  folder.write('bids.csv', sampleFiles[0]);
  const markets = blocksOf('market-files', 'yaml')
    .filter((text) => text.includes('policy:'))
    .map((text, at) => loadMarket(folder.write(`${at}.yaml`, text)));
  expect(await Promise.all(markets)).toMatchObject([{ name: 'Summer fair' }, { graph: {} }]);
});
