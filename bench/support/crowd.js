// Bidders who only wait, in a process of their own so that they do not delay those being timed.
import { queueUp } from './bidders.js';

process.on('disconnect', () => process.exit());
process.on('message', async ({ url, tokens }) => {
  await queueUp([url], tokens);
  process.send('queued');
});
