// Takes a fresh clone to where it can run.
import './check-node.js';
import './install.js';
import './build.js';
