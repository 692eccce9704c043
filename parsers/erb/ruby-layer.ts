import { mentions } from '../mentions';
import { mayMatter, parseRubyFragment } from '../ruby';
import { embedExcerpt, type Rewrite } from '../ruby/excerpt';
import { isCode } from '../ruby/layout';
import { scanRuby } from '../ruby/scanner';
import { SourceError } from '../source-error';
import { emptySyntax, type Query, type Syntax } from '../syntax';
import { type Tag, unclosedTag } from './tags';

const ESCAPED_CLOSER: Rewrite = { pattern: /%%>/g, replace: () => '%>' };

export function readRubyLayer(source: string, tags: readonly Tag[], query: Query): Syntax {
  const syntax = emptySyntax();
  for (const tag of tags) {
    const code = source.slice(tag.code.start, tag.code.end);
    if (tag.kind === 'comment') {
      syntax.comments.push({ start: tag.start, end: tag.end, text: code, block: false });
    } else if (runsIntoNextTag(code, query)) {
      throw unclosedTag(tag.start);
    } else if (mayMatter(code, query)) {
      embedExcerpt(syntax, source, tag.code, ESCAPED_CLOSER, (ruby) => parseRubyFragment(ruby, query));
    }
  }
  return syntax;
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
