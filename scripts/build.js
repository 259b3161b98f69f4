// Builds what has changed since the last build. `--server` or `--client` builds only that part.
import { chmodSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { runStep } from './run-step.js';
import { whenStale } from './stamp.js';

const runTool = (label, command, env) =>
  runStep(label, process.execPath, `node_modules/${command}`.split(' '), { env });

/** The source that is made from other source, and is not kept in git. */
function generate() {
  whenStale(
    'src/engine/transport/generated/.stamp',
    ['src/engine/transport/assembly', 'scripts/build-kernels.js', 'package-lock.json'],
    () => runStep('Compiling the solver', process.execPath, ['scripts/build-kernels.js']),
  );
  whenStale(
    'src/server/platform/database/generated/.stamp',
    ['prisma/schema', 'package-lock.json'],
    () =>
      runTool(
        'Generating the database client',
        'prisma/build/index.js generate --schema=prisma/schema --no-hints',
        // Generating never runs the schema engine, but Prisma downloads one unless this names a file.
        { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
      ),
  );
}

function buildServer() {
  whenStale('dist/.stamp', ['src', 'tsconfig.json', 'tsconfig.build.json'], () => {
    mkdirSync('dist', { recursive: true });
    // The compiler leaves behind the output of a file that has been moved or deleted.
    for (const name of readdirSync('dist').filter((name) => name !== 'client')) {
      rmSync(`dist/${name}`, { recursive: true });
    }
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

generate();
if (!process.argv.includes('--client')) buildServer();
if (!process.argv.includes('--server')) buildClient();
