import { GeneratedCode } from '../codegen/generated-code';

/** The head and the tail of a `data:` address or an SVG path. Neither has a bracket, a quote or a line break. */
const BULK = /(;base64,[\w+/=]{100})[\w+/=]+|(\b(?:d|points)=["'][\w ,.+-]{100})[\w ,.+-]+/g;

/** The template without those tails, the only values that real pages make too long for the lexer. */
export function withoutBulk(source: string): GeneratedCode {
  const short = new GeneratedCode(source);
  let from = 0;
  for (const { 0: whole, 1: address, 2: path, index } of source.matchAll(BULK)) {
    short.copy({ start: from, end: index + (address ?? path ?? '').length });
    from = index + whole.length;
  }
  return short.copy({ start: from, end: source.length });
}
