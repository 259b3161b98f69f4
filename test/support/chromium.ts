import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, rename, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MACOS_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** The browser in `CHROMIUM_PATH`, else one that is installed, else the one shipped through npm. */
export async function findChromium(): Promise<{ executablePath: string; env?: NodeJS.ProcessEnv }> {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const installed = process.env.CHROMIUM_PATH || [...candidates, MACOS_CHROME].find(existsSync);
  if (installed) return { executablePath: installed };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The browser tests need Chrome or Chromium: set CHROMIUM_PATH to it.');
  }
  const folder = await unpackChromium();
  return {
    executablePath: join(folder, 'chromium'),
    env: {
      ...process.env,
      LD_LIBRARY_PATH: join(folder, 'al2023', 'lib'),
      FONTCONFIG_PATH: existsSync('/etc/fonts/fonts.conf') ? '/etc/fonts' : join(folder, 'fonts'),
    },
  };
}

/**
 * The package unpacks into the temporary folder and takes a half-written file for a whole one. So
 * each test worker unpacks into a folder of its own, and the first to finish renames it into place.
 */
async function unpackChromium(): Promise<string> {
  const archives = join(dirname(require.resolve('@sparticuz/chromium')), '../../bin');
  const { size } = await stat(join(archives, 'chromium.br'));
  const folder = join(tmpdir(), `sibyl-chromium-${process.getuid?.()}-${size}`);
  if (existsSync(join(folder, 'chromium'))) return folder;

  const draft = await mkdtemp(`${folder}-`);
  const script = `require('@sparticuz/chromium').executablePath()`;
  await promisify(execFile)(process.execPath, ['-e', script], {
    cwd: __dirname,
    // Under this name it also unpacks the system libraries that a bare Linux lacks.
    env: { TMPDIR: draft, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' },
  });
  const fonts = `<fontconfig><dir>${join(folder, 'fonts')}</dir></fontconfig>`;
  await writeFile(join(draft, 'fonts', 'fonts.conf'), fonts);
  await rename(draft, folder).catch(() => rm(draft, { recursive: true }));
  return folder;
}
