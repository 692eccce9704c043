import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { usualRuleOf } from '../../src/catalog/plurals/usual';
import { entry } from './entries';

export const catalog = (locale, ...entries) => ({
  locale,
  sourceLocale: 'en',
  rule: usualRuleOf(locale),
  entries,
});

export const text = (context, msgid, translation = '', more = {}) =>
  entry({ context, msgid, translations: [translation], ...more });

export const plural = (context, msgid, many, translations, more = {}) =>
  entry({ context, msgid, plural: many, translations, ...more });

export function create(format, catalogs, options = {}) {
  const warnings = [];
  const bytes = format.create(catalogs, { name: 'de', warn: (one) => warnings.push(one), ...options });
  return { bytes, warnings };
}

export function open(format, content, options = {}) {
  const warnings = [];
  const input = { bytes: Buffer.from(content), name: 'de', warn: (one) => warnings.push(one), ...options };
  return { ...format.open(input), warnings };
}

/** The diagnostic with which a file is refused. */
export function refusal(format, content) {
  try {
    return open(format, content);
  } catch (thrown) {
    return thrown.diagnostic ?? thrown;
  }
}

/** Each entry as its context, msgid and translations. */
export const brief = ({ entries }) => entries.map((one) => [one.context, one.msgid, ...one.translations]);

export const withoutLines = ({ entries }) => entries.map(({ line, ...rest }) => rest);

export const partsOf = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strFromU8(part)]));

export const zipped = (parts) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))));

/** Texts that a spreadsheet would run, or save as something else. */
export const LOOKALIKES = [
  ...[
    '=1+1',
    '+49 30',
    '-x',
    '@home',
    "'=1",
    "'tis",
    '007',
    '1e3',
    '1,000',
    '1.50',
    '50%',
    '$5',
    '(5)',
    '12',
  ],
  ...['1/2', '2024-01-02', 'Jan 5', '5 March 2024', '12:30', '3 PM', 'TRUE', 'false', '#N/A'],
  ...['12345678901234567890', ' 7', '1 1/2', '.5', '-0'],
];

const PIECE = fc.oneof(
  fc.constantFrom(...LOOKALIKES),
  fc.constantFrom(...'",;|\t\n\r \'\\<>&\0\x1b\u00a0\u2028\ufeff\uffff', '\r\n', ']]>', '""', '__proto__'),
  fc.constantFrom(
    '_x000D_',
    '_x0041',
    '_xA_',
    '_x005F_',
    '.one',
    '.other',
    '["a"]',
    'key',
    'Fähre',
    '渡し',
    '🚢',
  ),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 3 }),
);

export const ANY_TEXT = fc.array(PIECE, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''));
