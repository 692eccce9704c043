import type { Message } from '../../api';
import { WordDifference } from '../parts/word-difference';
import { fixedPartsOf } from './markup';

export function Source({ message }: { message: Message }) {
  const { context, kind, sources, changes = [], isSurplus, notes, comments } = message;
  const remarks = [
    ['From the developers', notes],
    ['From a translator', comments],
  ] as const;
  return (
    <section class="original">
      <h2>Source {context && <code class="context">{context}</code>}</h2>
      {(kind === 'list' ? [sources.join(', ')] : [...new Set(sources)]).map((source) => (
        <p key={source} class="source" dir="auto">
          {highlighted(source, fixedPartsOf(message))}
        </p>
      ))}
      {isSurplus && <p class="notice warning">The source no longer has this message, so it needs no work.</p>}
      {changes.map(({ part, before, after }) => (
        <div key={part} class="remark">
          <h3>The {part} has changed</h3>
          <WordDifference before={before} after={after} />
        </div>
      ))}
      {remarks.map(
        ([heading, lines]) =>
          lines.some(Boolean) && (
            <div key={heading} class="remark">
              <h3>{heading}</h3>
              <p dir="auto">{lines.join('\n').replace(/^translators:\s*/i, '')}</p>
            </div>
          ),
      )}
    </section>
  );
}

function highlighted(text: string, placeholders: readonly string[]) {
  if (placeholders.length === 0) return text;
  const longestFirst = placeholders
    .toSorted((a, b) => b.length - a.length)
    .map((one) => one.replace(/[^\w\s]/g, '\\$&'));
  return text
    .split(new RegExp(`(${longestFirst.join('|')})`))
    .map((piece, at) => (at % 2 === 1 ? <mark key={at}>{piece}</mark> : piece));
}
