/** What Psych, Ruby's YAML library, takes a scalar for. It follows YAML 1.1, with quirks of its own. */

export type PsychType = 'string' | 'number' | 'symbol' | 'boolean' | 'null' | 'date';

const NULL = /^(?:|~|null)$/i;
const BOOLEAN = /^(?:yes|true|on|no|false|off)$/i;
const SYMBOL = /^:[^\n]+$/;

const DATE = /^(\d{4})-(\d\d?)-(\d\d?)$/;
const TIME =
  /^-?\d{4}-(\d\d?)-(\d\d?)(?:[Tt]| +)(\d\d?):(\d\d):(\d\d)(?:\.\d*)?(?: *(?:Z|[-+]\d\d?:?(?:\d\d)?))?$/;

const NUMBERS = [
  /^[-+]?(?:0|[1-9](?:[,_]?\d)*)$/,
  /^[-+]?0(?:b[01_,]+|[0-7_,]+|x[\da-fA-F_,]+)$/,
  /^[-+]?(?:\d[\d_,]*\.\d*|\.\d+)(?:[eE][-+]\d+)?$/,
  /^(?:[-+]?\.inf|\.nan)$/i,
  // Base 60.
  /^[-+]?\d[\d_]*(?::[0-5]?\d){1,2}(?:\.[\d_]*)?$/,
];

/** The type of a scalar that is written without quotes or a tag. A time counts as a date. */
export function psychType(plain: string): PsychType {
  if (NULL.test(plain)) return 'null';
  if (BOOLEAN.test(plain)) return 'boolean';
  if (SYMBOL.test(plain)) return 'symbol';
  if (isDate(plain) || isTime(plain)) return 'date';
  return NUMBERS.some((number) => number.test(plain)) ? 'number' : 'string';
}

/** The name of a symbol, which is written `:name` or `:"name"`. */
export function symbolName(plain: string): string {
  return /^:(["']):?(.*)\1/.exec(plain)?.[2] ?? plain.slice(1);
}

/** A day that the calendar lacks stays a string. */
function isDate(plain: string): boolean {
  const [, year, month = 0, day = 0] = DATE.exec(plain)?.map(Number) ?? [];
  if (year === undefined) return false;
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

/** In a time, 31 February is a day in March. */
function isTime(plain: string): boolean {
  const [, month = 0, day = 0, hour = 0, minute = 0, second = 0] = TIME.exec(plain)?.map(Number) ?? [];
  const isOnClock = hour < 24 ? minute < 60 && second <= 60 : hour === 24 && minute + second === 0;
  return month >= 1 && month <= 12 && day >= 1 && day <= 31 && isOnClock;
}
