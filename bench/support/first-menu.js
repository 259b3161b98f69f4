import { firstMenu } from './six-items.js';

const [kind, policy] = process.argv.slice(2);
const before = performance.now();
await firstMenu(kind, policy);
console.log(Math.round(performance.now() - before));
