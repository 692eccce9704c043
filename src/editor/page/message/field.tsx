import { useId } from 'preact/hooks';
import type { CatalogInfo, Field, Finding, Message } from '../../api';
import { inLanguageOf } from '../parts/languages';
import { sentence } from '../parts/notice';
import { Preview } from './markup';

interface Props {
  readonly catalog: CatalogInfo;
  readonly message: Message;
  readonly field: Field;
  readonly text: string;
  readonly findings: readonly Finding[];
  onFocus(): void;
  onText(text: string): void;
}

/** The server gives at most this many examples, so there may be more. */
const EXAMPLES = 4;

export function FieldBox({
  catalog,
  message: { kind, sources },
  field,
  text,
  findings,
  onFocus,
  onText,
}: Props) {
  const id = useId();
  // A text area knows only line feeds.
  const withLineEnds = (typed: string) =>
    /\r\n/.test(field.text || field.source) ? typed.replaceAll('\n', '\r\n') : typed;
  return (
    <div class="field">
      <label for={id} class={kind === 'text' ? 'unseen' : undefined}>
        {labelOf(kind, field)} {field.category && <span class="muted">{field.category}</span>}
      </label>
      {!sources.includes(field.source) && (
        <p class="muted" dir="auto">
          {field.source}
        </p>
      )}
      <textarea
        id={id}
        {...inLanguageOf(catalog)}
        class={kind === 'text' ? 'tall' : undefined}
        rows={kind === 'text' ? 3 : 1}
        value={text.replaceAll('\r\n', '\n')}
        aria-invalid={findings.some(({ severity }) => severity === 'error')}
        aria-describedby={`${id}-findings`}
        onFocus={onFocus}
        onInput={(event) => onText(withLineEnds(event.currentTarget.value))}
      />
      <Findings id={`${id}-findings`} findings={findings} subject="This text" />
      <Preview text={text} catalog={catalog} />
    </div>
  );
}

export function Findings({
  id,
  findings,
  subject,
}: {
  id?: string;
  findings: readonly Finding[];
  subject: string;
}) {
  return (
    <div id={id} aria-live="polite">
      {findings.map(({ severity, text }) => (
        <p key={text} class={`finding ${severity}`}>
          {sentence(`${subject} ${text}`)}
        </p>
      ))}
    </div>
  );
}

function labelOf(kind: Message['kind'], { source, examples = [] }: Field): string {
  if (kind !== 'plural') return kind === 'list' ? source : 'Translation';
  if (examples.length === 0) return 'For fractions, such as 1.5';
  return `For ${examples.map((n) => n.toLocaleString('en')).join(', ')}${examples.length >= EXAMPLES ? ', …' : ''}`;
}
