/** What was typed and is not saved yet. It outlives the message's view, the tab and the server. */
import { useContext, useState } from 'preact/hooks';
import { ConnectionContext } from './connection';
import { store, stored } from './storage';

export interface Draft {
  /** Of the message when the typing began. */
  readonly version: string;
  readonly texts: readonly string[];
}

export interface Drafts {
  get(message: string): Draft | undefined;
  set(message: string, draft: Draft | undefined): void;
}

export function useDrafts(catalog: string): Drafts {
  const project = useContext(ConnectionContext).status?.id;
  const [, setEdits] = useState(0);
  const keyOf = (message: string) => `draft ${project} ${catalog} ${message}`;
  return {
    get: (message) => JSON.parse(stored(keyOf(message)) ?? 'null') ?? undefined,
    set(message, draft) {
      store(keyOf(message), draft && JSON.stringify(draft));
      setEdits((count) => count + 1);
    },
  };
}
