// npm runs a script through a shell that passes on no signal. A server whose npm has been killed
// would thus go on holding its port, so it watches for the loss of either ancestor.
import { readFileSync } from 'node:fs';

const WATCH_INTERVAL_MS = 200;

/** Some shells hand their process over to the script, and then the parent is npm itself. */
function parentOfShell() {
  try {
    return /\((?:da)?sh\) \w (\d+)/.exec(readFileSync(`/proc/${process.ppid}/stat`, 'utf8'))?.[1];
  } catch {
    return undefined;
  }
}

const ancestors = () => `${process.ppid} ${parentOfShell()}`;
const atStart = ancestors();
const watch = setInterval(() => {
  if (ancestors() === atStart) return;
  clearInterval(watch);
  process.kill(process.pid, 'SIGTERM');
}, WATCH_INTERVAL_MS).unref();
