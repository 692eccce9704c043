import { isMark, type Token } from '../expression/token';
import { SourceError } from '../source-error';
import type { Comment, Span } from '../syntax';

/** `{{ … }}` or `{% name … %}`. */
export interface Tag extends Span {
  /** Absent for an output tag. */
  readonly name: Token | undefined;
  /** What follows the name, without trim marks. */
  readonly tokens: readonly Token[];
}

export interface Template {
  readonly tags: Tag[];
  readonly comments: Comment[];
  /** What stands outside tags, comments and raw blocks. */
  readonly texts: Span[];
  /** The end tags of raw blocks. */
  readonly rawEnds: Span[];
  /** The tags, comments and ends of raw blocks, in order. What stands between two is printed. */
  readonly parts: (Tag | Span)[];
}

/** A token, or a stretch of a tag that stands for other tokens, as a string with code in it does. */
export interface Lexeme extends Token {
  readonly standsFor?: readonly Token[];
}

/** Where Jinja, Twig, Nunjucks and Swig differ. */
export interface Dialect {
  /** The first token at or after `from`. */
  tokenAt(from: number): Lexeme | undefined;
  readonly rawBlocksNest: boolean;
  /** Whether a `{#` with no `#}` after it is text, as in the minified CSS `@media print{#nav{…`. */
  readonly unclosedCommentIsText: boolean;
}

/** Takes the first brace only, so that matches may overlap as in `{{#`. */
const OPENER = /\{(?=([{%#]))/g;
const CLOSER = /\s*[-+~]?([}%]\})/y;
const RAW_TAG = /\{%[-+~]?\s*(end)?(raw|verbatim)\s*[-+~]?%\}/g;
const TRIM_MARK = /[-+~]/;
const TRIM_MARKS = /^[-+~]|[-+~]$/g;

export function scanTemplate(source: string, dialect: Dialect): Template {
  const tags: Tag[] = [];
  const comments: Comment[] = [];
  const texts: Span[] = [];
  const rawEnds: Span[] = [];
  const parts: Template['parts'] = [];
  const commentsEnd = dialect.unclosedCommentIsText ? source.lastIndexOf('#}') : source.length;
  let at = 0;
  for (const opener of source.matchAll(OPENER)) {
    if (opener.index < at || (opener[1] === '#' && opener.index > commentsEnd)) continue;
    texts.push({ start: at, end: opener.index });
    if (opener[1] === '#') {
      const comment = commentAt(source, opener.index);
      comments.push(comment);
      parts.push(comment);
      at = comment.end;
    } else {
      const tag = tagAt(source, opener.index, dialect);
      tags.push(tag);
      const rawEnd = isRaw(tag) ? endOfRawBlock(source, tag, dialect) : undefined;
      if (rawEnd) rawEnds.push(rawEnd);
      parts.push(...(rawEnd ? [tag, rawEnd] : [tag]));
      at = (rawEnd ?? tag).end;
    }
  }
  texts.push({ start: at, end: source.length });
  return { tags, comments, texts, rawEnds, parts };
}

function find(pattern: RegExp, source: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(source);
}

function commentAt(source: string, start: number): Comment {
  const close = source.indexOf('#}', start + 2);
  if (close === -1) throw new SourceError('this comment is never closed', start);
  return {
    start,
    end: close + 2,
    text: source.slice(start + 2, close).replace(TRIM_MARKS, ''),
    block: false,
  };
}

function tagAt(source: string, start: number, dialect: Dialect): Tag {
  const opener = source.slice(start, start + 2);
  const expected = opener === '{{' ? '}}' : '%}';
  const tokens: Token[] = [];
  let at = start + (TRIM_MARK.test(source.charAt(start + 2)) ? 3 : 2);
  let openBraces = 0;
  for (;;) {
    const closer = find(CLOSER, source, at);
    // In `{{ {a: {b: 1}} }}` the first pair of braces belongs to the dictionaries.
    if (closer && (closer[1] === '%}' || openBraces <= 0)) {
      if (closer[1] !== expected) break;
      const name = opener === '{%' && tokens[0]?.kind === 'name' ? tokens.shift() : undefined;
      return { start, end: at + closer[0].length, name, tokens };
    }
    const token = dialect.tokenAt(at);
    if (!token) break;
    if (isMark(token, '{')) openBraces++;
    if (isMark(token, '}')) openBraces--;
    if (token.standsFor) for (const piece of token.standsFor) tokens.push(piece);
    else tokens.push(token);
    at = token.end;
  }
  throw new SourceError(`this "${opener}" has no "${expected}"`, start);
}

export function isRaw({ name, tokens }: Tag): boolean {
  return (name?.text === 'raw' || name?.text === 'verbatim') && tokens.length === 0;
}

function endOfRawBlock(source: string, tag: Tag, dialect: Dialect): Span {
  let depth = 1;
  for (let match = find(RAW_TAG, source, tag.end); match; match = RAW_TAG.exec(source)) {
    const [, isEnd, name] = match;
    if (name !== tag.name?.text) continue;
    if (isEnd) depth--;
    else if (dialect.rawBlocksNest) depth++;
    if (depth === 0) return { start: match.index, end: RAW_TAG.lastIndex };
  }
  throw new SourceError(`this block has no {% end${tag.name?.text} %}`, tag.start);
}
