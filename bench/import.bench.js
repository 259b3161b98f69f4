import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createRandom } from '../dist/engine/random.js';

const IMPORT_ONCE = fileURLToPath(new URL('support/import-once.js', import.meta.url));
const BIDS_A_BIDDER = 4;
const ITEMS = 50;

const LAYOUTS = {
  CSV: {
    header: 'bidder,items,value',
    line: ({ bidder, items, value }) =>
      `Example Company ${bidder},${items.map((item) => `item-${item}`).join('+')},${value}`,
  },
  CATS: {
    header: `goods ${ITEMS}`,
    line: ({ bid, bidder, items, value }) => [bid, value, ...items, ITEMS + bidder, '#'].join('\t'),
  },
};

/** A little at a time, since a child process inherits the peak of its parent's memory. */
function writeSamples(path, { header, line }, bids) {
  const random = createRandom('import');
  const below = (count) => Math.floor(random() * count);
  writeFileSync(path, `${header}\n`);
  for (let bid = 0, text = ''; bid < bids; bid++) {
    const items = Array.from({ length: 1 + below(4) }, () => below(ITEMS));
    const value = (random() * 1_000 * items.length).toFixed(2);
    text += `${line({ bid, bidder: Math.floor(bid / BIDS_A_BIDDER), items, value })}\n`;
    if (text.length < 20_000 && bid < bids - 1) continue;
    appendFileSync(path, text);
    text = '';
  }
}

/** Each file is read in a fresh process, since the peak of memory never falls. */
function measure(path, layout, bids) {
  writeSamples(path, layout, bids);
  const result = JSON.parse(execFileSync(process.execPath, [IMPORT_ONCE, path]));
  assert.equal(result.samples, bids / BIDS_A_BIDDER);
  return { ...result, fileMb: Math.round(statSync(path).size / 1e6) };
}

/** Ten times the bids, against time and memory. */
export default function ({ report, quick }) {
  const bids = quick ? 200_000 : 1_000_000;
  const folder = mkdtempSync(join(tmpdir(), 'sibyl-bench-'));
  try {
    for (const [name, layout] of Object.entries(LAYOUTS)) {
      const [small, large] = [bids / 10, bids].map((n) => measure(join(folder, name), layout, n));
      for (const [what, unit] of Object.entries({ time: 'ms', memory: 'MB' })) {
        report({
          work: `${name}, ${bids.toLocaleString('en')} bids in ${large.fileMb} MB: ${what}`,
          value: large[what],
          unit,
          against: { name: 'a tenth', value: small[what] },
          target: { times: 12 },
        });
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
