/**
 * A script to preload. It prints "delivered" when a worker sends results, and holds the main thread
 * back until a worker has taken a batch, as it would otherwise finish a small project alone.
 * With DIE set, a worker exits in place of sending.
 */
export const THREAD_SPY = `
  const threads = require('node:worker_threads');
  if (!threads.isMainThread && process.env.DIE) threads.parentPort.postMessage = () => process.exit(1);
  let hasWorker = false;
  threads.Worker = class extends threads.Worker {
    constructor(...args) {
      super(...args);
      hasWorker = true;
      this.once('message', () => console.log('delivered'));
    }
  };
  const { compareExchange } = Atomics;
  Atomics.compareExchange = (cursor, ...rest) => {
    while (hasWorker && Atomics.load(cursor, 0) === 0) Atomics.wait(cursor, 0, 0, 5);
    return compareExchange(cursor, ...rest);
  };`;
