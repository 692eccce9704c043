import { templateEnd } from '../codegen/code';
import { matchAt, matchEnd } from '../ruby/characters';
import { SourceError } from '../source-error';
import type { Span } from '../syntax';
import type { Page } from './page';

export interface StartTag extends Span {
  readonly selfClosing: boolean;
  /** It has `is:raw`, which makes its content text. */
  readonly isRaw: boolean;
}

/** Reads the `{…}` at an index, and returns the index after it. */
type ReadExpression = (start: number) => number;

const BLANKS = /[\s/]*/y;
const NAME = /(.[^\s=/>{]*)(\s*=\s*)?/y;
/** Quotes hold no expressions. */
const PLAIN_VALUE = /"[^"]*"?|'[^']*'?|[^\s>]*/y;

/** Reads the attributes from `from` on. */
export function readStartTag(
  page: Page,
  start: number,
  from: number,
  readExpression: ReadExpression,
): StartTag {
  const { source } = page;
  let isRaw = false;
  for (let last = from; ; ) {
    const at = matchEnd(BLANKS, source, last);
    if (at === source.length) throw new SourceError('this tag is not closed', start);
    if (source[at] === '>') return { start, end: at + 1, selfClosing: source[at - 1] === '/', isRaw };
    if (source[at] === '{') last = readExpression(at);
    else {
      const [lead = '', name, equals] = matchAt(NAME, source, at) ?? [];
      isRaw ||= name === 'is:raw';
      last = equals ? valueEnd(page, at + lead.length, readExpression) : at + lead.length;
    }
  }
}

function valueEnd(
  { source, program, templateTags }: Page,
  start: number,
  readExpression: ReadExpression,
): number {
  if (source[start] === '{') return readExpression(start);
  if (source[start] !== '`') return matchEnd(PLAIN_VALUE, source, start);
  const end = templateEnd({ source }, start, 0);
  program.copy({ start, end }).write(',');
  templateTags.push({ start, end, prints: true });
  return end;
}
