// Jest's Node environment, with a place for what outlives a test file.
import { TestEnvironment } from 'jest-environment-node';

const kept = new Map();

export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    // A function, since jest empties the objects that it finds among a finished file's globals.
    this.global.keptByWorker = () => kept;
  }
}
