/** A heredoc's body starts on the line after its opener, in the middle of whatever that line began. */
import { SourceError } from '../source-error';
import { startsHeredoc } from './ambiguity';
import { blanksEnd, lineEnd, matchAt, matchEnd, WORD } from './characters';
import { stepOverInterpolation } from './interpolation';
import type { Gap, Quoted } from './layout';
import type { Heredoc, Scan } from './scan';

const OPENER = new RegExp(`<<([-~]?)(?:(${WORD}+)|(["'\`])([^\\n]*?)\\3)`, 'y');
const BODY_STOP = /[\\#\n]/g;

/**
 * The index of the next character that the pattern matches, or the end of the source. On the way
 * past the end of a line that opened heredocs, it reads their bodies.
 */
export function seek(scan: Scan, stop: RegExp): number {
  for (;;) {
    const end = matchEnd(stop, scan.source, scan.at);
    const index = end === -1 ? scan.source.length : end - 1;
    if (scan.heredocs.length === 0 || index < scan.heredocLineEnd) return index;
    scanBodies(scan);
  }
}

export function stepOverShift(scan: Scan, start: number): void {
  scan.at = start + 2;
  const opener = matchAt(OPENER, scan.source, start);
  if (!opener || !startsHeredoc(scan, start)) return;

  const [text, mark, bare, quote, quoted] = opener;
  const end = start + text.length;
  const literal: Quoted = {
    kind: quote === '`' ? 'other' : 'string',
    start,
    end,
    escapes: quote === "'" ? 'none' : 'all',
    dedents: mark === '~',
    bodyStart: end,
    bodyEnd: end,
    interpolations: [],
  };
  scan.regions.push(literal);
  scan.textFrom(start);
  scan.codeFrom(end);
  if (scan.heredocs.length === 0) scan.heredocLineEnd = lineEnd(scan.source, end);
  scan.heredocs.push({ literal, terminator: bare ?? quoted ?? '', indented: mark !== '' });
  scan.at = scan.valueEnd = end;
}

/** Goes from the LF of the openers' line to the LF of the last terminator. */
function scanBodies(scan: Scan): void {
  const { heredocs, heredocLineEnd: start, inText } = scan;
  const bodies: Gap = { kind: 'bodies', start, end: start };
  scan.heredocs = [];
  scan.regions.push(bodies);
  scan.textFrom(start);
  scan.at = start;
  for (const heredoc of heredocs) scanBody(scan, heredoc);
  bodies.end = scan.at;
  if (!inText) scan.codeFrom(scan.at);
}

function scanBody(scan: Scan, heredoc: Heredoc): void {
  const { literal, terminator, indented } = heredoc;
  const { source } = scan;
  literal.bodyStart = scan.at + 1;
  while (++scan.at < source.length) {
    const textStart = indented ? blanksEnd(source, scan.at) : scan.at;
    const textEnd = textStart + terminator.length;
    if (source.startsWith(terminator, textStart) && (source[textEnd] ?? '\n') === '\n') {
      literal.bodyEnd = scan.at;
      scan.at = textEnd;
      return;
    }
    scan.at = literal.escapes === 'none' ? lineEnd(source, textStart) : scanBodyLine(scan, literal);
  }
  throw unclosedHeredoc(heredoc);
}

export function unclosedHeredoc({ literal, terminator }: Heredoc): SourceError {
  return new SourceError(`this heredoc is never closed: no line holds ${terminator} alone`, literal.start);
}

/** Finds the LF that ends a line of the body: not one after a backslash or inside `#{}`. */
function scanBodyLine(scan: Scan, literal: Quoted): number {
  for (;;) {
    const index = seek(scan, BODY_STOP);
    const character = scan.source[index];
    scan.at = index + 1;
    if (character === '\\') scan.at++;
    else if (character === '#') stepOverInterpolation(scan, literal);
    else return index;
  }
}
