import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { importsInCycles, type Import } from './folder-cycles.js';

function importsUnder(root: string): Import[] {
  const files = (readdirSync(root, { recursive: true }) as string[])
    .map((path) => `${root}/${path.replaceAll(sep, '/')}`)
    .filter((path) => /\.tsx?$/.test(path) && !path.includes('/generated/'));
  return files.flatMap((from) =>
    [...readFileSync(from, 'utf8').matchAll(/\b(?:from|import)[ (]'(\.[^']+)'/g)].map(
      ([, path]) => ({
        from,
        to: posix.join(posix.dirname(from), path),
      }),
    ),
  );
}

test('no two folders import each other, even by way of others', () => {
  const imports = ['src', 'client'].flatMap(importsUnder);
  expect(imports.length).toBeGreaterThan(1000);
  expect(importsInCycles(imports)).toEqual([]);
});

test.each([
  ['two folders', 'a/x>b/y b/z>a/w', 2],
  ['three folders', 'a/x>b/x b/x>c/x c/x>a/x c/x>d/x', 3],
  ['a folder and its subfolder', 'a/x>a/b/y a/b/y>a/z', 2],
  ['the subfolders of two folders', 'a/p/x>b/q/x b/r/x>a/s/x', 2],
  ['none', 'a/x>a/y a/y>a/x a/x>b/x a/x>a/c/x a/c/x>b/x', 0],
])('the check finds a cycle of %s', (_, text, count) => {
  const imports = text.split(' ').map((arrow) => arrow.split('>'));
  expect(importsInCycles(imports.map(([from, to]) => ({ from, to })))).toHaveLength(count);
});
