// Prints the time and the memory that a new process takes to price its first menu.
import { firstMenu } from './six-items.js';

const [kind, policy, samples] = process.argv.slice(2);
const [rssBefore, before] = [process.memoryUsage.rss(), performance.now()];
await firstMenu(kind, policy, Number(samples));
const ms = performance.now() - before;
console.log(JSON.stringify({ ms, MB: (1_024 * process.resourceUsage().maxRSS - rssBefore) / 1e6 }));
