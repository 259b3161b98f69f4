// The long form of the fault test: npm run soak -- [faults] [seed] [folder on a small disk]
import { statfsSync } from 'node:fs';
import { resolve } from 'node:path';
import { run } from 'jest';

const SMALL_DISK_BYTES = 2 ** 31;

function refuse(reason) {
  console.error(reason);
  process.exit(2);
}

const [faults = '1000', seed = '1', disk] = process.argv.slice(2);
if (!/^[1-9]\d{0,4}$/.test(faults)) {
  refuse(`The number of faults must be from 1 to 99999, not "${faults}".`);
}
if (disk) {
  const { blocks, bsize } = statfsSync(disk);
  if (blocks * bsize > SMALL_DISK_BYTES) {
    refuse(`The soak fills the disk that ${disk} is on, so that may be at most 2 GB.`);
  }
  process.env.SIBYL_SOAK_DISK = resolve(disk);
}
Object.assign(process.env, { SIBYL_SOAK_FAULTS: faults, SIBYL_SOAK_SEED: seed });
await run(['test/faults', '--runInBand', '--testNamePattern', '^(?!the model)']);
