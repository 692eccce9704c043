import { createContext } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Fault, Status } from '../../api';
import { ask, faultOf } from './client';

const EVERY_MS = 1000;

export interface Connection {
  readonly status?: Status | undefined;
  readonly fault?: Fault | undefined;
  /** Changes when the files do, and when the server comes back. */
  readonly stamp: string;
  /** Looks at once, as after a save. */
  refresh(): void;
}

export const ConnectionContext = createContext<Connection>({ stamp: '', refresh() {} });

/** Asks the server every second. That shows both what changed on disk, and whether it is still there. */
export function useConnection(): Connection {
  const [seen, setSeen] = useState<{ status?: Status; fault?: Fault }>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    let timer: number | undefined;
    const controller = new AbortController();
    const look = async () => {
      const now = await ask<Status>('/status', controller).then(
        (status) => ({ status, fault: undefined }),
        (thrown) => ({ fault: faultOf(thrown) }),
      );
      if (controller.signal.aborted) return;
      setSeen((old) =>
        JSON.stringify({ ...old, ...now }) === JSON.stringify(old) ? old : { ...old, ...now },
      );
      timer = setTimeout(look, EVERY_MS);
    };
    look();
    return () => {
      controller.abort();
      clearTimeout(timer);
    };
  }, [round]);
  return {
    ...seen,
    stamp: `${seen.status?.stamp} ${seen.fault?.code}`,
    refresh: () => setRound((old) => old + 1),
  };
}
