import { embed } from '../embed';
import { mentions } from '../mentions';
import { mayMatter, parseRubyFragment } from '../ruby';
import { matchAt } from '../ruby/characters';
import { endOfBrackets } from '../ruby/scanner';
import { emptySyntax } from '../syntax';
import type { ParsePart } from './template';

const ESCAPE_OR_INTERPOLATION = /\\[\\#]|#\{/g;

/** Reads plain text, in which only `#{}` is code, unless a backslash escapes it. */
export const parseText: ParsePart = (text, query, locals) => {
  const syntax = emptySyntax();
  if (!text.includes('#{') || !mentions(text, query)) return syntax;
  for (let at = 0; ; ) {
    const match = matchAt(ESCAPE_OR_INTERPOLATION, text, at);
    if (!match) return syntax;
    const start = match.index + 2;
    at = match[0] === '#{' ? endOfBrackets(text, start - 1, locals) : start;
    const code = text.slice(start, Math.max(start, at - 1));
    if (mayMatter(code, query)) embed(syntax, start, () => parseRubyFragment(code, query, locals));
  }
};
