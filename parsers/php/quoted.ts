/** Where PHP's strings end, and what code they hold. */
import { isWordAt, matchAt } from '../ruby/characters';
import { SourceError } from '../source-error';
import type { Group, Quoted } from './tokens';

/** What a string needs of the lexer: its position, and a way to read the code in `{$…}`. */
interface Lexer {
  readonly source: string;
  at: number;
  group(): Group;
}

const HEREDOC_OPENER = /<<<[ \t]*(["']?)([A-Za-z_\x80-\uffff][\w\x80-\uffff]*)\1(?=\n)/y;
const INTERPOLATION = String.raw`\{\$|\$[{A-Za-z_\x80-\uffff]`;

/** What matters inside each kind of string: an escape, an interpolation, or a place where it may end. */
const STOPS = {
  "'": /\\[\\']|'/g,
  '"': new RegExp(String.raw`\\.|${INTERPOLATION}|"`, 'g'),
  '`': new RegExp(String.raw`\\.|${INTERPOLATION}|\x60`, 'g'),
  heredoc: new RegExp(String.raw`\\.|${INTERPOLATION}|\n[ \t]*`, 'g'),
  nowdoc: /\n[ \t]*/g,
};

/** Reads the string that starts where the lexer is, if one does. */
export function readQuoted(lexer: Lexer): Quoted | undefined {
  const { source, at } = lexer;
  const prefix = source[at] === 'b' || source[at] === 'B' ? 1 : 0;
  const char = source[at + prefix];
  if (char === "'" || char === '"' || char === '`') return readBody(lexer, char, at + prefix + 1, '');
  const opener = char === '<' && matchAt(HEREDOC_OPENER, source, at + prefix);
  if (!opener) return undefined;
  const style = opener[1] === "'" ? 'nowdoc' : 'heredoc';
  return readBody(lexer, style, HEREDOC_OPENER.lastIndex, opener[2] as string);
}

/** For a heredoc, `from` is the line break after its opener, as the very next line may close it. */
function readBody(lexer: Lexer, style: Quoted['style'], from: number, label: string): Quoted {
  const { source, at: start } = lexer;
  const fields: Group[] = [];
  let interpolates = false;
  lexer.at = from;
  for (;;) {
    const stop = matchAt(STOPS[style], source, lexer.at);
    if (!stop) throw new SourceError(`this ${label ? style : 'string'} is never closed`, start);
    const mark = stop[0];
    lexer.at = stop.index + mark.length;
    if (mark === style || (mark[0] === '\n' && isLabelAt(source, lexer.at, label))) {
      lexer.at += label.length;
      const body = source.slice(label ? from + 1 : from, stop.index);
      return {
        kind: 'string',
        style,
        body,
        indent: mark.length - 1,
        interpolates,
        fields,
        start,
        end: lexer.at,
      };
    }
    interpolates ||= mark[0] === '$' || mark[0] === '{';
    if (mark === '{$' || mark === '${') {
      lexer.at = stop.index + mark.indexOf('{');
      fields.push(lexer.group());
    }
  }
}

function isLabelAt(source: string, index: number, label: string): boolean {
  return source.startsWith(label, index) && !isWordAt(source, index + label.length);
}
