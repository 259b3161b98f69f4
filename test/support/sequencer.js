// The order of the test files. Jest's own goes by size until it has timings, which CI never has.
import { readFileSync } from 'node:fs';
import Sequencer from '@jest/test-sequencer';

/** Imports that mark each kind of file, the longest-running kind first. */
const SIGNS = [
  /rig\.js'/,
  /browser\.js'/,
  /server\.js'/,
  /command\.js'|child_process'/,
  /versions\/engines\.js'|examples\.js'|random-sales\.js'/,
  /engine\/|index\.js'/,
];

function rankOf({ path }) {
  const source = readFileSync(path, 'utf8');
  const at = SIGNS.findIndex((sign) => sign.test(source));
  return at < 0 ? SIGNS.length : at;
}

/** Files that wait on processes go first, and the short ones then fill the cores to the end. */
export default class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => rankOf(a) - rankOf(b));
  }
}
