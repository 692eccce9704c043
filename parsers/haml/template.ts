import { mayMatter, parseRubyFragment } from '../ruby';
import { embedExcerpt, type Rewrite } from '../ruby/excerpt';
import type { Parse, Query, Span, Syntax } from '../syntax';

/** A template being read, and what has been found in it so far. */
export interface Template {
  readonly source: string;
  readonly query: Query;
  readonly syntax: Syntax;
}

/** Hands a part of the template to a parser: by default, Ruby's. */
export function readSpan(
  template: Template,
  span: Span,
  rewrite: Rewrite,
  parse: Parse = parseRubyFragment,
): void {
  const { source, query, syntax } = template;
  const text = source.slice(span.start, span.end);
  if (!mayMatter(text, query)) return;
  const spansLines = text.includes('\n') || text.trimEnd().endsWith('|');
  embedExcerpt(syntax, source, span, spansLines ? rewrite : undefined, (code) => parse(code, query));
}
