// The long form of the fault test: npm run soak -- [faults] [seed]
import { run } from 'jest';

const [faults = '1000', seed = '1'] = process.argv.slice(2);
if (!/^[1-9]\d{0,4}$/.test(faults)) {
  console.error(`The number of faults must be from 1 to 99999, not "${faults}".`);
  process.exit(2);
}
Object.assign(process.env, { SIBYL_SOAK_FAULTS: faults, SIBYL_SOAK_SEED: seed });
await run(['test/faults', '--runInBand', '--testNamePattern', '^(?!the model)']);
