import { Command } from 'commander';
import { readSettings, type SettingFlags } from '../server/settings/settings.js';

export function serveCommand(): Command {
  return new Command('serve')
    .description('run the auction server, with its pages and its database')
    .option('--port <number>', 'the port to listen on; 0 takes a free one (default: PORT, or 3000)')
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .option('--data-dir <folder>', 'where the embedded database is kept (default: .sibyl)')
    .option('--policy-module <file...>', 'modules that export policies of your own')
    .action(serve);
}

async function serve(flags: SettingFlags): Promise<void> {
  const settings = readSettings(flags, process.env);
  const stopAsked = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  // Loaded here, so that the other commands start without Nest.
  const { startServer } = await import('../server/start-server.js');
  const server = await startServer(settings);
  console.log(`Sibyl is listening on ${server.url}`);

  await stopAsked;
  await server.stop();
  process.exit(0);
}
