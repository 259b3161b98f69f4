import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run } from '../support/command.js';

const readme = readFileSync('README.md', 'utf8');
const blocksIn = (language: string): string[] =>
  [...readme.matchAll(new RegExp(`^\`\`\`${language}\\n([^\`]*)`, 'gm'))].map(([, text]) => text);

// `npm start` has its own test, and `npm test` is running this one.
const commands = blocksIn('sh').flatMap((block) => block.match(/^npx .*/gm) ?? []);

test("the README's commands run, and print a menu and a report", async () => {
  const exits = [];
  for (const command of commands)
    exits.push(await run('npx', ['--no', ...command.split(' ').slice(1)]));
  expect(exits).toMatchObject([
    { code: 0, stdout: expect.stringMatching(/booth +[\d,.]+/) },
    { code: 0, stdout: expect.stringContaining('Prophet') },
  ]);
});

test("the README's program prints what its comment says", async () => {
  const [program] = blocksIn('js');
  const { stdout } = await run(process.execPath, ['--input-type=module', '--eval', program]);
  expect(stdout).toBe(/\/\/ (.*\n)$/.exec(program)![1]);
});

const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));

test('the README links to every page of the docs', () => {
  expect(pages.filter((name) => !readme.includes(`(docs/${name}`))).toEqual([]);
});

test('every file that a page links to or names is there', () => {
  const named = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((page) => {
    const text = readFileSync(page, 'utf8');
    const links = text.match(/(?<=\]\(|src=")(?!https?:|#)[^)"#]+/g) ?? [];
    const paths = text.match(/(?<=`)(?:src|test|bench|client)\/[\w./-]+(?=`)/g) ?? [];
    return [...links.map((link) => join(dirname(page), link)), ...paths];
  });
  expect(named.length).toBeGreaterThan(50);
  expect(named.filter((path) => !existsSync(path))).toEqual([]);
});
