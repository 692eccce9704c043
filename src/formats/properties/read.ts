/** The syntax of `java.util.Properties.load`. */
import type { TextFile } from '../text-file';

export interface Property {
  readonly key: string;
  readonly text: string;
  readonly notes: readonly string[];
  readonly start: number;
  /** What stands between the key and the value. */
  readonly separator: string;
  readonly valueStart: number;
  readonly end: number;
}

const CONTINUATION = /\\(?:\n[ \t\f]*|$)/y;
const BLANKS = /[ \t\f]*/y;
const ESCAPE = /\\(?:u(.{0,4})|(.))/gs;
const CONTROLS: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

/** In the file's order, repeated keys too. `mark` is what Java sees before the text. Throws `Failure`. */
export function readProperties(file: TextFile, mark = ''): Property[] {
  const { text } = file;
  const properties: Property[] = [];
  let notes: string[] = [];
  for (let at = 0; at < text.length; at++) {
    const isMarked = at === 0 && mark !== '';
    const start = isMarked ? 0 : afterBlanks(text, at);
    if (isMarked || !'#!\n'.includes(text[start] ?? '\n')) {
      const property = propertyAt(file, start, isMarked ? mark : '', notes);
      properties.push(property);
      [at, notes] = [property.end, []];
      continue;
    }
    at = file.lines.endOf(file.lines.lineAt(start));
    const note = text
      .slice(start, at)
      .replace(/^[#!]+/, '')
      .trim();
    // A blank line parts a comment from the key below it.
    if (at === start) notes = [];
    else if (note !== '') notes.push(note);
  }
  return properties;
}

function propertyAt(file: TextFile, start: number, mark: string, notes: readonly string[]): Property {
  const { text } = file;
  const keyEnd = endOfRun(text, start, '=: \t\f\n');
  const gapEnd = afterBlanks(text, keyEnd);
  const valueStart = '=:'.includes(text[gapEnd] ?? '\n') ? afterBlanks(text, gapEnd + 1) : gapEnd;
  const end = endOfRun(text, valueStart, '\n');
  const [key, value] = [mark + unescaped(file, start, keyEnd), unescaped(file, valueStart, end)];
  return { key, text: value, notes, start, separator: text.slice(keyEnd, valueStart), valueStart, end };
}

function after(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

function afterBlanks(text: string, from: number): number {
  for (let at = from; ; ) {
    const next = after(CONTINUATION, text, after(BLANKS, text, at));
    if (next === at) return at;
    at = next;
  }
}

/** Where the first of `stops` is that no backslash escapes. */
function endOfRun(text: string, from: number, stops: string): number {
  let at = from;
  while (at < text.length && !stops.includes(text.charAt(at)))
    at = text[at] === '\\' ? Math.max(after(CONTINUATION, text, at), at + 2) : at + 1;
  return Math.min(at, text.length);
}

/** Lines are joined first, as one may end in the middle of a `\u` escape. */
function unescaped({ text, failure }: TextFile, start: number, end: number): string {
  const line = text.slice(start, end).replace(/\\(?:\n[ \t\f]*|$)|(\\.)/gs, '$1');
  return line.replace(ESCAPE, (whole, digits: string | undefined, other: string) => {
    if (digits === undefined) return CONTROLS[other] ?? other;
    if (/^[\da-f]{4}$/i.test(digits)) return String.fromCharCode(Number.parseInt(digits, 16));
    throw failure(start + Math.max(0, text.slice(start, end).indexOf(whole)), {
      code: 'syntax',
      message: '\\u needs four hexadecimal digits',
      remedy: 'write \\\\ for a backslash',
    });
  });
}
