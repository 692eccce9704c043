/** What was typed and is not saved yet. It outlives the message's view, the tab and the server. */
import { useContext, useState } from 'preact/hooks';
import { ConnectionContext } from './connection';
import { store, stored, storedUnder } from './storage';

export interface Draft {
  /** Of the message when the typing began. */
  readonly version: string;
  readonly texts: readonly string[];
  /** The source text, to know it by when there is no server to ask. */
  readonly source?: string | undefined;
}

export interface Drafts {
  get(message: string): Draft | undefined;
  set(message: string, draft: Draft | undefined): void;
}

/** Once a tab has looked at a draft, it keeps its own, so that two tabs on one message meet as a conflict. */
const own = new Map<string, Draft | undefined>();

/** All that was typed at this address and is not saved. */
export function allDrafts(): Draft[] {
  return storedUnder('draft ').map((json) => JSON.parse(json));
}

export function useDrafts(catalog: string): Drafts {
  const project = useContext(ConnectionContext).status?.id;
  const [, setEdits] = useState(0);
  const keyOf = (message: string) => `draft ${project} ${catalog} ${message}`;
  return {
    get(message) {
      const key = keyOf(message);
      if (!own.has(key)) own.set(key, JSON.parse(stored(key) ?? 'null') ?? undefined);
      return own.get(key);
    },
    set(message, draft) {
      own.set(keyOf(message), draft);
      store(keyOf(message), draft && JSON.stringify(draft));
      setEdits((count) => count + 1);
    },
  };
}
