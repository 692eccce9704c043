/** Writes what an attribute's code prints: its strings' text, and a mask for what only rendering can tell. */

import { codeEnd, tokensOf } from '../codegen/code';
import type { GeneratedCode } from '../codegen/generated-code';
import { LETTER } from '../inline-scripts/template-tags';
import { resolveEscapes } from '../javascript/escapes';
import { matchAt } from '../ruby/characters';
import type { Span } from '../syntax';
import { withoutInterpolations } from './jade';
import type { Variant } from './lexer';
import type { Token } from './tokens';

const ESCAPE = /\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[\s\S])/;
const MARK = new RegExp(`${ESCAPE.source}|[&<>"]|\\$\\{|${LETTER}+`, 'g');
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** With one of these outside brackets, the value is more than a sum of its parts. */
const CHOICE = /^[?|&=<>]$/;

export function writeValue(html: GeneratedCode, { body, mustEscape }: Token, variant: Variant): void {
  const written = html.source.slice(body.start, body.end);
  const code = variant === 'jade' ? withoutInterpolations(written, LETTER) : written;
  const { tokens } = tokensOf(code, 0, '');
  const textOf = (token: Span | undefined) => (token ? code.slice(token.start, token.end) : '+');
  const isSum = !tokens.some((token) => CHOICE.test(textOf(token)));
  for (const [index, token] of tokens.entries()) {
    const isString = /^['"`]/.test(textOf(token)) && textOf(tokens[index - 1]) === '+';
    if (isSum && isString) writeString(html, textOf(token), body.start + token.start, mustEscape === true);
    else if (textOf(token) !== '+') html.write(LETTER, body.start + token.start);
  }
}

function writeString(html: GeneratedCode, string: string, offset: number, escapes: boolean): void {
  const printed = (text: string) => (escapes ? (ENTITIES[text] ?? text) : text);
  const content = string.slice(0, -1);
  let from = 1;
  for (let mark = matchAt(MARK, content, from); mark; mark = matchAt(MARK, content, from)) {
    const { 0: text, index } = mark;
    const interpolates = text === '${' && string.startsWith('`');
    html.copy({ start: offset + from, end: offset + index });
    html.write(interpolates ? LETTER : printed(resolveEscapes(text)));
    from = interpolates ? codeEnd({ source: string }, index + 2, '}') + 1 : index + text.length;
  }
  html.copy({ start: offset + from, end: offset + content.length });
}
