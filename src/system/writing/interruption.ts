const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const duties = new Set<() => void>();

/**
 * Sees that `tidy` runs even if the process is ended, until the returned function is called. Node
 * hears a signal only between tasks, so none can cut synchronous work short.
 */
export function evenIfEnded(tidy: () => void): () => Promise<void> {
  if (duties.size === 0) listen('on');
  duties.add(tidy);
  return async () => {
    await hearSignals();
    duties.delete(tidy);
    if (duties.size === 0) listen('off');
  };
}

/** Lets the event loop go once round, wherever in it we are. */
export function hearSignals(): Promise<void> {
  return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}

function listen(verb: 'on' | 'off'): void {
  process[verb]('exit', tidyAll);
  for (const signal of SIGNALS) process[verb](signal, onSignal);
}

function tidyAll(): void {
  for (const tidy of duties) tidy();
}

/** The signal then does what it would have done without us. A host that listens too decides for itself. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  tidyAll();
  listen('off');
  process.kill(process.pid, signal);
}
