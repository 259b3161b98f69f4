import { report } from './report.js';
import { time } from './time.js';

const [name, mode] = process.argv.slice(2);
const { default: benchmark } = await import(`../${name}.bench.js`);
await benchmark({ report, time, quick: mode === 'quick' });
