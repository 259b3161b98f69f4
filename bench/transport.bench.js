import assert from 'node:assert/strict';
import { solveTransport } from '../dist/engine/transport/solve-transport.js';
import { findPot, timeHighs } from './support/peers.js';
import { transportProblem, VARIANTS } from './support/transport-problems.js';

const SHAPES = [
  [10_000, 16],
  [10_000, 64],
  [10_000, 256],
  [100_000, 16],
];

/** The native solver beside POT and HiGHS, which must find the same optimum. */
export default async function ({ report, time, quick }) {
  const pot = findPot();
  if (!pot) console.log('  POT is not installed (Debian: python3-pot), so it is left out.');
  const speedups = [];

  for (const [rows, columns] of quick ? SHAPES.slice(0, -1) : SHAPES) {
    for (const variant of VARIANTS) {
      const problem = transportProblem(variant, rows, columns);
      const work = `${rows.toLocaleString('en')} x ${columns}, ${variant.name}`;
      const { welfare } = solveTransport(problem);
      const ours = { work, value: await time(() => solveTransport(problem)), unit: 'ms' };
      const compare = (name, peer, faster) => {
        assert(Math.abs(peer.welfare / welfare - 1) < 1e-6, `${name} finds another optimum`);
        report({ ...ours, against: { name, value: peer.ms }, target: { faster } });
        return peer.ms / ours.value;
      };
      if (pot) speedups.push(compare('POT', pot(problem), 10));
      else report(ours);
      if (!quick && rows * columns === 160_000) compare('HiGHS', await timeHighs(problem), 500);
    }
  }

  if (!pot) return;
  const logs = speedups.reduce((sum, speedup) => sum + Math.log(speedup), 0);
  report({
    work: 'Faster than POT, geometric mean',
    value: Math.exp(logs / speedups.length),
    unit: 'times',
    target: quick ? undefined : { atLeast: 60 },
  });
}
