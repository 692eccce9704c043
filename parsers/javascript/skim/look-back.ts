import { UNCERTAIN } from './uncertain';

const BEFORE_OPERAND = new Set(
  'await case default delete do else in instanceof new return throw typeof void yield'.split(' '),
);
const BEFORE_CONDITION = new Set(['await', 'for', 'if', 'while', 'with']);
const OPERATORS = '([{,;:?=&|^~*%/';
const BLANK = /\s/;
const BLANK_OR_NOT = /[\s!]/;

export function isWordCode(code: number): boolean {
  const lower = code | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || (code >= 0x30 && code <= 0x39) || code === 0x5f || code === 0x24;
}

/** The keyword or variable that ends at `last`. A property's name is neither. */
export function wordEndingAt(source: string, last: number): string {
  let start = last + 1;
  while (isWordCode(source.charCodeAt(start - 1))) start--;
  const isProperty = source[start - 1] === '#' || (source[start - 1] === '.' && source[start - 2] !== '.');
  return isProperty ? '' : source.slice(start, last + 1);
}

/**
 * Whether an operand comes after the code that ends at `last`, so that a slash starts a regular
 * expression and an angle bracket an element. `beforeParen` is where the code before the latest
 * pair of parentheses ended.
 */
export function expectsOperand(source: string, last: number, beforeParen: number): boolean {
  if (last < 0) return true;
  const character = source.charAt(last);
  const previous = source.charAt(last - 1);
  if (isWordCode(source.charCodeAt(last))) {
    const word = wordEndingAt(source, last);
    // After a dot and a blank, even `default` is a property's name.
    const mayBeProperty = () => source[lastBefore(source, last + 1 - word.length, BLANK)] === '.';
    if (word === 'of' || (BEFORE_OPERAND.has(word) && mayBeProperty())) throw UNCERTAIN;
    return BEFORE_OPERAND.has(word);
  }
  if (OPERATORS.includes(character) || (character === '>' && previous === '=')) return true;
  if (character === ']') return false;
  if (character === ')') {
    const word = wordEndingAt(source, beforeParen);
    if (word === 'await') throw UNCERTAIN;
    return BEFORE_CONDITION.has(word);
  }
  // `i++ / 2` and TypeScript's `a! / 2` end an operand; the same signs elsewhere precede one.
  if ((character === '+' || character === '-') && previous !== character) return true;
  if (character === '!' && expectsOperand(source, lastBefore(source, last, BLANK_OR_NOT), beforeParen))
    return true;
  throw UNCERTAIN;
}

function lastBefore(source: string, at: number, skipped: RegExp): number {
  let last = at - 1;
  while (last >= 0 && skipped.test(source.charAt(last))) last--;
  return last;
}
