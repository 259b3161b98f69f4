// Compiles row-scans.ts into a module of the engine. The result is kept in git, so that neither a
// build nor a test needs the compiler. With --check, it fails if that result is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const SOURCE = new URL('row-scans.ts', import.meta.url);
const TARGET = new URL('../../src/engine/transport/kernels.ts', import.meta.url);

const { error, stderr, binary } = await asc.compileString(readFileSync(SOURCE, 'utf8'), {
  optimizeLevel: 3,
  runtime: 'stub',
  enable: ['simd'],
});
if (error) throw new Error(stderr.toString());

const lines = Buffer.from(binary)
  .toString('base64')
  .match(/.{1,96}/g);
const text = `// Made by \`npm run build:kernels\` from scripts/kernels/row-scans.ts. Edit that, not this.
export const KERNELS_BASE64 = \`
${lines.join('\n')}
\`;
`;
if (!process.argv.includes('--check')) writeFileSync(TARGET, text);
else if (readFileSync(TARGET, 'utf8') !== text) throw new Error('run `npm run build:kernels`');
