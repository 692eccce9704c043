const ESCAPE =
  /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([0-3][0-7]{0,2}|[4-7][0-7]?)|(.))/gs;

const NAMED: Readonly<Record<string, string>> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  // A backslash before a line end continues the line.
  '\n': '',
  '\u2028': '',
  '\u2029': '',
};

/**
 * The value of the text between a string's quotes. SWC's own value will not do: it gives a lone
 * surrogate as six characters, which cannot be told from an escaped backslash.
 */
export function resolveEscapes(raw: string): string {
  if (!raw.includes('\\')) return raw;
  return raw.replace(
    ESCAPE,
    (all, braced?: string, unit?: string, byte?: string, octal?: string, other = '') => {
      const hex = braced ?? unit ?? byte;
      if (hex !== undefined) {
        const code = Number.parseInt(hex, 16);
        return code > 0x10ffff ? all : String.fromCodePoint(code);
      }
      return octal === undefined ? (NAMED[other] ?? other) : String.fromCharCode(Number.parseInt(octal, 8));
    },
  );
}
