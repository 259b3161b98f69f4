import { Command } from 'commander';
import { examples, pairs, repeated, seed } from './flags.js';

export interface MenuFlags {
  segment?: string;
  after?: [segment: string, bundle: string][];
  quote?: string[];
  policy?: string;
  policyModule?: string[];
  seed?: number | string;
  json?: boolean;
}

export function menuCommand(): Command {
  return new Command('menu')
    .description('show the prices that the next bidder would see')
    .argument('<market>', 'a market file, or the name of an example')
    .option('--segment <id>', "the bidder's segment (default: the next in order, or the only one)")
    .option('--after <segment=a+b>', 'a past turn; "segment=" took nothing (repeatable)', pairs)
    .option('--quote <a+b>', 'also price this bundle, listed or not (repeatable)', repeated)
    .option('--policy <kind>', "use this policy instead of the market's")
    .option('--policy-module <file>', 'load a policy of your own (repeatable)', repeated)
    .option('--seed <seed>', "use this seed instead of the market's", seed)
    .option('--json', 'print the menu as JSON')
    .addHelpText(
      'after',
      examples(
        'menu conference --segment startup',
        'menu conference --segment enterprise --after startup=booth --after startup=',
        'menu conference --segment startup --quote booth+booth+lanyards --json',
      ),
    )
    .action(async (market: string, flags: MenuFlags) => {
      const { showMenu } = await import('./show-menu.js');
      await showMenu(market, flags);
    });
}
