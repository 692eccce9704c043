import { nextText } from '../haml/lines';
import type { Template } from '../haml/template';
import { blanksEnd, matchEnd } from '../ruby/characters';
import { SourceError } from '../source-error';
import { CLOSERS, readQuoted, readUnquoted } from './values';

const NAME = String.raw`[^ \t\n"'></=()[\]{}]+`;
const SPLAT = /\*(?=\S)/y;
const NAME_AND_EQUALS = new RegExp(`${NAME}[ \\t]*==?[ \\t]*`, 'y');
const BARE_NAME = new RegExp(NAME, 'y');

/** Reads the attributes after a tag's name, in brackets or not. Returns their end. */
export function readAttributes(template: Template, from: number): number {
  const { source } = template;
  const first = blanksEnd(source, from);
  const closer = CLOSERS[source.charAt(first)];
  // No list starts with `{{`. A project that writes it has told Slim to leave braces to the browser.
  if (closer && !source.startsWith('{{', first)) return readList(template, first, closer);
  for (let at = from; ; ) {
    const end = readAttribute(template, blanksEnd(source, at));
    if (end === -1) return at;
    at = end;
  }
}

/** In brackets, attributes may fill several lines, and need no value. */
function readList(template: Template, start: number, closer: string): number {
  const { source } = template;
  for (let at = nextText(source, start + 1); at < source.length; ) {
    if (source[at] === closer) return at + 1;
    let end = readAttribute(template, at, closer);
    if (end === -1) end = matchEnd(BARE_NAME, source, at);
    if (end === -1) throw new SourceError(`an attribute or ${closer} should stand here`, at);
    at = nextText(source, end);
  }
  throw new SourceError('this attribute list is never closed', start);
}

/** The end of the splat or the attribute with a value that starts here, or -1. */
function readAttribute(template: Template, start: number, listCloser?: string): number {
  const { source } = template;
  if (matchEnd(SPLAT, source, start) !== -1) return readUnquoted(template, start + 1, listCloser);
  const value = matchEnd(NAME_AND_EQUALS, source, start);
  if (value === -1) return -1;
  const isQuoted = source[value] === '"' || source[value] === "'";
  return isQuoted ? readQuoted(template, value) : readUnquoted(template, value, listCloser);
}
