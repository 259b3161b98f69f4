// Installs the dependencies, unless they are there already. It needs nothing but Node and npm.
import fs from 'node:fs';
import { runStep } from './run-step.js';

const packagesIn = (lockFile) => JSON.parse(fs.readFileSync(lockFile, 'utf8')).packages;

function isInstalled() {
  // A linked folder is someone else's to keep, and `npm ci` would empty it.
  if (fs.lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  // npm writes this record last, so an install that was cut short has none.
  const record = 'node_modules/.package-lock.json';
  if (!fs.existsSync(record)) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

if (!isInstalled()) {
  // No dependency needs its install script, and Prisma's would download from outside npm.
  const flags = '--ignore-scripts --include=dev --no-audit --no-fund --loglevel=error';
  runStep('Installing dependencies', `npm ci ${flags}`, [], { shell: true });
}
