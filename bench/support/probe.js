// Loaded into a server under test. Each question gets its figures since the one before.
import { monitorEventLoopDelay } from 'node:perf_hooks';

const RESOLUTION_MS = 5;
const delay = monitorEventLoopDelay({ resolution: RESOLUTION_MS });
delay.enable();

// Sampled, since the kernel's own peak counts the process that this one was forked from.
let peakBytes = 0;
setInterval(() => (peakBytes = Math.max(peakBytes, process.memoryUsage.rss())), 50).unref();

process.on('disconnect', () => process.exit());
process.on('message', () => {
  const { user, system } = process.cpuUsage();
  process.send({
    peakMegabytes: peakBytes / 2 ** 20,
    cpuMs: (user + system) / 1000,
    loopDelayP99Ms: Math.max(0, delay.percentile(99) / 1e6 - RESOLUTION_MS),
    longestPauseMs: Math.max(0, delay.max / 1e6 - RESOLUTION_MS),
  });
  delay.reset();
});
