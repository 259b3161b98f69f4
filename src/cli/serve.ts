import { Command } from 'commander';
import type { SettingFlags, StartSettings } from '../server/platform/settings/settings.js';
import type { RunningServer } from '../server/start-server.js';
import { examples, repeated } from './flags.js';
import { dataDirOption, settingsOf } from './server-flags.js';

export function serveCommand(): Command {
  return new Command('serve')
    .description('run the auction server, with its pages and its database')
    .option('--port <number>', 'the port to listen on; 0 takes a free one (default: PORT, or 3000)')
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .addOption(dataDirOption())
    .option('--demo', 'let any visitor try a demo auction against simulated rivals, at /demo')
    .option(
      '--policy-module <file>',
      'a module with a policy of your own; may be repeated',
      repeated,
    )
    .addHelpText('after', examples('serve --demo', 'serve --host 0.0.0.0 --port 8080'))
    .action(serve);
}

async function serve(flags: SettingFlags): Promise<void> {
  const stopAsked = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  const settings = await settingsOf(flags);
  const { startServer } = await import('../server/start-server.js');
  const server = await startServer(settings);
  console.log(greeting(server, settings));

  await stopAsked;
  await server.stop();
  process.exit(0);
}

function greeting({ url, signInUrl }: RunningServer, settings: StartSettings): string {
  const base = settings.publicUrl ?? url;
  const lines = [
    `Sibyl is listening on ${url}`,
    '',
    settings.demo && `  Try a demo auction:  ${base}/demo`,
    `  Run your own:        ${signInUrl ?? `${base}/admin`}`,
    signInUrl && '                       (this link signs you in once, as the owner)',
  ];
  return `${lines.filter((line) => typeof line === 'string').join('\n')}\n`;
}
