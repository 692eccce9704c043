import { SourceError } from '../../../parsers/source-error';
import { UNESCAPES } from './escapes';

interface Located {
  readonly start: number;
  readonly line: number;
}

export interface CommentToken extends Located {
  readonly kind: 'comment';
  /** All that follows the `#`. */
  readonly text: string;
}

/** A keyword and the strings after it, joined. */
export interface Field extends Located {
  readonly kind: 'field';
  readonly keyword: string;
  /** It stands after `#~`. */
  readonly obsolete: boolean;
  /** It stands after `#|`. */
  readonly previous: boolean;
  text: string | undefined;
}

/** Turns bytes that were written as escapes into text, by the file's charset. */
export type DecodeBytes = (bytes: Buffer) => string | undefined;

const BLANKS = ' \t\f\v';
const PREFIX = /#(?:~\|?|\|)/y;
const KEYWORD = /msg(?:ctxt|id_plural|id|str(?:[ \t]*\[[ \t]*\d+[ \t]*\])?)(?![\w[])/y;
const PLAIN_TEXT = /[^"\\\n\0]*/y;
const ANY_TEXT = /[^"\\\n]*/y;
const ESCAPE = /((?:\\(?:[0-7]{1,3}|x[\da-fA-F]+))+)|\\(.)/gs;
const CONFLICT_MARK = /^(?:<{7}|={7}|>{7}|\|{7})/;

/** Gives `accept` each comment and field of a PO file. Throws `SourceError`. */
export function scan(
  text: string,
  decodeBytes: DecodeBytes,
  accept: (token: CommentToken | Field) => void,
  allowsNul = false,
): void {
  let field: Field | undefined;
  let line = 1;
  let obsolete = false;
  let previous = false;
  const endField = () => {
    if (field) accept(field);
    field = undefined;
  };
  for (let at = 0; at < text.length; ) {
    const start = at;
    const character = text.charAt(at++);
    if (character === '\n') {
      line++;
      obsolete = previous = false;
    } else if (character === '"') {
      if (!field) throw new SourceError('this string has no keyword before it', start);
      if (field.obsolete !== obsolete || field.previous !== previous) {
        throw new SourceError(`this line is not marked as its ${field.keyword} is`, start);
      }
      at = endOfString(text, start, allowsNul ? ANY_TEXT : PLAIN_TEXT);
      field.text = (field.text ?? '') + unescaped(text.slice(start + 1, at - 1), start, decodeBytes);
    } else if (character === '#' && endOf(PREFIX, text, start) > start) {
      at = PREFIX.lastIndex;
      obsolete ||= text[start + 1] === '~';
      previous ||= text[at - 1] === '|';
    } else if (character === '#') {
      endField();
      at = endOfLine(text, start);
      accept({ kind: 'comment', text: text.slice(start + 1, at), start, line });
    } else if (!BLANKS.includes(character)) {
      endField();
      at = endOf(KEYWORD, text, start);
      if (at === start) throw unexpected(text, start);
      field = {
        kind: 'field',
        keyword: text.slice(start, at),
        obsolete,
        previous,
        text: undefined,
        start,
        line,
      };
    }
  }
  endField();
}

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function endOfLine(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end === -1 ? text.length : end;
}

function endOfString(text: string, start: number, plain: RegExp): number {
  let at = endOf(plain, text, start + 1);
  while (text[at] === '\\' && text[at + 1] !== '\n' && at + 1 < text.length) at = endOf(plain, text, at + 2);
  // It would end the string in an MO file.
  if (text[at] === '\0') throw new SourceError('a string cannot hold a NUL character', at);
  if (text[at] !== '"') throw new SourceError('this string is not closed on its line', start);
  return at + 1;
}

function unescaped(raw: string, start: number, decodeBytes: DecodeBytes): string {
  if (!raw.includes('\\')) return raw;
  return raw.replace(ESCAPE, (all, numbers: string | undefined, letter: string, index: number) => {
    const bytes = numbers?.split('\\').slice(1).map(byteOf);
    const text = bytes ? !bytes.includes(0) && decodeBytes(Buffer.from(bytes)) : UNESCAPES.get(letter);
    if (!text) throw new SourceError(`${all} is not a valid escape`, start + 1 + index);
    return text;
  });
}

function byteOf(digits: string): number {
  return digits.startsWith('x')
    ? Number.parseInt(digits.slice(1).slice(-2), 16)
    : Number.parseInt(digits, 8) % 256;
}

function unexpected(text: string, start: number): SourceError {
  const rest = text.slice(start, start + 30);
  if (CONFLICT_MARK.test(rest)) return new SourceError('a merge conflict is not resolved', start);
  return new SourceError(`expected a keyword, a string or a comment, not "${rest.split(/\s/)[0]}"`, start);
}
