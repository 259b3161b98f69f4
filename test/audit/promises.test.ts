import { readFileSync } from 'node:fs';
import { packagePath } from '../../src/package-root.js';

const read = (path: string) => readFileSync(packagePath(path), 'utf8');

test('every test that the page of promises names is in the file that it links to', () => {
  const page = read('docs/promises.md');
  const named = [...page.matchAll(/\[([\w-]+)\]: "([^"]+)"/g)];
  expect(named.length).toBeGreaterThan(20);
  const missing = named.filter(([, link, name]) => {
    const [, path] = new RegExp(`^\\[${link}\\]: \\.\\./(.+)$`, 'm').exec(page)!;
    return !read(path).includes(name);
  });
  expect(missing.map(([text]) => text)).toEqual([]);
});
