import { type Token, tokenAt } from '../expression/token';

/** Neither Swig nor Volt has escapes such as `\n`: both look the backslash up with the letter. */
const ESCAPE = /\\(["'\\])/g;

/** The first token at or after `from`. */
export function swigTokenAt(source: string, from: number): Token | undefined {
  return tokenAt(source, from, (body) => body.replace(ESCAPE, '$1'));
}
