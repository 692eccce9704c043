/** Does some work at the first call, and gives each call its result or throws its error. */
export function once<T>(work: () => T): () => T {
  let outcome: { result: T } | { error: unknown } | undefined;
  return () => {
    try {
      outcome ??= { result: work() };
    } catch (error) {
      outcome = { error };
    }
    if ('error' in outcome) throw outcome.error;
    return outcome.result;
  };
}

/** `once` for each key. */
export function onceEach<Key, T>(work: (key: Key) => T): (key: Key) => T {
  const calls = new Map<Key, () => T>();
  return (key) => {
    const call = calls.get(key) ?? once(() => work(key));
    calls.set(key, call);
    return call();
  };
}
