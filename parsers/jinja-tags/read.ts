import { ExpressionReader } from '../expression/reader';
import { isMark, type Token } from '../expression/token';
import { type Argument, INTERPOLATED, literal, type Query, type Syntax } from '../syntax';
import type { Tag } from './scan';

/** Adds the calls and filters in the tags to `found`. */
export function readTags(source: string, tags: readonly Tag[], query: Query, found: Syntax): void {
  const read = (tokens: readonly Token[]) => new ExpressionReader(tokens, 'jinja', query, found).read();

  tags.forEach((tag, index) => {
    const { name, tokens } = tag;
    const [first] = tokens;
    if (name?.text === 'macro') {
      // A macro's name and parameters look like a call of it.
      read(tokens.slice(1));
    } else if (name?.text === 'filter' && first && query.names.has(first.text)) {
      const args = [filterBody(source, tag, tags[index + 1]), ...read(withoutBrackets(tokens.slice(1)))];
      found.calls.push({ name: first.text, nameStart: first.start, start: tag.start, end: tag.end, args });
    } else if (name && query.names.has(name.text)) {
      // A project's own tag that is a keyword: `{% gettext "Text" %}`.
      const args = read(withoutBrackets(tokens));
      found.calls.push({ name: name.text, nameStart: name.start, start: tag.start, end: tag.end, args });
    } else {
      read(tokens);
    }
  });
}

/** The inside of `(a, b)`, but all of `(a) + (b)`. */
function withoutBrackets(tokens: readonly Token[]): readonly Token[] {
  let depth = 0;
  const outside = tokens.findIndex((token) => {
    depth += Number(isMark(token, '(')) - Number(isMark(token, ')'));
    return depth <= 0;
  });
  return outside > 0 && outside === tokens.length - 1 ? tokens.slice(1, -1) : tokens;
}

/** The input of `{% filter name %}`: its text if it holds nothing else, less what trim marks remove. */
function filterBody(source: string, open: Tag, next: Tag | undefined): Argument {
  const [start, end] = [open.end, next?.start ?? source.length];
  let text = source.slice(start, end);
  if (next?.name?.text !== 'endfilter' || text.includes('{#')) return { start, end, values: [INTERPOLATED] };
  if (source.startsWith('-%}', start - 3)) text = text.trimStart();
  if (source.startsWith('{%-', end)) text = text.trimEnd();
  return { start, end, values: [literal(text, start)] };
}
