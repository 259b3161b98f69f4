import { readdirSync } from 'node:fs';
import { packagePath } from '../../src/package-root.js';

/** The versions that have left fixtures, oldest first. */
export const RELEASES = readdirSync(packagePath('test/fixtures'))
  .filter((name) => /^\d+\./.test(name))
  .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
