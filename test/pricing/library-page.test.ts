import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const page = readFileSync('docs/library.md', 'utf8');
const samples = [...page.matchAll(/^## ([^\n]+)\n(?:(?!\n## ).)*?```js\n(.*?)```/gms)];

const node = (...args: string[]) => execFileSync(process.execPath, args, { encoding: 'utf8' });

test('every sample on the library page is under a heading of its own', () => {
  expect(samples).toHaveLength(page.split('```js').length - 1);
});

test.each(samples.map(([, heading, code]) => [heading, code]))(
  'the sample under "%s" prints what its comments say',
  (_, code) => {
    const promised = [...code.matchAll(/^console\.log.*; \/\/ (.*)$/gm)].map(([, line]) => line);
    expect(node('--input-type=module', '--eval', code)).toBe(`${promised.join('\n')}\n`);
  },
);

test('the example policy runs from the command line: bidder 3 is the best so far 1 time in 3', () => {
  const example = 'examples/own-policy/second-look';
  const { options } = JSON.parse(
    node(
      ...['dist/cli/main.js', 'menu', `${example}.yaml`, '--policy-module', `${example}.js`],
      ...['--after', 'collector=', '--after', 'collector=', '--json'],
    ),
  );
  const painting = options.find(({ items }: { items: string[] }) => items.length > 0);
  expect(Math.abs(painting.odds - 1 / 3)).toBeLessThan(0.015);
  expect(Math.abs(painting.price - 2_000 / 3)).toBeLessThan(20);
});
