// Keeps what this version stores, for later versions to open. Run it once for each release.
// All the bidders and their values are made up.
import fs from 'node:fs';
import { packageVersion } from '../dist/package-root.js';
import { keepHalfRunAuctions } from './fixtures/half-run.js';
import { withServer } from './fixtures/server.js';
import { keepStoredThings } from './fixtures/stored.js';

const root = `test/fixtures/${packageVersion()}`;
for (const [folder, keep] of [
  [root, keepStoredThings],
  [`${root}/half-run`, keepHalfRunAuctions],
]) {
  if (fs.existsSync(folder)) {
    console.log(`${folder} is kept as it is. A new release needs a new version in package.json.`);
    continue;
  }
  fs.mkdirSync(folder, { recursive: true });
  await withServer((server) => keep(server, folder));
  console.log(`Wrote ${folder}`);
}
