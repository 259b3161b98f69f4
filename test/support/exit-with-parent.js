// Loaded into each server under test, so that a test run that is killed leaves no server behind.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.stdin.on('end', () => process.kill(process.pid, 'SIGTERM')).resume();
if (isMainThread) process.stdin.unref?.();
