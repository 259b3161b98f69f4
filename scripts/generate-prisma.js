import { execFileSync } from 'node:child_process';
import { whenStale } from './stamp.js';

const args = ['node_modules/prisma/build/index.js', 'generate', '--schema=prisma/schema'];
// Generating never runs the schema engine, but Prisma downloads one unless this names a file.
const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };

whenStale('src/server/database/generated/.stamp', ['prisma/schema', 'package-lock.json'], () =>
  execFileSync(process.execPath, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'inherit'],
  }),
);
