// Removes from node_modules what a built server never loads. It is for the Docker image.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';

const remove = (path) => rmSync(path, { recursive: true, force: true });

// `npm prune --omit=dev` would keep Prisma's CLI and TypeScript, as optional peers of its client.
const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
for (const [path, { dev, devOptional }] of Object.entries(packages)) {
  if (dev || devOptional) remove(path);
}
for (const name of readdirSync('node_modules/.bin')) {
  if (!existsSync(`node_modules/.bin/${name}`)) remove(`node_modules/.bin/${name}`);
}

// The client has a query compiler for each kind of database, in two sizes and two module formats.
const RUNTIME = 'node_modules/@prisma/client/runtime';
for (const name of readdirSync(RUNTIME)) {
  const isOurs = /^query_compiler_fast_bg\.postgresql\..*mjs$/.test(name);
  if (name.startsWith('query_compiler_') && !isOurs) remove(`${RUNTIME}/${name}`);
}

for (const name of readdirSync('node_modules', { recursive: true })) {
  if (/\.(d\.[cm]?ts|[cm]?js\.map|ts\.map)$/.test(name)) remove(`node_modules/${name}`);
}
