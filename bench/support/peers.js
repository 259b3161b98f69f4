import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { loadHighs } from '../../dist/engine/highs.js';
import { solveWithHighs } from '../../dist/engine/transport/highs-solver.js';
import { denseProblem, wholeMasses } from '../../dist/engine/transport/problem.js';
import { time } from './time.js';

const SCRIPT = fileURLToPath(new URL('transport-peer.py', import.meta.url));

/** OR-Tools comes first, so that its time bounds POT's, which soars with the number of samples. */
const PYTHON_PEERS = {
  'OR-Tools': 'import ortools as peer, ortools.graph.python.min_cost_flow',
  POT: 'import ot as peer',
};

const weightsOf = ({ values, targets, weights }) =>
  weights ?? new Float64Array(values.length / targets.length).fill(targets.length / values.length);

/** The peers that are installed, and the names of the rest. `BENCH_PYTHON` says where to look. */
export function findPeers() {
  const named = process.env.BENCH_PYTHON;
  if (named && spawnSync(named, ['--version']).status !== 0) {
    throw new Error(`BENCH_PYTHON is "${named}", which does not run`);
  }
  const pythons = named ? [named] : ['python3', '/usr/bin/python3'];
  const [peers, missing] = [[], []];
  for (const [name, imports] of Object.entries(PYTHON_PEERS)) {
    const peer = findPeer(name, imports, pythons);
    if (peer) peers.push(peer);
    else missing.push(name);
  }
  return { peers, missing };
}

function findPeer(name, imports, pythons) {
  for (const python of pythons) {
    const { status, stdout } = spawnSync(python, ['-c', `${imports}; print(peer.__version__)`]);
    if (status !== 0) continue;
    const solve = (problem, limitMs) => timePeer(python, name, problem, limitMs);
    return { name, version: String(stdout).trim(), solve };
  }
  return undefined;
}

/** Times the solve alone. Undefined if it is given up after `limitMs`. */
function timePeer(python, name, problem, limitMs = 0) {
  const arrays = [weightsOf(problem), problem.targets, problem.values];
  const input = Buffer.concat(arrays.map(({ buffer }) => Buffer.from(buffer)));
  const args = [SCRIPT, name, arrays[0].length, arrays[1].length, limitMs / 1_000].map(String);
  // NumPy's idle threads would count towards the peer's processor time.
  const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };
  try {
    return JSON.parse(execFileSync(python, args, { input, env }));
  } catch (error) {
    if (error.signal === 'SIGPROF') return undefined;
    throw error;
  }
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
