/** An environment may have line statements, or delimiters that suit LaTeX. To us, their code is text. */
import { firstCallWithText } from '../inline-scripts/call-shapes';
import type { Query, Span, SyntaxWarning } from '../syntax';

const CODE = /(?:^[ \t]*[#%]{1,2} ?(?:for \w+ in|if|elif|set \w+ ?=) |\\(?:VAR|BLOCK)\{).*/gm;

export function callsInOtherSyntax(source: string, texts: readonly Span[], query: Query): SyntaxWarning[] {
  return texts.flatMap(({ start, end }) =>
    Array.from(source.slice(start, end).matchAll(CODE)).flatMap(({ 0: code, index }) => {
      const call = firstCallWithText(code, query);
      return call === undefined ? [] : unreadCall(start + index + call);
    }),
  );
}

function unreadCall(start: number): SyntaxWarning {
  return {
    code: 'unread-call',
    message: "this call is outside Jinja's default delimiters, so it is not extracted",
    remedy: 'put it between {{ and }} or {% and %}, or pass the text in from Python',
    start,
  };
}
