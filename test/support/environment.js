// Jest's Node environment, with ways to reach what outlives a test file.
import { createRequire } from 'node:module';
import { TestEnvironment } from 'jest-environment-node';

const require = createRequire(import.meta.url);
const kept = new Map();

export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    // Functions, since jest empties the objects that it finds among a finished file's globals.
    this.global.keptByWorker = () => kept;
    this.global.requireOutsideSandbox = (path) => require(path);
  }
}
