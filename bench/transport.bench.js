import assert from 'node:assert/strict';
import { solveTransport } from '../dist/engine/transport/solve-transport.js';
import { findPeers, timeHighs } from './support/peers.js';
import { transportProblem, VARIANTS } from './support/transport-problems.js';

const SHAPES = [
  [10_000, 16],
  [10_000, 64],
  [10_000, 256],
  [100_000, 16],
];

/** A peer is given up once it has taken this many times as long as a faster one. */
const CLEARLY_SLOWER = 1.5;

const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);

/**
 * The native solver beside the faster of OR-Tools and POT, and beside HiGHS. Each peer that
 * finishes must find the same optimum.
 */
export default async function ({ report, time, quick }) {
  const { peers, missing } = findPeers();
  for (const { name, version } of peers) console.log(`  ${name} ${version}`);
  for (const name of missing) {
    console.log(`  ${name} is left out. Set BENCH_PYTHON to a Python that has it.`);
  }
  const speedups = [];

  for (const [rows, columns] of quick ? SHAPES.slice(0, -1) : SHAPES) {
    const shape = `${rows.toLocaleString('en')} x ${columns}`;
    const cases = [];
    for (const variant of VARIANTS) {
      const problem = transportProblem(variant, rows, columns);
      const { welfare } = solveTransport(problem);
      const value = await time(() => solveTransport(problem));
      const ours = { work: `${shape}, ${variant.name}`, value, unit: 'ms' };
      const against = fastestPeer(peers, problem, welfare);
      report({ ...ours, against, target: against && { faster: 10 } });
      if (against) cases.push({ value, against });
      // HiGHS is thousands of times slower, so one case says enough.
      if (!quick && rows * columns === 160_000 && variant === VARIANTS[0]) {
        const highs = checked('HiGHS', await timeHighs(problem), welfare);
        report({ ...ours, against: highs, target: { faster: 500 } });
      }
    }
    if (cases.length === 0) continue;
    report({ ...meanOf(shape, cases), target: { faster: 10 } });
    speedups.push(...cases.map(({ value, against }) => against.value / value));
  }

  if (speedups.length === 0) return;
  report({
    work: 'Faster than the faster peer, geometric mean',
    value: geometricMean(speedups),
    unit: 'times',
  });
}

function fastestPeer(peers, problem, welfare) {
  let fastest;
  for (const { name, solve } of peers) {
    const result = solve(problem, fastest && CLEARLY_SLOWER * fastest.value);
    if (!result) continue;
    const peer = checked(name, result, welfare);
    if (!fastest || peer.value < fastest.value) fastest = peer;
  }
  return fastest;
}

/** A peer's time as `report` takes it, once its optimum agrees to within rounding. */
function checked(name, result, welfare) {
  assert(Math.abs(result.welfare / welfare - 1) < 1e-6, `${name} finds another optimum`);
  return { name, value: result.ms };
}

/** One shape's row, against whichever peer was the faster in each case. */
function meanOf(shape, cases) {
  const peers = cases.map(({ against }) => against);
  return {
    work: `${shape}, geometric mean`,
    value: geometricMean(cases.map(({ value }) => value)),
    unit: 'ms',
    against: {
      name: [...new Set(peers.map(({ name }) => name))].join(' or '),
      value: geometricMean(peers.map(({ value }) => value)),
    },
  };
}
