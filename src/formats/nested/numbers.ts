import type { Value } from '../../catalog/keyed/leaf';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;

/** A null, boolean or number. A value may come from a comment in a PO file, so its source is not trusted. */
export function isJsonValue({ type, source }: Value): boolean {
  if (type === 'boolean') return source === 'true' || source === 'false';
  return type === 'null' || (type === 'number' && JSON_NUMBER.test(source));
}

/** A number of Ruby's or Psych's as JSON has it. Nothing if JSON has no such number. */
export function jsonNumber(written: string): string | undefined {
  const digits = written.replace(/^[-+]|[_,]/g, '');
  const sign = written.startsWith('-') ? '-' : '';
  const whole = digits.replace(/^0(?=\d)/, '0o');
  if (/^(?:0|[1-9]\d*|0b[01]+|0o[0-7]+|0x[\da-f]+)$/i.test(whole)) return sign + BigInt(whole);
  // Psych counts the first part as hours, even of two.
  const number = digits.includes(':')
    ? (sign + digits).split(':').reduce((sum, part, at) => sum + Number(part) * 60 ** (2 - at), 0)
    : Number(sign + digits);
  if (!Number.isFinite(number)) return undefined;
  return /^-?\d+$/.test(String(number)) && /[.e]/i.test(digits) ? `${number}.0` : String(number);
}
