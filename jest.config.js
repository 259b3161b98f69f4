import { availableParallelism } from 'node:os';

// Large packages, which Node loads once a worker. What they make has other prototypes than the
// sandbox's, so this is no place for one whose values are compared strictly, or by `instanceof`.
const outsideSandbox =
  '@nestjs/[^/]+|@prisma/[^/]+|class-validator|graphile-worker|pg|playwright-core|typescript';
// Jest cannot load ESM, so swc turns these into CommonJS.
const esmOnly = 'd3-random|saxen|temporal-[^/]+';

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

// The tests speak only to loopback, and with this set each of their many processes parses
// certificates as it starts.
delete process.env.NODE_EXTRA_CA_CERTS;

// Pricing makes many short-lived objects, and more room for them saves about an eighth of the time.
process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --max-semi-space-size=64`.trim();

export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // Many tests wait on a server or a deadline, so there is a worker for each core and two more.
  maxWorkers: Math.min(availableParallelism() + 2, 8),
  testSequencer: '<rootDir>/test/support/sequencer.js',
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
    [`/node_modules/(${outsideSandbox})/.*js$`]: '<rootDir>/test/support/outside-sandbox.cjs',
    '\\.(ts|js|mjs)$': ['@swc/jest', swc],
  },
  transformIgnorePatterns: [`/node_modules/(?!(${outsideSandbox}|${esmOnly})/)`],
  moduleNameMapper: {
    '^(@prisma/client/runtime/.*)\\.mjs$': '$1.js',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
};
