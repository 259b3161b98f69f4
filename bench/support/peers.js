import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { loadHighs } from '../../dist/engine/highs.js';
import { solveWithHighs } from '../../dist/engine/transport/highs-solver.js';
import { denseProblem, wholeMasses } from '../../dist/engine/transport/problem.js';
import { time } from './time.js';

const weightsOf = ({ values, targets, weights }) =>
  weights ?? new Float64Array(values.length / targets.length).fill(targets.length / values.length);

/** A function that times `ot.emd` alone, or undefined where no Python has POT. */
export function findPot() {
  const python = ['python3', '/usr/bin/python3'].find(
    (path) => spawnSync(path, ['-c', 'import ot']).status === 0,
  );
  if (!python) return undefined;
  const script = fileURLToPath(new URL('pot.py', import.meta.url));
  return (problem) => {
    const arrays = [weightsOf(problem), problem.targets, problem.values];
    const input = Buffer.concat(arrays.map(({ buffer }) => Buffer.from(buffer)));
    const shape = [arrays[0].length, arrays[1].length].map(String);
    return JSON.parse(execFileSync(python, [script, ...shape], { input }));
  };
}

/** Times HiGHS through its typed-array API. */
export async function timeHighs(problem) {
  const highs = await loadHighs();
  const masses = [weightsOf(problem), problem.targets].map(wholeMasses);
  const program = denseProblem(problem.values, ...masses);
  let welfare;
  const ms = await time(() => ({ welfare } = solveWithHighs(highs, program)), { runs: 1 });
  return { ms, welfare };
}
