import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { CatalogInfo, Finding, Message } from '../../api';
import { Sidebar } from '../context/sidebar';
import { nameOf } from '../parts/languages';
import { Trouble } from '../parts/notice';
import { pathOf } from '../state/client';
import type { Drafts } from '../state/drafts';
import { useLoaded } from '../state/loaded';
import { hold, isHolding, release } from '../state/type-ahead';
import { Conflict } from './conflict';
import { useEditing } from './editing';
import { FieldBox, Findings } from './field';
import { type Action, actionOf, Keys } from './keys';
import { fixedPartsOf } from './markup';
import { Source } from './source';

interface Props {
  readonly catalog: CatalogInfo;
  readonly message: Message;
  readonly drafts: Drafts;
  readonly isAtEnd: boolean;
  /** Says whether there was a message to go to. */
  move(way: 'next' | 'previous'): Promise<boolean>;
}

export function Editor({ catalog, message: loaded, drafts, isAtEnd, move }: Props) {
  const editing = useEditing(catalog, loaded, drafts);
  const { message, texts, isEdited, isConflict, outcome, setTexts, save } = editing;
  const { id, fields, state, canReview } = message;
  const placeholders = fixedPartsOf(message);
  const typed = useLoaded<Finding[]>(isEdited ? `${pathOf(catalog.id, id)}/findings` : undefined, {
    body: { texts },
    delay: 150,
  });
  const findings = (isEdited && typed.value) || message.findings;

  const hasErrors = findings.some(({ severity }) => severity === 'error');
  const [isWarned, setWarned] = useState(false);

  const form = useRef<HTMLFormElement>(null);
  const active = useRef(0);
  const box = () => form.current?.querySelectorAll('textarea')[active.current];
  /** Through the browser's own command where it has one, so that Undo takes it back. */
  const insert = (text: string, replacesAll = false) => {
    if (!text) return;
    const field = box();
    field?.focus();
    if (replacesAll) field?.select();
    if (!field || document.execCommand('insertText', false, text)) return;
    field.setRangeText(text, field.selectionStart, field.selectionEnd, 'end');
    setTexts(texts.with(active.current, field.value));
  };

  const replaceAll = (given: readonly string[]) => {
    const focused = box();
    for (const [at, field] of [...(form.current?.querySelectorAll('textarea') ?? [])].entries()) {
      if (given[at] === texts[at]) continue;
      field.focus();
      field.select();
      document.execCommand(given[at] ? 'insertText' : 'delete', false, given[at]);
    }
    setTexts(given);
    focused?.focus();
  };

  useLayoutEffect(() => {
    if (!(document.activeElement instanceof HTMLInputElement)) box()?.focus({ preventScroll: true });
    insert(release());
  }, []);
  const leave = async (way: 'next' | 'previous', mayGo: () => Promise<unknown> = async () => true) => {
    if (isHolding()) return;
    box()?.focus();
    hold(insert);
    if (!((await mayGo()) && (await move(way)))) insert(release());
  };

  const actions: Record<Action, () => unknown> = {
    save: () => save(false),
    review: () => canReview && leave('next', () => save(true)),
    saveAndNext: () =>
      leave('next', async () => {
        // A fault is shown before the message is left, or its mark for review is taken off. A second press goes on.
        if (state === 'fuzzy' && !isEdited && hasErrors && !isWarned) return setWarned(true);
        const saved = await save(false);
        return saved && !(isEdited && saved.findings.some(({ severity }) => severity === 'error'));
      }),
    copy: () => insert(fields[active.current]?.source ?? '', true),
    next: () => leave('next'),
    previous: () => leave('previous'),
  };
  // A plain effect waits for the next frame, and a quick key would save the text of the one before.
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const action = document.querySelector('dialog') ? undefined : actionOf(event);
      const placeholder = typeof action === 'number' ? placeholders[action] : undefined;
      if (typeof action !== 'string' && !placeholder) return;
      event.preventDefault();
      if (typeof action === 'string') actions[action]();
      else insert(placeholder ?? '');
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });

  const said = isEdited
    ? 'Not saved yet'
    : isWarned && state === 'fuzzy'
      ? 'Not approved, as it has a problem. Press again to approve it anyway.'
      : isAtEnd
        ? 'That was the last one in this list.'
        : outcome === 'saved'
          ? hasErrors
            ? 'Saved, but it has a problem.'
            : 'Saved'
          : '';
  return (
    <div class="message">
      <form
        ref={form}
        class="editor"
        aria-label="Translation"
        onSubmit={(event) => {
          event.preventDefault();
          actions.saveAndNext();
        }}
      >
        <Source message={message} />
        <section>
          <h2>
            {nameOf(catalog.locale)} {state === 'fuzzy' && <span class="badge warning">Needs review</span>}
          </h2>
          {fields.map((field, at) => (
            <FieldBox
              key={at}
              {...{ catalog, field, message, text: texts[at] ?? '' }}
              findings={findings.filter((finding) => finding.field === at)}
              onFocus={() => {
                active.current = at;
              }}
              onText={(text) => setTexts(texts.with(at, text))}
            />
          ))}
          <Findings findings={findings.filter(({ field }) => field === undefined)} subject="This message" />
          <div class="inserts">
            <button type="button" onClick={actions.copy}>
              Copy the source
            </button>
            {placeholders.map((text) => (
              <button
                key={text}
                type="button"
                class="placeholder"
                aria-label={`Insert ${text}`}
                onClick={() => insert(text)}
              >
                {text}
              </button>
            ))}
          </div>
        </section>
        {isConflict && <Conflict catalog={catalog} editing={editing} />}
        {typeof outcome === 'object' && (
          <Trouble fault={outcome} lead="Not saved.">
            What you typed is kept.
          </Trouble>
        )}
        <div class="actions">
          <button type="submit" class="primary" disabled={isConflict}>
            {state === 'fuzzy' && !isEdited ? 'Approve and next' : 'Save and next'}
          </button>
          {canReview && (
            <button type="button" disabled={isConflict} onClick={actions.review}>
              Save for review
            </button>
          )}
          <button type="button" onClick={actions.next}>
            Skip
          </button>
          {isEdited && !isConflict && (
            <button type="button" onClick={editing.discard}>
              Discard
            </button>
          )}
          <span class="muted" role="status">
            {said}
          </span>
        </div>
        <details>
          <summary>Keyboard shortcuts</summary>
          <Keys />
        </details>
      </form>
      <Sidebar
        catalog={catalog}
        message={message}
        onUse={(given) =>
          replaceAll(
            fields.map((_, at) => given[at] ?? (message.kind === 'plural' ? (given.at(-1) ?? '') : '')),
          )
        }
      />
    </div>
  );
}
