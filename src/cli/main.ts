#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { InputError, PolicyError } from '../engine/errors.js';
import { backupCommand } from './backup.js';
import { examplesCommand } from './examples.js';
import { examples } from './flags.js';
import { importCommand } from './import.js';
import { initCommand } from './init.js';
import { menuCommand } from './menu.js';
import { printable } from './output.js';
import { recoverCommand } from './recover.js';
import { restoreCommand } from './restore.js';
import { serveCommand } from './serve.js';
import { simulateCommand } from './simulate.js';
import { verifyCommand } from './verify.js';

const EXIT_FAILED = 1;
const EXIT_BAD_INPUT = 2;

// Each command loads its heavy modules inside its action, so that --help is instant.
const commands: Command[] = [
  serveCommand(),
  initCommand(),
  examplesCommand(),
  importCommand(),
  menuCommand(),
  simulateCommand(),
  verifyCommand(),
  backupCommand(),
  restoreCommand(),
  recoverCommand(),
];

const { version, description } = JSON.parse(
  readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
) as { version: string; description: string };

const program = new Command('sibyl')
  .description(description)
  .version(version)
  .showHelpAfterError('Add --help to see what this command takes.')
  .configureHelp({ subcommandTerm: (command) => command.name() })
  .addHelpText('after', examples('serve --demo', 'simulate conference', 'simulate --help'))
  .exitOverride();
for (const command of commands) program.addCommand(command.copyInheritedSettings(program));

function report(error: unknown): number {
  // Commander has already printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  const expected = error instanceof InputError || error instanceof PolicyError;
  console.error('error:', expected ? printable(error.message) : error);
  return error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILED;
}

// A reader such as `head` may close the pipe before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
