import { matchAt } from '../ruby/characters';
import { endOfBrackets } from '../ruby/scanner';
import { SourceError } from '../source-error';
import { ONE_LINE, STRIPPED_LINES } from './lines';
import { readSpan, type Template } from './template';

const LIST_STOP = /["'()]/g;
const VALUE_STOP = /\\[\s\S]|#\{|["']/g;

/** Reads a tag's `{ruby: hash}`, `(html="list")` and `[object]`, each at most once. Returns their end. */
export function readAttributes(template: Template, from: number): number {
  const { source } = template;
  let unread = '{([';
  let at = from;
  for (let opener = source[at]; opener && unread.includes(opener); opener = source[at]) {
    unread = unread.replace(opener, '');
    at = opener === '(' ? readList(template, at) : readRuby(template, at);
  }
  return at;
}

function readRuby(template: Template, start: number): number {
  const end = endOfBrackets(template.source, start, template.locals);
  readSpan(template, { start, end }, STRIPPED_LINES);
  return end;
}

/** A value in the list is a variable or a string, so only a string's interpolations can hold a call. */
function readList(template: Template, start: number): number {
  for (let at = start + 1; ; ) {
    const stop = matchAt(LIST_STOP, template.source, at);
    if (!stop) throw new SourceError('this attribute list is never closed', start);
    if (stop[0] === '(')
      throw new SourceError('a call in this kind of attribute list must stand in "#{}"', stop.index);
    if (stop[0] === ')') return stop.index + 1;
    at = readValue(template, stop.index);
  }
}

/** Here single quotes interpolate too. */
function readValue(template: Template, start: number): number {
  const { source } = template;
  for (let at = start + 1; ; ) {
    const stop = matchAt(VALUE_STOP, source, at);
    if (!stop) throw new SourceError('this attribute value is never closed', start);
    at = stop.index + stop[0].length;
    if (stop[0] === source[start]) return at;
    if (stop[0] === '#{') {
      const end = endOfBrackets(source, at - 1, template.locals);
      readSpan(template, { start: at, end: end - 1 }, ONE_LINE);
      at = end;
    }
  }
}
