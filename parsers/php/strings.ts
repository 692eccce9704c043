/** What PHP's strings mean. */
import { SourceError } from '../source-error';
import { DYNAMIC, INTERPOLATED, literalWithLineEnds, type Value } from '../syntax';
import type { Quoted } from './tokens';

const ESCAPE = /\\(?:x[\dA-Fa-f]{1,2}|[0-7]{1,3}|u\{[^}]{0,40}\}?|[nrtvef\\$"])/g;
const SIMPLE: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' };
const ONE_VARIABLE = /^(?:\$[\w[\]>$-]+|\{\$[^{}]*\}|\$\{[^{}]*\})$/;

/** A byte above 127 is first written as a lone surrogate. One that is no part of UTF-8 stays so. */
const BYTE_MARK = 0xdc00;
const MARKED_BYTES = /[\udc80-\udcff]+/gu;

export function stringValue(token: Quoted): Value {
  if (token.style === '`') return DYNAMIC;
  if (token.interpolates) return ONE_VARIABLE.test(token.body) ? DYNAMIC : INTERPOLATED;
  return literalWithLineEnds(textOf(token), token.start, token.body);
}

function textOf({ style, body, indent, start }: Quoted): string {
  const text = indent > 0 ? body.replace(/(?<=^|\n)[ \t]+/g, (blanks) => blanks.slice(indent)) : body;
  if (style === 'nowdoc' || !text.includes('\\')) return text;
  if (style === "'") return text.replace(/\\([\\'])/g, '$1');
  const decode = (escaped: string) =>
    escaped === '\\"' && style !== '"' ? escaped : decoded(escaped, start);
  return text.replace(ESCAPE, decode).replace(MARKED_BYTES, asUtf8);
}

function decoded(escaped: string, start: number): string {
  const letter = escaped.charAt(1);
  if (letter === 'u') return codePoint(escaped, start);
  if (!/[x\d]/.test(letter)) return SIMPLE[letter] ?? letter;
  const byte =
    letter === 'x' ? Number.parseInt(escaped.slice(2), 16) : Number.parseInt(escaped.slice(1), 8) % 256;
  return String.fromCharCode(byte < 0x80 ? byte : BYTE_MARK + byte);
}

function codePoint(escaped: string, start: number): string {
  const code = Number.parseInt(/^\\u\{([\dA-Fa-f]+)\}$/.exec(escaped)?.[1] ?? '', 16);
  if (code <= 0x10ffff) return String.fromCodePoint(code);
  throw new SourceError('this string has a \\u{…} that names no character', start);
}

function asUtf8(marked: string): string {
  const bytes = Buffer.from(Array.from(marked, (mark) => mark.charCodeAt(0) - BYTE_MARK));
  const text = bytes.toString();
  return bytes.equals(Buffer.from(text)) ? text : marked;
}
