/** What becomes of the blanks, line breaks and escapes in a message. */
import { resolveEscapes } from '../escapes';

/** As in React, an element's text loses the spaces that touch a line break, and its lines are joined. */
export function jsxText(text: string): string {
  const lines = text.replaceAll('\t', ' ').split(/\r\n?|\n/);
  const last = lines.length - 1;
  return lines
    .map((line, index) => (index > 0 ? line.replace(/^ +/, '') : line))
    .map((line, index) => (index < last ? line.replace(/(?<! ) +$/, '') : line))
    .filter((line) => line !== '')
    .join(' ');
}

/** Lingui 4 resolves the escapes of a template's text only if one of them is a character's code. */
export function templateText(written: string, major: number): string {
  if (major > 4) return resolveEscapes(written);
  const hasCode = /\\(?:u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2})/.test(written);
  return (hasCode ? resolveEscapes(written) : written).replaceAll('\\`', '`');
}

/** Lingui 4 joins a line that ends in a backslash to the next, and drops indentation. */
export function jsMessageIn4(message: string): string {
  return message
    .replace(/(?:\\\n)+\s+/g, ' ')
    .replace(/[\r\n]\s+/g, '\n')
    .trim();
}

/** Lingui 4 tidies the finished message, in which `\n` and `\s` stand for a line break and a space. */
export function jsxMessageIn4(message: string): string {
  return message
    .replace(/(?<=[>}])[\r\n]\s*|[\r\n]\s*(?=[<{])/g, '')
    .replace(/\s+/g, (blanks) => (/[\r\n]/.test(blanks) ? ' ' : blanks))
    .replaceAll('\\n', '\n')
    .replaceAll('\\s', ' ')
    .replace(/(?<=\{)\s+|(?<!\s)\s+(?=\})/g, '')
    .trim();
}
