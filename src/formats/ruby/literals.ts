/** The values that Ruby spells without running anything. */
import type { Layout, Quoted } from '../../../parsers/ruby/layout';
import { stringValue, wordValues } from '../../../parsers/ruby/literal-text';
import { type Token, textOf } from '../../../parsers/ruby/tokens';
import { SourceError } from '../../../parsers/source-error';
import type { Value } from '../../../parsers/syntax';
import { jsonNumber } from '../nested/numbers';
import { type Data, NULL, nonText, type Scalar } from '../nested/tree';

const DIGITS = String.raw`\d+(?:_\d+)*`;
const NUMBER = new RegExp(
  String.raw`^[-+]?(?:0x[\da-f_]+|0b[01_]+|0o[0-7_]+|${DIGITS}(?:\.${DIGITS})?(?:e[-+]?${DIGITS})?)$`,
  'i',
);

export function notLiteral(start: number): SourceError {
  return new SourceError('this is code, and potsmith reads only a hash of literal values', start);
}

/** A scalar, or a list such as `%w[a b]`. Throws `SourceError`. */
export function literalOf(layout: Layout, tokens: readonly [Token, ...Token[]]): Data<never> {
  const [first, second] = tokens;
  // Strings that stand side by side are one.
  const strings = tokens.filter((token): token is Quoted => token.kind === 'string');
  if (strings.length === tokens.length)
    return { kind: 'scalar', text: strings.map((one) => textFrom(stringValue(layout, one), one)).join('') };
  const written = layout.source.slice(first.start, tokens.at(-1)?.end);
  const number = NUMBER.test(written) ? jsonNumber(written) : undefined;
  if (number) return nonText('number', number);
  if (second) throw notLiteral(first.kind === 'word' ? first.start : second.start);
  if (first.kind === 'words' || first.kind === 'other') return quotedOf(layout, first, written);
  if (written === 'nil') return NULL;
  if (written === 'true' || written === 'false') return nonText('boolean', written);
  if (first.kind === 'word' && textOf(first).startsWith(':')) return nonText('symbol', written.slice(1));
  throw notLiteral(first.start);
}

function quotedOf(layout: Layout, quoted: Quoted, written: string): Data<never> {
  if (/^(?::|%s)/.test(written)) return nonText('symbol', textFrom(stringValue(layout, quoted), quoted));
  if (!/^%[wi]/i.test(written)) throw notLiteral(quoted.start);
  const items = wordValues(layout, quoted).map((value): Scalar => {
    const text = textFrom(value, quoted);
    return quoted.kind === 'words' ? { kind: 'scalar', text } : nonText('symbol', text);
  });
  return { kind: 'list', members: new Map(items.map((data, at) => [at, { data, start: quoted.start }])) };
}

function textFrom(value: Value, { start, interpolations }: Quoted): string {
  if (value.kind !== 'literal') throw notLiteral(interpolations[0]?.start ?? start);
  if (!value.text.isWellFormed()) throw new SourceError('the escapes in this string are not UTF-8', start);
  return value.text;
}
