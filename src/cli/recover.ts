import { Command } from 'commander';
import { InputError } from '../engine/errors.js';
import { FIRST_USERNAME, USERNAME, USERNAME_RULE } from '../server/platform/access/username.js';
import type { SettingFlags } from '../server/platform/settings/settings.js';
import { examples } from './flags.js';
import { print } from './output.js';
import { dataDirOption, settingsOf } from './server-flags.js';

export function recoverCommand(): Command {
  return new Command('recover')
    .description('print a link that signs an account in and lets it set a new password')
    .argument('[username]', 'the account; a name that is new becomes an owner', FIRST_USERNAME)
    .option('--port <number>', 'the port for the link, unless SIBYL_PUBLIC_URL is set')
    .addOption(dataDirOption())
    .addHelpText('after', examples('recover', 'recover sales@example.com'))
    .action(recover);
}

async function recover(username: string, flags: SettingFlags): Promise<void> {
  if (!USERNAME.test(username)) throw new InputError('username', USERNAME_RULE);
  const settings = await settingsOf(flags);
  const { visitDatabase } = await import('../server/platform/database/visit-database.js');
  const { PrismaService } = await import('../server/platform/database/prisma.service.js');
  const { AccountsService } = await import('../server/platform/access/accounts.service.js');
  await visitDatabase(settings, async (_, databaseUrl) => {
    const prisma = new PrismaService({ ...settings, databaseUrl });
    try {
      const accounts = new AccountsService(prisma);
      const account = await accounts.findOrMakeOwner(username);
      const baseUrl = settings.publicUrl ?? `http://127.0.0.1:${settings.port}`;
      const { url } = await accounts.signInLink(account.id, baseUrl);
      print(`This link signs in "${account.username}" (${account.role}) once, within a day:`, url);
    } finally {
      await prisma.onApplicationShutdown();
    }
  });
}
