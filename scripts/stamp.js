import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';

/** Runs `make` unless the files under `inputs` are as they were when `stampFile` was written. */
export function whenStale(stampFile, inputs, make) {
  const stamp = digest(inputs);
  if (fs.existsSync(stampFile) && fs.readFileSync(stampFile, 'utf8') === stamp) return;
  fs.rmSync(stampFile, { force: true });
  make();
  fs.mkdirSync(dirname(stampFile), { recursive: true });
  fs.writeFileSync(stampFile, stamp);
}

function digest(inputs) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(fs.readFileSync(file));
  return hash.digest('hex');
}

function filesUnder(path) {
  if (!fs.existsSync(path) || path.endsWith('.tsbuildinfo')) return [];
  if (!fs.statSync(path).isDirectory()) return [path];
  const names = fs.readdirSync(path).sort();
  return names.flatMap((name) => filesUnder(join(path, name)));
}
