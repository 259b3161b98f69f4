import { threadId } from 'node:worker_threads';
import workerpool from 'workerpool';

const crash = () => {
  throw new Error('the real cause');
};

workerpool.worker({
  id: () => threadId,
  crash: () => new Promise(() => setTimeout(crash)),
  crashWhenSet: (flag) => void setInterval(() => Atomics.load(flag, 0) && crash()),
  hang: () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0),
});
