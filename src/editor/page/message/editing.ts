/** The state of one message's form: what is typed, and how saving went. */
import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import type { CatalogInfo, Fault, Message } from '../../api';
import { ask, faultOf, pathOf, Refused } from '../state/client';
import { ConnectionContext } from '../state/connection';
import type { Drafts } from '../state/drafts';

export interface Editing {
  /** As the file has it. */
  readonly message: Message;
  readonly texts: readonly string[];
  readonly isEdited: boolean;
  /** The file has changed under what was typed. */
  readonly isConflict: boolean;
  readonly outcome: 'saved' | Fault | undefined;
  setTexts(texts: readonly string[]): void;
  discard(): void;
  /** Gives the saved message, or nothing if it was not saved. Only `overrules` settles a conflict. */
  save(needsReview: boolean, overrules?: boolean): Promise<Message | undefined>;
}

const isSame = (a: readonly string[], b: readonly string[]) => JSON.stringify(a) === JSON.stringify(b);
const textsOf = ({ fields }: Message) => fields.map(({ text }) => text);

export function useEditing(catalog: CatalogInfo, loaded: Message, drafts: Drafts): Editing {
  const { refresh, fault, status } = useContext(ConnectionContext);
  // A save's answer is newer than what was loaded, until that is loaded again.
  const [answered, setAnswered] = useState<{ over: Message; message: Message }>();
  const [outcome, setOutcome] = useState<Editing['outcome']>();
  const isSaving = useRef(false);
  const message = answered?.over === loaded ? answered.message : loaded;
  const { id } = message;
  const kept = drafts.get(id);
  const draft = kept && !isSame(kept.texts, textsOf(message)) ? kept : undefined;
  const texts = message.fields.map(({ text }, at) => draft?.texts[at] ?? text);
  const isConflict = !!draft && draft.version !== message.version && !isSaving.current;
  useEffect(() => void (kept && !draft && drafts.set(id, undefined)), [!kept, !draft]);
  // A failure is past once the server is back, the file has changed, or the text has.
  const forgetFailure = () => setOutcome((old) => (old === 'saved' ? old : undefined));
  useEffect(() => void (fault || forgetFailure()), [fault?.code, status?.stamp]);
  useEffect(() => void (draft || forgetFailure()), [!draft]);

  async function save(needsReview: boolean, overrules = false) {
    if (isSaving.current || (isConflict && !overrules)) return undefined;
    isSaving.current = true;
    try {
      const saved = await ask<Message>(pathOf(catalog.id, id), {
        method: 'PUT',
        body: { version: message.version, texts, needsReview },
      });
      // What was typed while it was on its way builds on it.
      const since = drafts.get(id);
      drafts.set(id, since && !isSame(since.texts, texts) ? { ...since, version: saved.version } : undefined);
      setAnswered({ over: loaded, message: saved });
      setOutcome('saved');
      return saved;
    } catch (thrown) {
      const [current] = (thrown instanceof Refused && thrown.current) || [];
      if (current) setAnswered({ over: loaded, message: current });
      if (current) drafts.set(id, { version: message.version, texts: drafts.get(id)?.texts ?? texts });
      setOutcome(current ? undefined : faultOf(thrown));
      return undefined;
    } finally {
      isSaving.current = false;
      refresh();
    }
  }

  return {
    message,
    texts,
    isEdited: !!draft,
    isConflict,
    outcome,
    save,
    discard: () => drafts.set(id, undefined),
    setTexts(typed) {
      drafts.set(id, {
        version: draft?.version ?? message.version,
        texts: typed,
        source: message.sources[0],
      });
      if (!fault || outcome === 'saved') setOutcome(undefined);
    },
  };
}
