// Jest's global set-up: bundles dist and its packages into the `sibyl` that most tests run.
// Node takes over a second to load the server's 1,500 modules one by one, at each of many starts.
// The tests in test/package and test/docs run dist itself.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const DIST = resolve('dist');
const FOLDER = join(DIST, '.bundled');
const STAMP = join(FOLDER, '.stamp');

const UNBUNDLED = [
  // Nest also loads these by `createRequire`, and a second copy would lack the decorators' records.
  'class-transformer|class-validator|reflect-metadata',
  // These read files of their own, or are patched by a test.
  '@node-rs/argon2|@prisma/client|highs|pg|pino|sharp|swagger-ui-dist|workerpool',
  // These are named in code that a server never runs.
  '@fastify/static|@nestjs/microservices|typescript',
];

/** How a module names another that is to run in a thread or a process. */
const MODULE_BY_URL = /'(\.[^']+\.js)',\s*import\.meta\.url/g;

/** Keeps `import.meta.url` true, and gives each module that is named by it a bundle of its own. */
const keepUrls = {
  name: 'keep-urls',
  transform: {
    filter: { code: 'import.meta.url' },
    handler(code, id) {
      const toBundle = (_, path) => {
        const entry = resolve(dirname(id), path);
        const fileName = relative(DIST, entry).replaceAll(/[\\/]/g, '-');
        this.emitFile({ type: 'chunk', id: entry, fileName, preserveSignature: 'strict' });
        return `'./${fileName}', ${JSON.stringify(`${pathToFileURL(FOLDER)}/`)}`;
      };
      const linked = id.startsWith(DIST) ? code.replace(MODULE_BY_URL, toBundle) : code;
      return linked.replaceAll('import.meta.url', JSON.stringify(pathToFileURL(id)));
    },
  },
};

export default async function bundle() {
  // A build empties dist, so a bundle that is there is stale only if this file has changed.
  const recipe = readFileSync(new URL(import.meta.url), 'utf8');
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === recipe) return;
  const { build } = await import('rolldown');
  await build({
    input: join(DIST, 'cli/main.js'),
    platform: 'node',
    external: new RegExp(`^(${UNBUNDLED.join('|')})($|/)`),
    plugins: [keepUrls],
    treeshake: false,
    output: { dir: FOLDER, cleanDir: true, keepNames: true, comments: false },
  });
  writeFileSync(STAMP, recipe);
}
