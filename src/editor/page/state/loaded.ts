import { useEffect, useState } from 'preact/hooks';
import type { Fault } from '../../api';
import { ask, faultOf } from './client';

export interface Loaded<T> {
  /** What it answers. Until a new path has been answered, this is the one before. */
  readonly path?: string | undefined;
  readonly value?: T | undefined;
  readonly fault?: Fault | undefined;
}

interface Timing {
  /** It is asked again whenever this changes. */
  readonly stamp?: string | undefined;
  /** A short wait spares the server what the user only passes through. */
  readonly delay?: number;
  readonly body?: unknown;
}

/** The answer to a request. If the same one fails later, its value stays beside the fault. */
export function useLoaded<T>(path: string | undefined, { stamp, delay = 0, body }: Timing = {}): Loaded<T> {
  const [loaded, setLoaded] = useState<Loaded<T>>({});
  const sent = JSON.stringify(body);
  useEffect(() => {
    if (path === undefined) return;
    const controller = new AbortController();
    const { signal } = controller;
    const load = () =>
      ask<T>(path, { signal, ...(body !== undefined && { method: 'POST', body }) }).then(
        (value) => signal.aborted || setLoaded({ path, value }),
        (thrown) =>
          signal.aborted ||
          setLoaded((old) => ({ ...(old.path === path && old), path, fault: faultOf(thrown) })),
      );
    const timer = setTimeout(load, delay);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [path, stamp, sent]);
  return loaded;
}
