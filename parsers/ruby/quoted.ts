/** The scanner's steps for literals between delimiters. Each is called with `scan.at` one past `start`. */
import { SourceError } from '../source-error';
import {
  startsCharacter,
  startsPercentLiteral,
  startsRegexp,
  startsShellCommand,
  startsSymbol,
} from './ambiguity';
import { matchAt, matchEnd, WORD } from './characters';
import { seek } from './heredoc';
import { stepOverInterpolation } from './interpolation';
import type { Quoted } from './layout';
import type { Scan } from './scan';

interface Form extends Pick<Quoted, 'kind' | 'escapes'> {
  /** What an error calls it. */
  readonly name: string;
}

const SINGLE: Form = { kind: 'string', escapes: 'delimiters', name: 'string' };
const DOUBLE: Form = { kind: 'string', escapes: 'all', name: 'string' };
const PLAIN_SYMBOL: Form = { kind: 'other', escapes: 'delimiters', name: 'symbol' };
const SYMBOL: Form = { kind: 'other', escapes: 'all', name: 'symbol' };
const REGEXP: Form = { kind: 'other', escapes: 'all', name: 'regular expression' };
const COMMAND: Form = { kind: 'other', escapes: 'all', name: 'shell command' };

const PERCENT_FORMS: Readonly<Record<string, Form>> = {
  q: SINGLE,
  Q: DOUBLE,
  w: { kind: 'words', escapes: 'delimiters', name: 'list' },
  W: { kind: 'words', escapes: 'all', name: 'list' },
  i: { kind: 'other', escapes: 'delimiters', name: 'list' },
  I: { kind: 'other', escapes: 'all', name: 'list' },
  r: REGEXP,
  s: PLAIN_SYMBOL,
  x: COMMAND,
};

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const PERCENT_OPENER = /%([qQwWiIrsx]?)[\s!-/:-@[-`{-~]/y;
const REGEXP_OPTIONS = /[a-z]*/y;
const CHARACTER_ESCAPE = String.raw`\\(?:u\{[\da-fA-F ]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{1,2}|[0-7]{1,3}|[^])`;
const CHARACTER = new RegExp(
  String.raw`\?(?:\\[CM]-|\\c){0,2}(?:${CHARACTER_ESCAPE}|[\ud800-\udbff].|${WORD}(?!${WORD})|[!-/:-@[-^\x60{-~])`,
  'y',
);

export function stepOverString(scan: Scan, start: number): void {
  const isSingle = scan.source[start] === "'";
  const isSymbol = start !== scan.valueEnd && startsSymbol(scan, start - 1);
  if (isSymbol) scanQuoted(scan, start - 1, isSingle ? PLAIN_SYMBOL : SYMBOL);
  else scanQuoted(scan, start, isSingle ? SINGLE : DOUBLE);
}

export function stepOverBacktick(scan: Scan, start: number): void {
  if (startsShellCommand(scan, start)) scanQuoted(scan, start, COMMAND);
}

export function stepOverSlash(scan: Scan, start: number): void {
  if (startsRegexp(scan, start)) scanQuoted(scan, start, REGEXP);
}

export function stepOverPercent(scan: Scan, start: number): void {
  const opener = startsPercentLiteral(scan, start) && matchAt(PERCENT_OPENER, scan.source, start);
  if (!opener) return;
  scan.at = start + opener[0].length;
  scanQuoted(scan, start, PERCENT_FORMS[opener[1] ?? ''] ?? DOUBLE);
}

export function stepOverQuestionMark(scan: Scan, start: number): void {
  const end = matchEnd(CHARACTER, scan.source, start);
  if (end === -1 || !startsCharacter(scan, start)) return;
  const literal = openLiteral(scan, start, DOUBLE);
  literal.bodyEnd = end;
  closeLiteral(scan, literal, end);
}

/** Reads on from just after the opening delimiter. Brackets as delimiters nest. */
function scanQuoted(scan: Scan, start: number, form: Form): void {
  const { source } = scan;
  const opener = source.charAt(scan.at - 1);
  const closer = CLOSERS[opener] ?? opener;
  const stop = stopPattern(opener, closer);
  const literal = openLiteral(scan, start, form);

  for (let depth = 1; depth > 0; ) {
    const index = seek(scan, stop);
    const character = source[index];
    scan.at = index + 1;
    if (character === undefined) throw new SourceError(`this ${form.name} is never closed`, start);
    if (character === closer) depth--;
    else if (character === opener) depth++;
    else if (character === '\\') scan.at++;
    else if (form.escapes === 'all') stepOverInterpolation(scan, literal);
  }
  literal.bodyEnd = scan.at - 1;
  closeLiteral(scan, literal, form === REGEXP ? matchEnd(REGEXP_OPTIONS, source, scan.at) : scan.at);
}

function openLiteral(scan: Scan, start: number, { kind, escapes }: Form): Quoted {
  const { at } = scan;
  const literal: Quoted = {
    kind,
    start,
    end: at,
    escapes,
    dedents: false,
    bodyStart: at,
    bodyEnd: at,
    interpolations: [],
  };
  scan.regions.push(literal);
  scan.textFrom(start);
  return literal;
}

function closeLiteral(scan: Scan, literal: Quoted, end: number): void {
  scan.at = scan.valueEnd = literal.end = end;
  scan.codeFrom(end);
}

const stopPatterns = new Map<string, RegExp>();

function stopPattern(opener: string, closer: string): RegExp {
  let pattern = stopPatterns.get(opener);
  if (!pattern) {
    pattern = new RegExp(`[\\\\#\\${opener}\\${closer}]`, 'g');
    stopPatterns.set(opener, pattern);
  }
  return pattern;
}
