import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { KINDS, POLICIES } from './support/six-items.js';

const SCRIPT = fileURLToPath(new URL('support/first-menu.js', import.meta.url));
const measure = (...args) => JSON.parse(execFileSync(process.execPath, [SCRIPT, ...args]));

/** The first menu of a market, in a new process: nothing is compiled, drawn or planned yet. */
export default function ({ report, quick }) {
  for (const kind of Object.keys(KINDS)) {
    for (const policy of Object.keys(POLICIES)) {
      const first = measure(kind, policy, 10_000);
      const work = `First menu, 6 items, 10,000 ${kind} samples, ${policy}`;
      report({ work, value: first.ms, unit: 'ms', target: { atMost: 1_000 } });
      if (quick) continue;
      for (const [unit, value] of Object.entries(measure(kind, policy, 100_000))) {
        const against = { name: '10,000', value: first[unit] };
        report({ work: '  with 100,000 samples', value, unit, against, target: { times: 12 } });
      }
    }
  }
}
