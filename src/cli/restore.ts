import { Command } from 'commander';
import type { SettingFlags } from '../server/platform/settings/settings.js';
import { examples } from './flags.js';
import { print } from './output.js';
import { dataDirOption, settingsOf } from './server-flags.js';

export function restoreCommand(): Command {
  return new Command('restore')
    .description('fill a new database from a backup')
    .argument('<file>', 'a file that `sibyl backup` wrote')
    .addOption(dataDirOption())
    .addHelpText('after', examples('restore monday.sql --data-dir restored'))
    .action(restoreFrom);
}

async function restoreFrom(file: string, flags: SettingFlags): Promise<void> {
  const { openDatabase } = await import('../server/platform/database/open-database.js');
  const { restore } = await import('../server/platform/backup/restore.js');
  const database = await openDatabase(await settingsOf(flags), 'owner');
  await restore(database.url, file).finally(() => database.close());
  print(
    `Restored ${file}.`,
    'Auctions that were open go on when a server starts, without any sale made after the backup.',
  );
}
