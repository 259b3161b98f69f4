// `npm start`. The server runs in this very process, so that Ctrl-C reaches it directly.
import './stop-with-npm.js';
import './setup.js';

process.argv.splice(2, 0, 'serve', '--demo');
await import('../dist/cli/main.js');
