import { type Argument, DYNAMIC, literal, NONE, type Value } from '../../syntax';
import { resolveEscapes } from '../escapes';
import { FORMATTERS } from '../formatters';
import type { Outline } from './outline';

/** A call that makes a text of its arguments. */
const BUILDER = new RegExp(`\\b(?:${[...FORMATTERS, 'concat'].join('|')})['"\\]]*\\(`);
const BLANKS = /\s*/y;
const NAME_OR_NUMBER = /[\w$]+/y;
const MAY_BE_CONSTANT = /^[\w$]+(?=$|\[|\??\.[\w$]+\()/;
const PROPERTIES = /(?:\??\.[\w$]+)*/y;
/** A digit or a malformed escape after a backslash may be a syntax error, which is SWC's to report. */
const DOUBTFUL_ESCAPE = /\\(?:\d|x(?![\da-fA-F]{2})|u(?![\da-fA-F]{4}))/;

/**
 * The arguments in the parentheses that open at `open`, and the index after them, if each is a lone
 * string or plainly dynamic. Nearly all calls are such, and so never need SWC.
 */
export function plainArguments(
  outline: Outline,
  open: number,
  onFreeName: (name: string) => void,
): { args: Argument[]; end: number } | undefined {
  const { source } = outline;
  const args: Argument[] = [];
  let at = skip(BLANKS, source, open + 1);
  while (source[at] !== ')') {
    const isString = /['"`]/.test(source.charAt(at));
    const argument = isString ? loneString(outline, at) : operand(outline, at);
    if (!argument) return undefined;
    args.push(argument);
    if (!isString && !isPlainlyDynamic(source.slice(at, argument.end), onFreeName)) return undefined;
    at = skip(BLANKS, source, argument.end);
    if (source[at] === ',') at = skip(BLANKS, source, at + 1);
    else if (source[at] !== ')') return undefined;
  }
  return { args, end: at + 1 };
}

function loneString(outline: Outline, start: number): Argument | undefined {
  const end = outline.endOf(start);
  const raw = outline.source.slice(start + 1, end - 1);
  if (DOUBTFUL_ESCAPE.test(raw) || (outline.source[start] === '`' && raw.includes('${'))) return undefined;
  return { start, end, values: [literal(resolveEscapes(raw), start)] };
}

/** An operand is text if it calls a builder, or if it is a constant, alone or before a method. */
export function isPlainlyDynamic(text: string, onFreeName: (name: string) => void): boolean {
  if (text.startsWith('{')) return true;
  const name = MAY_BE_CONSTANT.exec(text)?.[0];
  if (name) onFreeName(name);
  return !BUILDER.test(text);
}

/** An object, or a name with any properties, indexes and calls after it. */
export function operand(outline: Outline, start: number): Argument | undefined {
  const { source } = outline;
  if (source[start] === '{') return { start, end: outline.endOf(start), values: [DYNAMIC] };
  const nameEnd = skip(NAME_OR_NUMBER, source, start);
  const name = source.slice(start, nameEnd);
  if (name === '' || name === 'void') return undefined;
  let end = skip(PROPERTIES, source, nameEnd);
  while (source[end] === '(' || source[end] === '[') end = skip(PROPERTIES, source, outline.endOf(end));
  const value: Value = end === nameEnd && (name === 'null' || name === 'undefined') ? NONE : DYNAMIC;
  return { start, end, values: [value] };
}

function skip(pattern: RegExp, source: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(source) ? pattern.lastIndex : at;
}
