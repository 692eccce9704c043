/**
 * `/`, `%`, `<<`, `?` and `:` are operators or the starts of literals, according to the token before
 * them. The scanner keeps no tokens, so it looks back when it meets one.
 */
import { blanksStart, isWordAt, matchEnd, wordStart } from './characters';
import type { Scan } from './scan';

type Before =
  /** An operator, a keyword or the start of a statement: a value comes next. */
  | 'operator'
  | 'value'
  /** `def` or a dot: a method's name comes next, be it made of punctuation. */
  | 'naming'
  /** A method, which may take an argument without parentheses. */
  | 'method'
  /** A variable or a method. */
  | 'identifier';

const keywords = (before: Before, words: string) => words.split(' ').map((word) => [word, before] as const);
const KEYWORDS = new Map([
  ...keywords('operator', 'and begin break case do else elsif ensure for if in next not or rescue'),
  ...keywords('operator', 'return then unless until when while'),
  ...keywords('value', 'end false nil redo retry self true __ENCODING__ __FILE__ __LINE__'),
  ...keywords('naming', 'alias class def undef'),
  ...keywords('method', 'super yield'),
]);

const SPACE = /\s/y;
const SPACE_OR_ASSIGNMENT = /[\s=]/y;
const SLASH_ON_THIS_LINE = /\/(?<!\\\/)|\n/g;
const AFTER_REGEXP =
  /[eimnosux]*(?:[ \t]*(?![\w \t(@$'"])|[ \t]+(?:and|do|else|end|if|or|rescue|then|unless|until|while)\b)/y;
const PLAINLY_HEREDOC = /<<(?:[-~]|["'`]?[A-Z]{2})/y;
/** Nobody means `tags %w[a]` or `body <<~TEXT` as arithmetic, so the variable of that name is out of scope. */
const NEVER_OPERATOR = /%[qQwWiIr][([{]|<<[-~]["'`]?[A-Z]/y;
/** No assumption may make an operator of the mark in `name %>`, which has nothing to work on. */
const NO_OPERAND = /[>,.;|&*^)\]}]/y;
const PARAMETERS = /\((?<=\bdef +[^\s(]+ *\()/y;
const SECOND_NAME_OF_ALIAS = /(?<=\balias +\S+ +)/y;

export function startsRegexp(scan: Scan, index: number): boolean {
  if (isOperatorSymbol(scan, index)) return false;
  const isValue = startsValue(scan, index, SPACE_OR_ASSIGNMENT, 1);
  return isValue ?? closesAsRegexp(scan.source, index);
}

/** In `pie(n /2, n /4)` the second slash cannot end a literal, as a value follows it. */
function closesAsRegexp(source: string, index: number): boolean {
  const end = matchEnd(SLASH_ON_THIS_LINE, source, index + 1);
  return source[end - 1] === '/' && matchEnd(AFTER_REGEXP, source, end) !== -1;
}

export function startsPercentLiteral(scan: Scan, index: number): boolean {
  return !isOperatorSymbol(scan, index) && (startsValue(scan, index, SPACE_OR_ASSIGNMENT, 1) ?? true);
}

export function startsHeredoc(scan: Scan, index: number): boolean {
  if (isOperatorSymbol(scan, index)) return false;
  return startsValue(scan, index, SPACE, 2) ?? matchEnd(PLAINLY_HEREDOC, scan.source, index) !== -1;
}

export function startsCharacter(scan: Scan, index: number): boolean {
  return startsValue(scan, index, SPACE, 1) ?? false;
}

export function startsShellCommand(scan: Scan, index: number): boolean {
  return !isOperatorSymbol(scan, index) && tokenBefore(scan, previousEnd(scan, index)) !== 'naming';
}

/** Whether a colon at the index opens a symbol, rather than ending a label or parting two branches. */
export function startsSymbol(scan: Scan, index: number): boolean {
  const { source } = scan;
  if (source[index] !== ':' || source[index - 1] === ':' || isWordAt(source, index - 1)) return false;
  if (matchEnd(SECOND_NAME_OF_ALIAS, source, index) !== -1) return true;
  const end = previousEnd(scan, index);
  const before = tokenBefore(scan, end);
  if (before === 'identifier') return isVariable(scan, end) !== true;
  return before === 'method' ? end < index : before !== 'value';
}

function isOperatorSymbol(scan: Scan, index: number): boolean {
  return index !== scan.valueEnd && startsSymbol(scan, index - 1);
}

/**
 * After a method, the mark opens an argument if it has a space before it and nothing that makes it
 * an operator after it. Undefined if that turns on a name that may or may not be a variable.
 */
function startsValue(scan: Scan, index: number, operatorSign: RegExp, width: number): boolean | undefined {
  const end = previousEnd(scan, index);
  const before = tokenBefore(scan, end);
  if (before === 'operator') return true;
  if (before === 'value' || before === 'naming') return false;
  if (end === index || matchEnd(operatorSign, scan.source, index + width) !== -1) return false;
  if (before === 'method') return true;
  const variable = isVariable(scan, end);
  if (scan.settings.assume && matchEnd(NO_OPERAND, scan.source, index + width) !== -1) return true;
  if (!scan.settings.assume && matchEnd(NEVER_OPERATOR, scan.source, index) !== -1) return true;
  return variable === undefined ? undefined : !variable;
}

function isVariable(scan: Scan, end: number): boolean | undefined {
  const { assume, isFragment } = scan.settings;
  if (assume) return assume === 'variable';
  scan.hasGuessed = true;
  const start = wordStart(scan.source, end);
  const declared = scan.locals.find(scan.source.slice(start, end), start);
  if (declared === 'here') return true;
  return declared === 'never' && !isFragment ? false : undefined;
}

/** The end of the token before the index, across lines joined by a backslash. */
function previousEnd({ source, commentEnd, valueEnd }: Scan, index: number): number {
  let end = blanksStart(source, index);
  while (source[end - 1] === '\n' && source[end - 2] === '\\' && end - 1 > Math.max(commentEnd, valueEnd)) {
    end = blanksStart(source, end - 2);
  }
  return end;
}

function tokenBefore(scan: Scan, end: number): Before {
  if (end === scan.valueEnd) return 'value';
  const { source } = scan;
  switch (source[end - 1]) {
    case ')':
      // In `def digits() /\d+/ end`, the method's body starts after the parenthesis.
      return matchEnd(PARAMETERS, source, scan.closedGroupStart) === -1 ? 'value' : 'operator';
    case ']':
    case '}':
      return 'value';
    case '.':
      return source[end - 2] === '.' ? 'operator' : 'naming';
    case '?':
    case '!':
      return isWordAt(source, end - 2) ? suffixedWord(source, end - 1) : 'operator';
    default:
      return isWordAt(source, end - 1) ? word(source, end) : 'operator';
  }
}

function word(source: string, end: number): Before {
  const start = wordStart(source, end);
  const first = source.charAt(start);
  if (isNumberOrSigilled(source, start) || isSymbolName(source, start)) return 'value';
  if (isMemberName(source, start)) return 'method';
  return KEYWORDS.get(source.slice(start, end)) ?? (first >= 'A' && first <= 'Z' ? 'method' : 'identifier');
}

/** In `empty?` the mark is part of the name; in `@empty?` and `1?` it is the conditional operator. */
function suffixedWord(source: string, end: number): Before {
  const start = wordStart(source, end);
  if (isNumberOrSigilled(source, start)) return 'operator';
  return isSymbolName(source, start) ? 'value' : 'method';
}

function isNumberOrSigilled(source: string, start: number): boolean {
  const first = source.charAt(start);
  return (first >= '0' && first <= '9') || source[start - 1] === '@' || source[start - 1] === '$';
}

/** Whether the word at `start` follows a symbol's colon, and not that of a label or of `::`. */
export function isSymbolName(source: string, start: number): boolean {
  if (source[start - 1] !== ':' || isWordAt(source, start - 2)) return false;
  return !/[:'")\]]/.test(source.charAt(start - 2));
}

function isMemberName(source: string, start: number): boolean {
  return source[start - 1] === '.' ? source[start - 2] !== '.' : source.endsWith('::', start);
}
