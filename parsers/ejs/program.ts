import type { Locate } from '../embed';
import { countBefore } from '../line-index';
import type { Tag } from './tags';

/** A scriptlet that goes on with the statement before it, so that no semicolon may part them. */
const CONTINUATION = /^\s*(?:else|case|default|catch|finally)\b/;

/** Joins the code of the tags into one program, since a block may open in one tag and close in another. */
export function programOf(tags: readonly Tag[]): { text: string; locate: Locate } {
  const pieces: { readonly at: number; readonly tag: Tag }[] = [];
  let text = '';
  for (const tag of tags) {
    const [before, code, after] = statementOf(tag);
    pieces.push({ at: text.length + before.length, tag });
    text += before + code + after;
  }

  const locate: Locate = (index) => {
    const piece = pieces[Math.max(countBefore(pieces, ({ at }) => at <= index) - 1, 0)];
    if (!piece) return 0;
    return piece.tag.codeStart + Math.min(Math.max(index - piece.at, 0), piece.tag.code.length);
  };
  return { text: `${text};`, locate };
}

/** The line break ends a `//` comment. An array takes whatever the argument list that EJS writes would. */
function statementOf({ kind, code }: Tag): [before: string, code: string, after: string] {
  if (kind === 'scriptlet') return [CONTINUATION.test(code) ? '' : ';', code, '\n'];
  const trimmed = code.trimEnd();
  return [';[', trimmed.endsWith(';') ? trimmed.slice(0, -1) : code, '\n];'];
}
