import { Command } from 'commander';
import { print, printJson, table } from './output.js';

export function examplesCommand(): Command {
  return new Command('examples')
    .description('list the markets that come with Sibyl')
    .option('--json', 'print the list as JSON')
    .action(async (flags: { json?: boolean }) => {
      const { listExamples } = await import('../formats/markets/examples.js');
      const examples = await listExamples();
      if (flags.json) return printJson({ examples });
      print(
        table([['Example', 'Market'], ...examples.map(({ id, name }) => [id, name])], 2),
        'Their figures are made up. Use a name in place of a file, or copy one to edit:\n' +
          '  sibyl simulate conference\n  sibyl init --example conference',
      );
    });
}
