// Reads one sample file, and prints the processor time and the memory that this added.
import { readFileSync } from 'node:fs';
import { readSamples } from '../../dist/formats/samples/read-samples.js';

const [name] = process.argv.slice(2);
const [cpuBefore, bytesBefore] = [process.cpuUsage(), process.memoryUsage.rss()];
const { samples } = await readSamples(readFileSync(name), { name });
const { user, system } = process.cpuUsage(cpuBefore);
const memory = (process.resourceUsage().maxRSS * 1_024 - bytesBefore) / 2 ** 20;
console.log(JSON.stringify({ samples: samples.length, time: (user + system) / 1_000, memory }));
