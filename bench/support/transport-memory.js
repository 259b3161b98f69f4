// Prints how many megabytes a process grows by to hold a transport problem and solve it.
import { solveTransport } from '../../dist/engine/transport/solve-transport.js';
import { transportProblem, VARIANTS } from './transport-problems.js';

const [name, rows, columns] = process.argv.slice(2);
const variant = VARIANTS.find((each) => each.name === name);
const before = process.memoryUsage.rss();
solveTransport(transportProblem(variant, Number(rows), Number(columns)));
console.log(`${(1_024 * process.resourceUsage().maxRSS - before) / 1e6}`);
