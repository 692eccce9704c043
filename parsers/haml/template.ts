import type { Region } from '../inline-scripts';
import { mayMatter, parseRubyFragment } from '../ruby';
import { embedExcerpt, type Rewrite } from '../ruby/excerpt';
import { TemplateLocals } from '../ruby/locals';
import { emptySyntax, type Query, type Span, type Syntax } from '../syntax';

/** A stretch of the template, by what it prints. A tag with its attributes counts as output. */
export interface Part extends Span {
  readonly kind: 'text' | 'erb' | 'output' | 'statement' | 'comment';
}

/** A HAML or Slim template being read, and what has been found in it so far. */
export interface Template {
  readonly source: string;
  readonly query: Query;
  readonly syntax: Syntax;
  readonly locals: TemplateLocals;
  readonly parts: Part[];
  /** The blocks that are not markup, such as scripts. */
  readonly regions: Region[];
}

export function newTemplate(source: string, query: Query): Template {
  return { source, query, syntax: emptySyntax(), locals: new TemplateLocals(), parts: [], regions: [] };
}

/** Notes the block of the line at `start`, unless that line is itself in such a block. */
export function addRegion({ regions }: Template, start: number, region: () => Region): void {
  if (start >= (regions.at(-1)?.end ?? 0)) regions.push(region());
}

export type ParsePart = (text: string, query: Query, locals: TemplateLocals) => Syntax;

/** Hands a part of the template to a parser: by default, Ruby's. */
export function readSpan(
  template: Template,
  span: Span,
  rewrite: Rewrite,
  parse: ParsePart = parseRubyFragment,
): void {
  const { source, query, syntax, locals } = template;
  const text = source.slice(span.start, span.end);
  if (mayMatter(text, query)) {
    const spansLines = text.includes('\n') || text.trimEnd().endsWith('|');
    embedExcerpt(syntax, source, span, spansLines ? rewrite : undefined, (code) =>
      parse(code, query, locals),
    );
  }
  if (parse === parseRubyFragment) locals.pass(text);
}
