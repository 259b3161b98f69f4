// A policy that misbehaves while a file exists, in the way that the file names.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

export default {
  name: 'troubled',
  prepare: (_, { file }) => file,
  decide({ plan: file }, bidder) {
    const trouble = existsSync(file) && readFileSync(file, 'utf8');
    if (trouble === 'throw') throw new Error('no luck today');
    if (trouble === 'oversell') return ['seat', 'seat'];
    if (trouble === 'die once') {
      rmSync(file);
      process.exit(1);
    }
    if (trouble === 'hang') {
      writeFileSync(file, 'hanging');
      while (existsSync(file)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
    return bidder.value(['seat']) > 25 ? ['seat'] : [];
  },
};
