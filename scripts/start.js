// `npm start`. The server runs in this very process, so that a signal reaches it directly.
import './setup.js';

process.argv.splice(2, 0, 'serve', '--demo');
await import('../dist/cli/main.js');
