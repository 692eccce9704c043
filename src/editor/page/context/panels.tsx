import type { CatalogInfo, Elsewhere, History, Message, Snippet, Suggestion } from '../../api';
import { nameOf } from '../parts/languages';
import { counted } from '../parts/notice';
import { Texts } from '../parts/texts';
import { WordDifference } from '../parts/word-difference';
import { linkTo } from '../state/address';

interface Props<T> {
  readonly value: T;
  readonly catalog: CatalogInfo;
  readonly message: Message;
  onUse(texts: readonly string[]): void;
}

const DAY = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });

export function Similar({ value, catalog, message, onUse }: Props<Suggestion[]>) {
  if (value.length === 0) return <p class="muted">No similar message is translated.</p>;
  return value.map(({ source, texts, percent }) => (
    <div key={texts[0]} class="item">
      <div class="about">
        <span>{percent}% alike</span>
        <button type="button" onClick={() => onUse(texts)}>
          Use
        </button>
      </div>
      <WordDifference before={source} after={message.sources[0] ?? ''} />
      <Texts texts={texts} catalog={catalog} />
    </div>
  ));
}

export function Code({ value, message: { references } }: Props<Snippet[]>) {
  if (value.length === 0) return <p class="muted">The catalog does not say.</p>;
  const more = references.length - value.length;
  return (
    <>
      {value.map(({ reference, line, first, lines }) => {
        const indent = Math.min(...lines.filter((text) => text.trim()).map((text) => text.search(/\S/)));
        return (
          <div key={reference} class="item">
            <code class="about">{reference.replace(/^(?:\.\.\/)+/, '')}</code>
            {lines.length > 0 && (
              <pre>
                {lines.map((text, at) => (
                  <span key={at} class={first + at === line ? 'line here' : 'line'} data-line={first + at}>
                    {text.slice(indent)}
                  </span>
                ))}
              </pre>
            )}
          </div>
        );
      })}
      {more > 0 && <p class="muted">And {counted(more, 'more place')}.</p>}
    </>
  );
}

export function Related({ value, message }: Props<Elsewhere[]>) {
  if (value.length === 0) return <p class="muted">No other language has it yet.</p>;
  return value.map(({ catalog, texts, needsReview }) => (
    <div key={catalog.id} class="item">
      <div class="about">
        <a {...linkTo({ catalog: catalog.id, message: message.id })}>{nameOf(catalog.locale)}</a>
        {needsReview && <span class="badge warning">Review</span>}
      </div>
      <Texts texts={texts} catalog={catalog} />
    </div>
  ));
}

export function Past({ value: { revisions, remark }, catalog, message, onUse }: Props<History>) {
  const isCurrent = (texts: readonly string[]) =>
    message.fields.every(({ text }, at) => text === (texts[at] ?? ''));
  return (
    <>
      {revisions.map(({ commit, author, date, subject, texts }) => (
        <div key={commit} class="item">
          <div class="about">
            <span>
              {author}, <time dateTime={date}>{DAY.format(new Date(date))}</time>
              <span class="subject" title={commit}>
                {subject}
              </span>
            </span>
            {texts.some(Boolean) && !isCurrent(texts) && (
              <button type="button" onClick={() => onUse(texts)}>
                Restore
              </button>
            )}
          </div>
          <Texts texts={texts} catalog={catalog} />
        </div>
      ))}
      {remark && <p class="muted">{remark}</p>}
    </>
  );
}
