/** Symfony UX's `<twig:Card :title="…">`, which is rewritten to Twig's own tags before Twig reads it. */
import { endOfMatch, type Token } from '../expression/token';
import type { Tag, Template } from '../jinja-tags/scan';
import { countBefore } from '../line-index';
import { matchAt } from '../ruby/characters';
import type { Comment, Span } from '../syntax';
import { twigTokens } from './tokens';

const ELEMENT = /<(\/?)twig:([\w:@/.-]*\w)/g;
const BLANKS = /\s*/y;
const ATTRIBUTE = /(:?)[\w:@.-]+(?:=(["']))?/y;
const TAG_END = /\/?>/y;

/** The tags that a template's components stand for: an output for each bound attribute, and their blocks. */
export function componentTags(source: string, { tags, texts }: Template, comments: Comment[]): Tag[] {
  if (!source.includes('<twig:')) return [];
  const found: Tag[] = [];
  let at = 0;
  for (const { 0: opener, 1: closes, 2: name, index } of source.matchAll(ELEMENT)) {
    if (index < at || !spanAround(texts, index)) continue;
    const statement = name === 'block' ? 'block' : 'component';
    at = index + opener.length;
    if (closes) found.push(statementAt(index, `end${statement}`));
    else {
      at = readAttributes(source, at, tags, (code) => found.push(outputOf(source, code, comments)));
      if (matchAt(TAG_END, source, at)?.[0] === '>') found.push(statementAt(at, statement));
    }
  }
  return found;
}

/** Returns where the attributes end. */
function readAttributes(source: string, from: number, tags: readonly Tag[], onCode: (code: Span) => void) {
  for (let at = from; ; ) {
    at = endOfMatch(BLANKS, source, at) ?? at;
    const spread = spanAround(tags, at);
    const attribute = spread ? undefined : matchAt(ATTRIBUTE, source, at);
    if (!spread && !attribute) return at;
    at = spread?.end ?? ATTRIBUTE.lastIndex;
    const [, isBound, quote] = attribute ?? [];
    if (!quote) continue;
    const end = valueEnd(source, at, quote, tags);
    if (end === -1) return source.length;
    if (isBound) onCode({ start: at, end });
    at = end + 1;
  }
}

/** A quote inside `{{ }}` does not end a value. */
function valueEnd(source: string, from: number, quote: string, tags: readonly Tag[]): number {
  let end = source.indexOf(quote, from);
  for (let tag = spanAround(tags, end); tag; tag = spanAround(tags, end))
    end = source.indexOf(quote, tag.end);
  return end;
}

function spanAround(sorted: readonly Span[], index: number): Span | undefined {
  const span = sorted[countBefore(sorted, ({ start }) => start <= index) - 1];
  return span && index < span.end ? span : undefined;
}

function outputOf(source: string, code: Span, comments: Comment[]): Tag {
  const tokenAt = twigTokens(source.slice(0, code.end), comments);
  const tokens: Token[] = [];
  for (let token = tokenAt(code.start); token; token = tokenAt(token.end))
    for (const piece of token.standsFor ?? [token]) tokens.push(piece);
  return { ...code, name: undefined, tokens };
}

function statementAt(start: number, text: string): Tag {
  return { start, end: start, name: { kind: 'name', text, start, end: start }, tokens: [] };
}
