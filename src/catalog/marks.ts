/** Names of messages that are short enough for an address, and can be written in characters that nobody sees. */

/** Unicode's four invisible operators. Unlike the zero-width joiners, they change neither letters nor line breaks. */
const DIGITS = '\u2061\u2062\u2063\u2064';
const OPENER = '\u2060';

/** Twelve hexadecimal digits for the message and four for its catalog, at two marks each. */
export const MARK = /\u2060[\u2061-\u2064]{32}/g;

/** The name of the message with this key. It is two 32-bit hashes of the FNV kind, and guards no secret. */
export function idOf(key: string): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < key.length; at++) {
    a = Math.imul(a ^ key.charCodeAt(at), 0x01000193);
    b = Math.imul(b ^ key.charCodeAt(at), 0x5bd1e995) ^ (b >>> 15);
  }
  const hex = (word: number) => ((word ^ (word >>> 24)) & 0xffffff).toString(16).padStart(6, '0');
  return hex(a) + hex(b);
}

/** A bundle of texts with keys does not know their files, and so names no domain. */
export function catalogTag({ locale, domain = '' }: { locale: string; domain?: string }): string {
  return idOf(`${locale}/${domain}`).slice(-4);
}

/** `name` is a catalog's tag and a message's id. */
export function markOf(name: string): string {
  return (
    OPENER +
    name.replace(
      /./g,
      (hex) => DIGITS.charAt(Number.parseInt(hex, 16) >> 2) + DIGITS.charAt(Number.parseInt(hex, 16) & 3),
    )
  );
}

/** gettext wants a final newline to stay final. */
export function withMark(text: string, mark: string): string {
  return text.replace(/\n*$/, (end) => mark + end);
}

export function nameIn(mark: string): string {
  return mark
    .slice(1)
    .replace(/../g, (pair) =>
      (DIGITS.indexOf(pair.charAt(0)) * 4 + DIGITS.indexOf(pair.charAt(1))).toString(16),
    );
}
