import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { solveTransport } from '../dist/engine/transport/solve-transport.js';
import { transportProblem, VARIANTS } from './support/transport-problems.js';

const COLUMNS = 16;

/** The least that any solver must do: find each row's largest value. */
function argMax(values) {
  const best = new Uint8Array(values.length / COLUMNS);
  for (let row = 0; row < best.length; row++) {
    let most = -Infinity;
    for (let column = 0; column < COLUMNS; column++) {
      const value = values[row * COLUMNS + column];
      if (value > most) {
        most = value;
        best[row] = column;
      }
    }
  }
  return best;
}

/** The peak of memory never falls, so each figure has a process of its own. */
function peakMb(variant, rows) {
  const script = fileURLToPath(new URL('support/transport-memory.js', import.meta.url));
  return Number(execFileSync(process.execPath, [script, variant.name, rows, COLUMNS]));
}

export default async function ({ report, time, quick }) {
  const rows = quick ? 200_000 : 1_000_000;
  // A child process starts with its parent's peak, so these come before any matrix is made here.
  const peaks = VARIANTS.map((variant) => [rows / 10, rows].map((n) => peakMb(variant, n)));
  for (const [at, variant] of VARIANTS.entries()) {
    const [small, large] = [rows / 10, rows].map((n) => transportProblem(variant, n, COLUMNS));
    const work = `${rows.toLocaleString('en')} x ${COLUMNS}, ${variant.name}`;
    const compare = (value, unit, name, baseline, times) =>
      report({ work, value, unit, against: { name, value: baseline }, target: { times } });

    const smallMs = await time(() => solveTransport(small));
    const ms = await time(() => solveTransport(large));
    compare(ms, 'ms', 'one arg-max pass', await time(() => argMax(large.values)), 10);
    compare(ms, 'ms', 'a tenth of the rows', smallMs, 12);
    const [smallMb, mb] = peaks[at];
    compare(mb, 'MB', 'the matrix alone', large.values.byteLength / 1e6, 2);
    compare(mb, 'MB', 'a tenth of the rows', smallMb, 12);
  }
}
