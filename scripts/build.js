// Builds what has changed since the last build. `--server` or `--client` builds only that part.
import { chmodSync } from 'node:fs';
import { runStep } from './run-step.js';
import { whenStale } from './stamp.js';

const runTool = (label, command, env) =>
  runStep(label, process.execPath, `node_modules/${command}`.split(' '), { env });

function buildServer() {
  whenStale('src/server/database/generated/.stamp', ['prisma/schema', 'package-lock.json'], () =>
    runTool(
      'Generating the database client',
      'prisma/build/index.js generate --schema=prisma/schema --no-hints',
      // Generating never runs the schema engine, but Prisma downloads one unless this names a file.
      { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
    ),
  );
  whenStale('dist/.stamp', ['src', 'tsconfig.json', 'tsconfig.build.json'], () => {
    runTool('Building the server', 'typescript-native/bin/tsc -p tsconfig.build.json');
    chmodSync('dist/cli/main.js', 0o755);
    runStep('Writing the market schema', process.execPath, ['scripts/write-market-schema.js']);
  });
}

function buildClient() {
  const inputs = ['client', 'src', 'package-lock.json'];
  whenStale('dist/client/.stamp', inputs, () =>
    runTool(
      'Building the pages',
      'vite/bin/vite.js build --config client/vite.config.ts --logLevel warn',
      { NODE_ENV: 'production' },
    ),
  );
}

if (!process.argv.includes('--client')) buildServer();
if (!process.argv.includes('--server')) buildClient();
