import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { KINDS, POLICIES } from './support/six-items.js';

/** The first menu of a market, in a new process: nothing is compiled, drawn or planned yet. */
export default function ({ report }) {
  const script = fileURLToPath(new URL('support/first-menu.js', import.meta.url));
  for (const kind of Object.keys(KINDS)) {
    for (const policy of Object.keys(POLICIES)) {
      const value = Number(execFileSync(process.execPath, [script, kind, policy]));
      const work = `First menu, 10,000 ${kind} samples on 6 items, ${policy}`;
      report({ work, value, unit: 'ms', target: { atMost: 1_000 } });
    }
  }
}
