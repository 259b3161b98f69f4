import { existsSync, readFileSync } from 'node:fs';
import { describePolicies } from '../../src/engine/versions/policy-table.js';

const page = readFileSync('docs/paper.md', 'utf8');

it('the map of the paper names only files that exist', () => {
  const paths = Array.from(page.matchAll(/`((?:src|test)\/[^`]+)`/g), ([, path]) => path);
  expect(paths.length).toBeGreaterThan(20);
  expect(paths.filter((path) => !existsSync(path))).toEqual([]);
});

it('every policy with a guarantee is on that map, is explained and has an example', () => {
  const guarantees = readFileSync('docs/guarantees.md', 'utf8');
  const kinds = describePolicies().flatMap(({ kind, group }) =>
    group === 'guarantee' ? kind : [],
  );
  expect(kinds).not.toEqual([]);
  for (const kind of kinds) {
    expect(page).toContain(`\`${kind}\``);
    expect(guarantees).toContain(`\`${kind}\``);
    expect(readFileSync(`examples/${kind}.yaml`, 'utf8')).toContain(`kind: ${kind}`);
  }
});
