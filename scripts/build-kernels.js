// Compiles the solver's AssemblyScript into a module of the engine. The result is kept in git, so
// that neither a build nor a test needs the compiler. With --check, fails if it is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const FOLDER = new URL('../src/engine/transport/', import.meta.url);
const TARGET = new URL('kernels.ts', FOLDER);

let binary;
const { error, stderr } = await asc.main(
  [
    ...['assembly/index.ts', '--baseDir', fileURLToPath(FOLDER), '--outFile', 'kernels.wasm'],
    ...['-O3', '--enable', 'simd', '--runtime', 'stub', '--uncheckedBehavior', 'always'],
    '--noAssert',
  ],
  { writeFile: (_, contents) => (binary = contents) },
);
if (error) throw new Error(stderr.toString());

const lines = Buffer.from(binary)
  .toString('base64')
  .match(/.{1,96}/g);
const text = `// Made by \`npm run build:kernels\` from ./assembly. Edit that, not this.
export const KERNELS_BASE64 = \`
${lines.join('\n')}
\`;
`;
if (!process.argv.includes('--check')) writeFileSync(TARGET, text);
else if (readFileSync(TARGET, 'utf8') !== text) throw new Error('run `npm run build:kernels`');
