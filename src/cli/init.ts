import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { Command } from 'commander';
import { InputError } from '../engine/errors.js';
import { packagePath } from '../package-root.js';
import { examples } from './flags.js';
import { print, printJson } from './output.js';

const SCHEMA = packagePath('dist/market.schema.json');

const CAUSES: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  EACCES: 'you have no permission to write there',
};

const STARTER = `name: My first sale
currency: USD # sets the decimals of every amount

# The figures below are made up: put your own in their place.

# What is for sale. Stock is 1 and the reserve, the least that a unit sells for, is 0 unless given.
items:
  - { id: stage, name: Main stage slot, reserve: 300, description: Half an hour at noon. }
  - { id: stand, name: Stand, stock: 4, reserve: 100 }

# The kinds of bidder, how many of each you expect, and what they might pay.
segments:
  - id: small
    count: 6
    # With a spreadsheet of past bids, write instead:  values: { file: bids.csv }
    values:
      # Each wants one item. An amount is a number or, as here, a distribution.
      - unitDemand:
          stand: { uniform: [100, 400] }
          stage: { uniform: [200, 700] }
  - id: large
    count: 2
    values:
      # Three in four bid on bundles, and value a bundle at the highest bid that it contains.
      - weight: 3
        bids:
          - { items: [stage, stand], value: { lognormal: { median: 1400, sigma: 0.3 } } }
          - { items: [stand, stand], value: 650 }
      # The rest want nothing.
      - bids: []

# auto seeks the most welfare and revenue the most money. To compare them:
#   sibyl simulate FILE --policy auto,revenue
policy: { kind: auto }

# Corrects your figures from what bidders choose. To see what that is worth:
#   sibyl simulate FILE --what-if --runs 200
learning: true
# Every price is a multiple of the step.
pricing: { step: 5, samples: 1000 }
`;

export function initCommand(): Command {
  return new Command('init')
    .description('write a commented market file to start from')
    .argument('[file]', 'where to write it; never over an existing file', 'market.yaml')
    .option('--example <name>', 'start from a copy of this example, with its sample files')
    .option('--json', "print the files' names as JSON")
    .addHelpText('after', examples('init', 'init spring-sale.yaml --example conference'))
    .action(init);
}

async function init(file: string, flags: { example?: string; json?: boolean }): Promise<void> {
  if (/\.json$/i.test(file)) throw new InputError(file, 'the starter is YAML; name it .yaml');
  const { exampleFiles } = await import('../formats/markets/examples.js');
  const { text, sampleFiles } = flags.example
    ? await exampleFiles(flags.example)
    : { text: STARTER, sampleFiles: [] };
  const schema = encodeURI(relative(dirname(file), SCHEMA).replaceAll('\\', '/'));
  const contents = [
    { name: file, text: `# yaml-language-server: $schema=${schema}\n\n${text}` },
    ...sampleFiles.map((sample) => ({ ...sample, name: join(dirname(file), sample.name) })),
  ];

  const files = contents.map(({ name }) => name);
  const taken = files.find((name) => existsSync(name));
  if (taken) throw new InputError(taken, 'already exists, and is left as it is');
  for (const { name, text } of contents) {
    await writeFile(name, text, { flag: 'wx' }).catch((error: NodeJS.ErrnoException) => {
      throw new InputError(name, CAUSES[error.code ?? ''] ?? error.message);
    });
  }
  if (flags.json) printJson({ files });
  else print(`Wrote ${files.join(' and ')}. To rehearse it:\n  sibyl simulate ${file}`);
}
