/** Django's lexer: a tag runs from its opener to the first closer on that line, whatever quotes it has. */
import { PYTHON_BLANKS, strip } from '../jinja-tags/blanks';
import { SourceError } from '../source-error';
import type { Comment, Span } from '../syntax';

export interface Tag extends Span {
  readonly kind: 'output' | 'statement' | 'comment' | 'stray';
  /** What stands between the delimiters, stripped. */
  readonly content: string;
  /** A statement's first word. */
  readonly name: { readonly text: string } | undefined;
}

export interface Template {
  /** Without those inside `comment` and `verbatim` blocks. A whole `comment` block is one tag. */
  readonly tags: Tag[];
  readonly comments: Comment[];
  /** Where an opener stands that has no closer on its line, and so is text. */
  readonly strays: number[];
}

export const INLINE_TAGS = new Set(['trans', 'translate']);
export const BLOCK_TAGS = new Set(['blocktrans', 'blocktranslate']);

const OPENER = /\{[{%#]/g;
const FORMS = {
  '{{': { kind: 'output', closer: '}}' },
  '{%': { kind: 'statement', closer: '%}' },
  '{#': { kind: 'comment', closer: '#}' },
} as const;
const FIRST_WORD = /\S*/;
const VERBATIM = /^verbatim(?: |$)/;

export function isMessageTag({ name }: Tag): boolean {
  return name !== undefined && (INLINE_TAGS.has(name.text) || BLOCK_TAGS.has(name.text));
}

export function scanTemplate(source: string): Template {
  const tags: Tag[] = [];
  const comments: Comment[] = [];
  const strays: number[] = [];
  const lexed = outsideVerbatim(lex(source));
  for (const tag of lexed) {
    const last = tag.name?.text === 'comment' ? skipPast('endcomment', lexed, tag) : tag;
    if (tag.kind === 'stray') strays.push(tag.start);
    else if (last === tag && tag.kind !== 'comment') tags.push(tag);
    else {
      const span = { start: tag.start, end: last.end };
      tags.push({ ...tag, ...span, kind: 'comment', name: undefined });
      comments.push({
        ...span,
        text: last === tag ? tag.content : source.slice(tag.end, last.start),
        block: false,
      });
    }
  }
  return { tags, comments, strays };
}

function* lex(source: string): Generator<Tag> {
  const next = nextIndexIn(source);
  const openers = new RegExp(OPENER);
  for (let opener = openers.exec(source); opener; opener = openers.exec(source)) {
    const start = opener.index;
    const { kind, closer } = FORMS[opener[0] as keyof typeof FORMS];
    const close = next(closer, start + 2);
    const isTag = close < next('\n', start);
    openers.lastIndex = isTag ? close + 2 : start + 1;
    if (!isTag) {
      yield { kind: 'stray', content: '', name: undefined, start, end: start + 1 };
      continue;
    }
    const content = strip(source.slice(start + 2, close), PYTHON_BLANKS);
    const name = kind === 'statement' ? { text: FIRST_WORD.exec(content)?.[0] ?? '' } : undefined;
    yield { kind, content, name, start, end: close + 2 };
  }
}

/** `indexOf` for places that only move on, so that no stretch is searched twice. Past the last, the text's end. */
function nextIndexIn(source: string): (text: string, from: number) => number {
  const known = new Map<string, number>();
  return (text, from) => {
    const index = known.get(text) ?? -1;
    if (index >= from) return index;
    const found = source.indexOf(text, from);
    known.set(text, found === -1 ? source.length : found);
    return found === -1 ? source.length : found;
  };
}

/** A `verbatim` block may have a name, which its end tag repeats. */
function* outsideVerbatim(tags: Generator<Tag>): Generator<Tag> {
  for (const tag of tags) {
    yield tag;
    if (tag.name && VERBATIM.test(tag.content)) yield skipPast(`end${tag.content}`, tags, tag);
  }
}

function skipPast(content: string, tags: Iterator<Tag>, opener: Tag): Tag {
  for (let step = tags.next(); !step.done; step = tags.next()) {
    if (step.value.name && step.value.content === content) return step.value;
  }
  throw new SourceError(`this block has no {% ${content} %}`, opener.start);
}
