import { Command } from 'commander';
import type { SettingFlags } from '../server/platform/settings/settings.js';
import { examples } from './flags.js';
import { print } from './output.js';
import { dataDirOption, settingsOf } from './server-flags.js';

export function backupCommand(): Command {
  return new Command('backup')
    .description('save the database to a file, even while the server runs')
    .argument('<file>', 'the file to write')
    .addOption(dataDirOption())
    .addHelpText('after', examples('backup monday.sql'))
    .action(backup);
}

async function backup(file: string, flags: SettingFlags): Promise<void> {
  const { visitDatabase } = await import('../server/platform/database/visit-database.js');
  const { backUp } = await import('../server/platform/backup/back-up.js');
  await visitDatabase(await settingsOf(flags), (client) => backUp(client, file));
  print(`Wrote ${file}. It holds samples, seeds and webhook secrets, so keep it private.`);
}
