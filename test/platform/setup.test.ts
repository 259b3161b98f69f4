import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { packagePath } from '../../src/package-root.js';
import { run } from '../support/command.js';
import { scratchFolder } from '../support/scratch-folder.js';

const scratch = scratchFolder();
const lock = (packages: object) => JSON.stringify({ packages });
const WANTED = {
  '': {},
  'node_modules/a': { version: '2.0.0' },
  'node_modules/b': { optional: true, version: '1.0.0' },
};

describe('npm start and npm test', () => {
  fs.chmodSync(scratch.write('bin/npm', '#!/bin/sh\necho "npm $1"\n'), 0o755);
  const path = `PATH=${join(scratch.path, 'bin')}${delimiter}${process.env.PATH}`;
  const record = (folder: string, version: string) =>
    scratch.write(
      `${folder}/node_modules/.package-lock.json`,
      lock({ 'node_modules/a': { version } }),
    );
  const link = (folder: string) =>
    fs.symlinkSync(scratch.path, join(scratch.path, folder, 'node_modules'));

  test.each<[string, boolean, (folder: string) => unknown]>([
    ['missing', true, () => {}],
    ['half-installed', true, (folder) => scratch.write(`${folder}/node_modules/a/index.js`, '')],
    ['out-of-date', true, (folder) => record(folder, '1.0.0')],
    ['up-to-date', false, (folder) => record(folder, '2.0.0')],
    ['linked', false, link],
  ])('install when node_modules is %s: %s', async (folder, installs, prepare) => {
    scratch.write(`${folder}/package-lock.json`, lock(WANTED));
    prepare(folder);
    const command = [path, process.execPath, packagePath('scripts/install.js')];
    const { code, stderr } = await run('env', command, join(scratch.path, folder));
    expect([code, stderr.includes('npm ci')]).toEqual([0, installs]);
  });

  test('build again only after a change, or after a build that failed', async () => {
    const { whenStale } = await import(packagePath('scripts/stamp.js'));
    const make = jest.fn();
    const build = () =>
      whenStale(join(scratch.path, 'dist/.stamp'), [join(scratch.path, 'src')], make);
    scratch.write('src/a.ts', 'one');
    build();
    build();
    expect(make).toHaveBeenCalledTimes(1);

    scratch.write('src/a.ts', 'two');
    make.mockImplementationOnce(() => {
      throw new Error('a syntax error');
    });
    expect(build).toThrow('a syntax error');
    scratch.write('src/a.ts', 'one');
    build();
    expect(make).toHaveBeenCalledTimes(3);
  });
});
