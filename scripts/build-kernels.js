// Compiles the solver's AssemblyScript into a module of the engine, which reads no files and so
// takes its WebAssembly as text.
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const FOLDER = new URL('../src/engine/transport/', import.meta.url);
const TARGET = new URL('generated/', FOLDER);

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

const text = `// Made by the build from ../assembly. Edit that, not this.
export const KERNELS_BASE64: string = '${Buffer.from(binary).toString('base64')}';
`;
mkdirSync(TARGET, { recursive: true });
writeFileSync(new URL('kernels.ts', TARGET), text);
