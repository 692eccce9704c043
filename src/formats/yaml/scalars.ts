/** Scalars as Psych reads them, and spellings that it reads back as they were. */
import type { Scalar as ScalarNode } from 'yaml';
import { psychType } from '../../../parsers/yaml/psych';
import { load } from '../../../parsers/yaml/scalars';
import type { Value } from '../../catalog/keyed/leaf';
import { isJsonValue, jsonNumber } from '../nested/numbers';
import { NULL, nonText, type Scalar } from '../nested/tree';

/** Only an escape can stand for these. YAML 1.1 takes U+0085, U+2028 and U+2029 for line breaks. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\ufeff\ufffe\uffff]/u;
const ESCAPED = new RegExp(`["\\\\]|${UNPRINTABLE.source}`, 'gu');
const ESCAPES: Readonly<Record<string, string>> = { '"': '"', '\\': '\\', '\n': 'n', '\t': 't', '\r': 'r' };
const NOT_PLAIN = /^[\s\-?:,[\]{}#&*!|>'"%@`]|[\s:]$|: | #|^\.\.\./;
/** Other readers of YAML take more for a number, a date or a boolean than Psych does. */
const TYPED_ELSEWHERE = /^(?:[yn=]|<<|[+.]?\d[\d_,.:+\-eox]*|\d{4}-\d.*|[-+]?\.e[-+]\d+|0x[\da-f_]+)$/i;

export function readScalar(node: ScalarNode, written: string): Scalar {
  // The tag `!` alone leaves a quoted scalar a string.
  const isQuoted = node.tag === '!' && node.type !== 'PLAIN';
  const { type, text } = isQuoted ? { type: 'string', text: node.source ?? '' } : load(node);
  if (type === 'string')
    // As with any line break, the blanks beside these go.
    return {
      kind: 'scalar',
      text: /^["'].*[\u2028\u2029]/s.test(written) ? text.replace(/ ?([\u2028\u2029]) */g, '$1') : text,
    };
  if (type === 'null') return NULL;
  if (type === 'boolean') return nonText('boolean', String(/^(?:yes|true|on)$/i.test(text)));
  if (type === 'symbol') return nonText('symbol', text);
  const number = type === 'number' ? jsonNumber(text) : undefined;
  return number
    ? nonText('number', number)
    : nonText('other', type === 'object' ? `${node.tag} ${written}` : text);
}

export function holdsScalar({ text = '', value }: Scalar): boolean {
  if (!value) return text.isWellFormed();
  if (value.type === 'symbol') return value.source.isWellFormed();
  return value.type === 'other' ? /date|number/.test(psychType(value.source)) : isJsonValue(value);
}

/** On one line, and in the given style if that can hold it. */
export function spellScalar({ text = '', value }: Scalar, inFlow: boolean, style?: ScalarNode.Type): string {
  if (value) return spellValue(value, inFlow);
  if (style === 'QUOTE_DOUBLE' || UNPRINTABLE.test(text)) return doubleQuoted(text);
  if (style === 'QUOTE_SINGLE') return `'${text.replaceAll("'", "''")}'`;
  const isPlain =
    !NOT_PLAIN.test(text) &&
    !(inFlow && /[,[\]{}:?]/.test(text)) &&
    !TYPED_ELSEWHERE.test(text) &&
    psychType(text) === 'string';
  return isPlain ? text : doubleQuoted(text);
}

/** To Psych, even a quoted `<<` is a merge key. */
export function spellKey(name: string, inFlow: boolean): string {
  return name === '<<' ? '!!str "<<"' : spellScalar({ kind: 'scalar', text: name }, inFlow);
}

/** The header and the lines of a block scalar, unless the text needs escapes or has blanks at its ends. */
export function spellBlock(text: string, isFolded: boolean): { header: string; lines: string[] } | undefined {
  const body = text.replace(/\n$/, '');
  if (!/^\S/.test(body) || /\s$/.test(body) || UNPRINTABLE.test(body.replaceAll('\n', ''))) return undefined;
  const folds = isFolded && !body.includes('\n ');
  const lines = (folds ? body.replace(/\n+/g, '$&\n') : body).split('\n');
  return { header: (folds ? '>' : '|') + (body === text ? '-' : ''), lines };
}

function spellValue({ type, source }: Value, inFlow: boolean): string {
  if (type === 'null') return 'null';
  if (type === 'symbol')
    return !inFlow && /^[\w.-]+$/.test(source) ? `:${source}` : `!ruby/symbol ${doubleQuoted(source)}`;
  // Psych wants a point and a sign with an exponent.
  const [, whole, fraction = '.0', sign, power] = /^(-?\d+)(\.\d+)?e([-+]?)(\d+)$/i.exec(source) ?? [];
  return type === 'number' && whole ? `${whole}${fraction}e${sign || '+'}${power}` : source;
}

function doubleQuoted(text: string): string {
  const hex = (character: string) => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return `"${text.replace(ESCAPED, (character) => `\\${ESCAPES[character] ?? `u${hex(character)}`}`)}"`;
}
