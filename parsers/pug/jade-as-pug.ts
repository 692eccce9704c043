import { mentionsIn } from '../mentions';
import type { Query, SyntaxWarning } from '../syntax';
import type { Token } from './tokens';

const CALL = /\s*[(`]/y;

/** A warning for each attribute with a call in `#{…}`, which Jade runs and Pug prints as text. */
export function unreadInterpolations(
  source: string,
  tokens: readonly Token[],
  query: Query,
): SyntaxWarning[] {
  return tokens.flatMap(({ type, body }) => {
    const value = type === 'attribute' ? source.slice(body.start, body.end) : '';
    const opener = value.search(/(?<!\\)#\{/);
    if (opener === -1) return [];
    const call = mentionsIn(value, query).find(({ start, end }) => {
      CALL.lastIndex = end;
      const open = value.lastIndexOf('#{', start);
      return open >= opener && !value.slice(open, start).includes('}') && CALL.test(value);
    });
    if (!call) return [];
    return {
      code: 'unread-call',
      message: 'Pug does not interpolate in a quoted attribute, so this call is not extracted',
      remedy:
        'if Jade renders this file, read it with --language .jade=jade; if Pug does, take the call out of the quotes',
      start: body.start + call.start,
    };
  });
}
