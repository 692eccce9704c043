import { mentions } from '../mentions';
import { mayMatter, parseRubyFragment } from '../ruby';
import { embedExcerpt, type Rewrite } from '../ruby/excerpt';
import { isCode } from '../ruby/layout';
import { TemplateLocals } from '../ruby/locals';
import { scanRuby } from '../ruby/scanner';
import { readStrictLocals } from '../ruby/strict-locals';
import { SourceError } from '../source-error';
import { emptySyntax, type Query, type Syntax } from '../syntax';
import { type Tag, unclosedTag } from './tags';

const ESCAPED_CLOSER: Rewrite = { pattern: /%%>/g, replace: () => '%>' };

export function readRubyLayer(source: string, tags: readonly Tag[], query: Query): Syntax {
  const syntax = emptySyntax();
  const locals = new TemplateLocals();
  const signature = readSignature(syntax, source, tags, query, locals);
  for (const tag of tags) {
    if (tag.kind === 'comment') {
      addComment(syntax, source, tag, signature);
      continue;
    }
    const code = source.slice(tag.code.start, tag.code.end);
    if (runsIntoNextTag(code, query)) throw unclosedTag(tag.start);
    if (mayMatter(code, query)) {
      embedExcerpt(syntax, source, tag.code, ESCAPED_CLOSER, (ruby) =>
        parseRubyFragment(ruby, query, locals),
      );
    }
    locals.pass(code);
  }
  return syntax;
}

/** Reads the first strict locals comment, and returns where it starts. */
function readSignature(
  syntax: Syntax,
  source: string,
  tags: readonly Tag[],
  query: Query,
  locals: TemplateLocals,
): number | undefined {
  if (!source.includes('locals:')) return undefined;
  for (const { start, code } of tags) {
    const found = readStrictLocals(syntax, source, { start, end: code.end }, query, locals);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The strict locals are code, so only what stands before them in their tag is a comment. */
function addComment(syntax: Syntax, source: string, { start, end, code }: Tag, signature = -1): void {
  const isCut = signature >= start && signature < end;
  if (isCut && signature < code.start) return;
  const text = source.slice(code.start, isCut ? signature : code.end);
  syntax.comments.push({ start, end: isCut ? signature : end, text, block: false });
}

/** A tag that lacks its `%>` takes that of the next, whose `<%` then stands in code. */
function runsIntoNextTag(code: string, query: Query): boolean {
  const inner = code.search(/<%(?<!<<%)/);
  if (inner === -1 || !mentions(code, query)) return false;
  try {
    return isCode(scanRuby(code.slice(0, inner + 1), true), inner);
  } catch (error) {
    // The cut fell inside a string, so that is where the `<%` stands.
    if (error instanceof SourceError) return false;
    throw error;
  }
}
