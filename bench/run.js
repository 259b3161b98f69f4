// Runs each bench/NAME.bench.js in a process of its own, so that none inherits another's heap.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';

const SUFFIX = '.bench.js';
const all = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));

const command = new Command('npm run bench --')
  .description('Measures each figure beside its peer or baseline, and says if it meets its target.')
  .argument('[names...]', `which to run, of ${all.join(', ')} (default: all)`)
  .option('--quick', 'leave out the slowest cases')
  .parse();
const names = command.args.length > 0 ? command.args : all;
const unknown = names.find((name) => !all.includes(name));
if (unknown) command.error(`no benchmark is named "${unknown}"; choose from ${all.join(', ')}`);

const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`${cpus().length} x ${cpus()[0].model}, ${memory}, Node ${process.versions.node}`);

const runOne = fileURLToPath(new URL('support/run-one.js', import.meta.url));
for (const name of names) {
  console.log(`\n${name}`);
  const args = ['--expose-gc', runOne, name, command.opts().quick ? 'quick' : 'full'];
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
