/** Finds the layout of Ruby code by jumping from one character that can change it to the next. */
import { SourceError } from '../source-error';
import { lineEnd, matchEnd, WORD } from './characters';
import { seek, stepOverShift, unclosedHeredoc } from './heredoc';
import type { Group } from './layout';
import type { TemplateLocals } from './locals';
import {
  stepOverBacktick,
  stepOverPercent,
  stepOverQuestionMark,
  stepOverSlash,
  stepOverString,
} from './quoted';
import { Scan } from './scan';

const DOCUMENT_START = /=begin(?!\S)/y;
const DOCUMENT_END = /\n=end(?!\S)/g;
const DATA_START = /__END__(?![^\n])/y;
const PUNCTUATION_VARIABLE = /\$[~*$?!@/\\;,.=:<>"&`'+]/y;

/** Every alternative matches one character, so that the end of a match gives its start. */
const CODE_STOP = new RegExp(
  [
    '[#\'"`/%$()[\\]{}]',
    '<(?=<)',
    `\\?(?<!${WORD}\\?)(?=\\S)`,
    `\\n(?=${DOCUMENT_START.source}|${DATA_START.source})`,
  ].join('|'),
  'g',
);

const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };

export function scanRuby(source: string, isFragment: boolean, outer?: TemplateLocals): Scan {
  return scanSomehow(new Scan(source, 0, { isFragment, outer, scanBrackets }), (scan) => {
    stepOverLineDirective(scan, 0);
    scanCode(scan);
  });
}

/** The index after the bracket that closes the one at `open`, in a template that has Ruby there. */
export function endOfBrackets(source: string, open: number, outer?: TemplateLocals): number {
  return scanSomehow(new Scan(source, open, { isFragment: true, outer, scanBrackets }), (scan) => {
    scanBrackets(scan, open);
    if (scan.heredocs[0]) throw unclosedHeredoc(scan.heredocs[0]);
  }).at;
}

/** A variable can come from a binding, or end with its block: code is refused only if no reading fits. */
function scanSomehow(first: Scan, read: (scan: Scan) => void): Scan {
  const { source, at, settings } = first;
  const fault = faultIn(first, read);
  if (!fault) return first;
  for (const assume of first.hasGuessed ? (['variable', 'method'] as const) : []) {
    const scan = new Scan(source, at, { ...settings, assume });
    if (!faultIn(scan, read)) return scan;
  }
  throw fault;
}

function faultIn(scan: Scan, read: (scan: Scan) => void): SourceError | undefined {
  try {
    read(scan);
    return undefined;
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
}

/** Reads the code from the bracket at `open` up to and with its partner. */
function scanBrackets(scan: Scan, open: number): void {
  scan.at = open + 1;
  scanCode(scan, openGroup(scan, open));
}

function scanCode(scan: Scan, outermost?: Group): void {
  const { source } = scan;
  const open = outermost ? [outermost] : [];
  for (let index = seek(scan, CODE_STOP); index < source.length; index = seek(scan, CODE_STOP)) {
    scan.at = index + 1;
    switch (source[index]) {
      case '(':
      case '[':
      case '{':
        open.push(openGroup(scan, index));
        break;
      case ')':
      case ']':
      case '}':
        closeGroup(scan, open.pop(), index);
        if (outermost?.closed) return;
        break;
      case '#':
        stepOverComment(scan, index);
        break;
      case "'":
      case '"':
        stepOverString(scan, index);
        break;
      case '`':
        stepOverBacktick(scan, index);
        break;
      case '/':
        stepOverSlash(scan, index);
        break;
      case '%':
        stepOverPercent(scan, index);
        break;
      case '?':
        stepOverQuestionMark(scan, index);
        break;
      case '<':
        stepOverShift(scan, index);
        break;
      case '$':
        stepOverDollar(scan, index);
        break;
      default:
        stepOverLineDirective(scan, index + 1);
    }
  }
  const unclosed = scan.settings.isFragment ? outermost : open.at(-1);
  if (unclosed) throw new SourceError(`this ${source[unclosed.start]} is never closed`, unclosed.start);
}

function openGroup(scan: Scan, start: number): Group {
  const group: Group = { kind: 'group', start, end: scan.source.length, closed: false };
  scan.descend(start);
  scan.regions.push(group);
  return group;
}

/** Brackets that do not pair are the usual trace of a stray quote, which turns code into text. */
function closeGroup(scan: Scan, group: Group | undefined, index: number): void {
  const closer = scan.source.charAt(index);
  if (!group) {
    if (scan.settings.isFragment) return;
    throw new SourceError(`this ${closer} closes nothing`, index);
  }
  const opener = scan.source[group.start];
  if (opener !== OPENERS[closer]) throw new SourceError(`this ${opener} is closed by ${closer}`, group.start);
  group.end = index + 1;
  group.closed = true;
  scan.closedGroupStart = group.start;
  scan.ascend();
}

function stepOverComment(scan: Scan, start: number): void {
  addComment(scan, 'comment', start, lineEnd(scan.source, start));
}

function stepOverDollar(scan: Scan, start: number): void {
  const end = matchEnd(PUNCTUATION_VARIABLE, scan.source, start);
  if (end !== -1) scan.at = scan.valueEnd = end;
}

/** `=begin` and `__END__` count only at the very start of a line. */
function stepOverLineDirective(scan: Scan, start: number): void {
  const { source } = scan;
  if (matchEnd(DATA_START, source, start) !== -1) {
    scan.textFrom(start);
    scan.at = source.length;
  } else if (matchEnd(DOCUMENT_START, source, start) !== -1) {
    const end = matchEnd(DOCUMENT_END, source, start);
    if (end === -1) throw new SourceError('this =begin has no =end', start);
    addComment(scan, 'document', start, lineEnd(source, end));
  }
}

function addComment(scan: Scan, kind: 'comment' | 'document', start: number, end: number): void {
  scan.regions.push({ kind, start, end });
  scan.textFrom(start);
  scan.codeFrom(end);
  scan.at = scan.commentEnd = end;
}
