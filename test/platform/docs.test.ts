import { readdirSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { ERRORS } from '../../src/protocol/errors.js';
import { packagePath } from '../../src/package-root.js';
import { VARIABLES } from '../../src/server/platform/settings/settings.js';

const read = (path: string) => readFileSync(packagePath(path), 'utf8');

/** The cells of the table that has this column, without backticks. */
function tableIn(page: string, column: string): string[][] {
  const tables = read(`docs/${page}`).match(/(^\|.*\n)+/gm)!;
  const table = tables.find((each) => each.split('\n')[0].includes(` ${column} `))!;
  const cellsOf = (row: string) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('`', ''));
  return table.trim().split('\n').slice(2).map(cellsOf);
}

const sources = (readdirSync(packagePath('src'), { recursive: true }) as string[])
  .filter((path) => path.endsWith('.ts') && !path.includes('generated'))
  .map((path) => ({ path, text: read(`src/${path}`) }));

/** Read from the source, so that no constant has to be exported for the sake of this test. */
function constant(name: string, file = ''): any {
  const declaration = new RegExp(
    `^(?:export )?const ${name} = (\\{[^]*?\\}|.*?)(?: as const)?;$`,
    'm',
  );
  const found = sources.filter(({ path, text }) => path.endsWith(file) && declaration.test(text));
  if (found.length !== 1) throw new Error(`${name} is declared in ${found.length} files`);
  const [{ path, text }] = found;
  const scope = new Proxy(
    {},
    {
      has: () => true,
      get: (_, other) =>
        typeof other === 'string'
          ? constant(other, text.includes(`const ${other} =`) ? path : '')
          : undefined,
    },
  );
  return runInNewContext(`with (scope) (${declaration.exec(text)![1]})`, { scope });
}

test('docs/api.md has every error code with its status', () => {
  const rows = tableIn('api.md', 'Code').map(([code, status]) => [code, Number(status)]);
  expect(rows).toEqual(Object.entries(ERRORS).map(([code, { status }]) => [code, status]));
});

test('docs/deployment.md has every variable that the settings read', () => {
  const used = new Set(
    read('src/server/platform/settings/settings.ts').match(/(?<=env\.|read\(')[A-Z_]+/g),
  );
  const documented = tableIn('deployment.md', 'Variable').map(([name]) => name);
  expect(new Set(documented.filter(Boolean))).toEqual(used);
  expect(new Set([...VARIABLES, 'PORT', 'DATABASE_URL'])).toEqual(used);
});

test('each figure in docs/limits.md is the one in the code', () => {
  const UNITS: Record<string, number> = { kB: 2 ** 10, MB: 2 ** 20, s: 1000 };
  const documented: Record<string, number> = {};
  const coded: Record<string, number> = {};
  for (const [, , most, where] of tableIn('limits.md', 'Most')) {
    const [figure, unit] = most.replaceAll(',', '').split(' ');
    const [, file, name, key] = /^(?:(.+): )?(\w+)(?:\.(\w+))?$/.exec(where)!;
    documented[where] = Number(figure) * (where.endsWith('Mb') ? 1 : (UNITS[unit] ?? 1));
    coded[where] = key ? constant(name, file)[key] : constant(name, file);
  }
  expect(documented).toEqual(coded);
});
