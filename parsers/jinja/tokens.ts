import { type Token, tokenAt } from '../expression/token';
import { stringValue } from '../python/strings';

const ESCAPE = /\\(.)/gsu;

/** The first token at or after `from`. */
export function jinjaTokenAt(source: string, from: number): Token | undefined {
  return tokenAt(source, from, decode);
}

function decode(body: string, start: number): string {
  if (!body.includes('\\')) return body;
  const written = {
    prefix: 'u',
    body: body.replace(ESCAPE, spelledInAscii),
    bodyStart: start + 1,
    fields: [],
  };
  const value = stringValue([{ ...written, kind: 'string', start, end: start + body.length + 2 }]);
  return value.kind === 'literal' ? value.text : body;
}

/** Jinja escapes what is not ASCII before it decodes a string, so `\é` comes out as `\xe9`. */
function spelledInAscii(written: string, character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x80) return written;
  const [letter, digits] = code < 0x100 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 8];
  return `\\\\${letter}${code.toString(16).padStart(digits, '0')}`;
}
