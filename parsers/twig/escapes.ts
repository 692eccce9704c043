import { isUtf8 } from 'node:buffer';

const ESCAPE = /((?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+)|\\(.)/gs;
const CONTROLS: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
/** Stands for bytes that are no text. They are a fault only in a message, and there the engine warns of this. */
const NOT_UNICODE = '\udc80';

/** PHP's `stripcslashes`, which Twig applies in both kinds of quote. */
export function resolveEscapes(body: string): string {
  return body.replace(ESCAPE, (_, bytes: string | undefined, character: string) =>
    bytes ? decodeBytes(bytes) : (CONTROLS[character] ?? character),
  );
}

function decodeBytes(written: string): string {
  const codeOf = (digits: string) =>
    digits.startsWith('x') ? Number.parseInt(digits.slice(1), 16) : Number.parseInt(digits, 8);
  const bytes = Buffer.from(written.slice(1).split('\\').map(codeOf));
  return isUtf8(bytes) ? bytes.toString() : NOT_UNICODE;
}
