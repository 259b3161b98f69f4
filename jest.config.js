import { availableParallelism } from 'node:os';

const swc = {
  jsc: {
    target: 'es2023',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
  },
  module: { type: 'commonjs' },
};

// The workers of one run share a Postgres, which lives as long as this process.
process.env.SIBYL_TEST_RUN = String(process.pid);

export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // Many tests wait on a server or a deadline, so there is a worker for each core and one more.
  maxWorkers: Math.min(availableParallelism() + 1, 8),
  testTimeout: 120_000,
  globalSetup: '<rootDir>/test/support/bundle.js',
  testEnvironment: '<rootDir>/test/support/environment.js',
  // A global is slow to look up in jest's sandbox, and the engine's loops use these.
  sandboxInjectedGlobals: [
    'Math',
    'Number',
    'Array',
    'Map',
    'Set',
    'Object',
    'String',
    'Uint8Array',
    'Infinity',
    'Float64Array',
    'Int32Array',
  ],
  transform: {
    '/node_modules/.*\\.[cm]?js$': '<rootDir>/test/support/outside-sandbox.cjs',
    '\\.(ts|js)$': ['@swc/jest', swc],
  },
  transformIgnorePatterns: ['/node_modules/(@jest/|jest-)'],
  moduleNameMapper: {
    '^(@prisma/client/runtime/.*)\\.mjs$': '$1.js',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
};
