import { execFile } from 'node:child_process';
import { packagePath } from '../../src/package-root.js';

/** The bundle that jest's set-up makes of dist. It starts faster, and is the same program. */
export const SIBYL = packagePath('dist/.bundled/main.js');

/**
 * V8 optimises WebAssembly once it has run a little, which for Prisma's query compiler takes over
 * a second of each start. With this flag it waits for code that is truly hot.
 */
export const NODE_FLAGS = ['--wasm-tiering-budget=500000000'];

export interface Exit {
  code: number;
  stdout: string;
  stderr: string;
}

/** Runs a program to its end, whatever its exit code. */
export function run(program: string, args: string[], cwd?: string): Promise<Exit> {
  return new Promise((resolve) => {
    execFile(program, args, { cwd, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ code: error ? Number(error.code ?? -1) : 0, stdout, stderr }),
    );
  });
}

/** The built `sibyl`, run in a folder. Arguments are split at spaces, except those in `more`. */
export function sibylIn(folder: string) {
  const sibyl = (line: string, ...more: string[]): Promise<Exit> =>
    run(process.execPath, [SIBYL, ...line.split(' '), ...more], folder);
  const json = async (line: string, ...more: string[]): Promise<any> => {
    const { code, stdout, stderr } = await sibyl(line, ...more, '--json');
    if (code !== 0) throw new Error(`sibyl ${line} ended with ${code}:\n${stderr}`);
    return JSON.parse(stdout);
  };
  return { sibyl, json };
}
