import { Option } from 'commander';
import type { SettingFlags, StartSettings } from '../server/platform/settings/settings.js';

export const dataDirOption = (): Option =>
  new Option(
    '--data-dir <folder>',
    'where the embedded database is kept, unless DATABASE_URL is set (default: .sibyl)',
  );

/** The server's settings, from a command's flags and the environment. */
export async function settingsOf(flags: SettingFlags): Promise<StartSettings> {
  const { readSettings } = await import('../server/platform/settings/settings.js');
  return readSettings(flags, process.env);
}
