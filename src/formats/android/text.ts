/** What aapt2 makes of a string's characters, once XML has been decoded, and the way back. */
import type { XmlElement } from '@rgrove/parse-xml';
import type { XmlFile } from '../xml/document';
import { isTag, joined, type Piece, piecesOf, written } from '../xml/pieces';
import { escaped } from '../xml/write';

export const TAGS = 'android-tags';
/** The string spells astral characters as pairs of escapes, as old phones need. Some aapt2 builds drop those. */
export const PAIRS = 'android-surrogates';

const TOKEN = /\\u.{0,4}|\\.?|["']|[ \t-\r]+|[^\\"' \t-\r]+/gsu;
const BLANK = /^[ \t-\r]/;
const CONTROLS = new Map([
  ['\\n', '\n'],
  ['\\t', '\t'],
]);
const SHORT: Readonly<Record<string, string>> = { '\n': '\\n', '\t': '\\t' };

/** A tag with a prefix, as `<xliff:g>` has, only fences its text. */
const isStyle = (piece: Piece) => isTag(piece) && !piece.name.includes(':');

/** Throws `Failure`. */
export function readText(element: XmlElement, { failure }: XmlFile): Piece[] {
  const pieces = piecesOf(element);
  let [isQuoted, isAfterBlank] = [false, false];
  const characters = (token: string) => {
    const wasAfterBlank = isAfterBlank;
    isAfterBlank = !isQuoted && BLANK.test(token);
    if (isAfterBlank) return wasAfterBlank ? '' : ' ';
    if (token === '"') isQuoted = !isQuoted;
    if (token === "'" && !isQuoted)
      throw failure(element.start, {
        code: 'syntax',
        message: 'this string has an apostrophe outside quotes',
        remedy: "write \\'",
      });
    if (!token.startsWith('\\u'))
      return token === '"' ? '' : (CONTROLS.get(token) ?? token.replace(/^\\/, ''));
    if (/^\\u[\da-fA-F]*$/.test(token)) return String.fromCharCode(Number.parseInt(`0${token.slice(2)}`, 16));
    throw failure(element.start, { code: 'syntax', message: '\\u needs four hexadecimal digits' });
  };
  return joined(
    (pieces.some(isStyle) ? pieces : trimmed(pieces)).map((piece) => {
      if (isStyle(piece)) [isQuoted, isAfterBlank] = [false, false];
      return isTag(piece) ? piece : piece.replace(TOKEN, characters);
    }),
  );
}

function trimmed(pieces: readonly Piece[]): Piece[] {
  const [first, last] = [pieces.findIndex((one) => !isTag(one)), pieces.findLastIndex((one) => !isTag(one))];
  return pieces.map((piece, at) => {
    if (isTag(piece)) return piece;
    const text = at === first ? piece.replace(/^[ \t-\r]+/, '') : piece;
    return at === last ? text.replace(/(?<![ \t-\r])[ \t-\r]+$/, '') : text;
  });
}

export function hasEscapedPair({ text }: XmlElement): boolean {
  return /\\u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F]/.test(text);
}

/** The XML of a string that aapt2 reads as these pieces. */
export function writeText(pieces: readonly Piece[], inPairs: boolean): string {
  const unseen = inPairs ? /[\p{Cc}\uFFFE\uFFFF\u{10000}-\u{10FFFF}]/gu : /[\p{Cc}\uFFFE\uFFFF]/gu;
  let piecesLeft = pieces.filter((piece) => !isTag(piece)).length;
  let before: string | undefined;
  return written(pieces, (text) => {
    let result = text.replace(/[\\'"]/g, '\\$&').replace(unseen, (one) => SHORT[one] ?? unicodeEscapes(one));
    // A space is kept only between other characters, and a first @ or ? would make a reference.
    result = result.replace(/(?<= ) /g, '\\u0020');
    if (before === undefined) result = result.replace(/^[@?]/, '\\$&');
    if (before === undefined || before.endsWith(' ')) result = result.replace(/^ /, '\\u0020');
    if (--piecesLeft === 0) result = result.replace(/ $/, '\\u0020');
    before = text;
    return escaped(result);
  });
}

function unicodeEscapes(character: string): string {
  return character.replace(
    /./gs,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
  );
}

/** aapt2 refuses a string with several placeholders that are not all numbered, unless it is `formatted="false"`. */
export function hasLoosePlaceholders(text: string): boolean {
  const placeholders = (text.match(/%(?:[%n]|\d+\$)?/g) ?? []).filter((one) => !/^%[%n]$/.test(one));
  return placeholders.length > 1 && placeholders.includes('%');
}
