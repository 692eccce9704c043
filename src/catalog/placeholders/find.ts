import type { Span } from '../../../parsers/syntax';
import type { Entry } from '../entry';
import { formatOf } from './flags';
import { ICU_CHOICE, withoutSelectors } from './icu';

/** A place in a text where the program puts a value. */
export interface Placeholder extends Span {
  readonly text: string;
  /** Equal for those that take the same value in the same way, such as a first `%s` and `%1$s`. */
  readonly key: string;
  /** It takes whichever value is next, so it cannot be moved past another. */
  readonly unnamed: boolean;
}

/** How to read a message and its translations, as far as its source text and flags tell. */
export interface Dialect {
  /** `%s` and `%d` take values. Not so in a date format, or under `no-…-format`. */
  readonly printf: boolean;
  /** `{}` takes a value. */
  readonly emptyBraces: boolean;
  /** Braces may hold the branches of an ICU choice, which are translated. */
  readonly icu: boolean;
  /** The runtime allows blanks in `%{ name }`. */
  readonly padded: boolean;
}

/** A blank is left out of the flags, and `-` needs a width: `100% sure` and `100%-os` are prose. */
const SPEC = /(?:[-+#0']{0,3}(?:[1-9]\d*|\*)|[+#0'])?(?:\.(?:\d+|\*))?(?:hh?|ll?|[zLq])?/.source;
const NAME = /[\w$][\w$.[\]-]*/.source;

/**
 * Catalogs often have no format flags, and one may serve several languages. So all the usual spellings
 * are looked for at once, and more leniently than the grammars in `formats/` would.
 */
const PLACEHOLDER = new RegExp(
  [
    '%%(?!\\{)',
    '%\\{(?<ruby>[^{}]*)\\}',
    `%${SPEC}<(?<typed>\\w+)>${SPEC}(?<typedAs>[A-Za-z])`,
    `%\\((?<python>[^()\\s]+)\\)${SPEC}(?<pythonAs>[A-Za-z]?)`,
    `%(?:(?<position>[1-9]\\d*)\\$)?${SPEC}(?<printfAs>[sdifuxXeEgGcojr@])`,
    '\\{\\{\\{?(?<mustache>[^{}]+)\\}\\}\\}?',
    `\\{(?<brace>${NAME})?(?:[:!][^{}]*|, *\\w+(?:,[^{}]*)?)?\\}`,
    ICU_CHOICE.source,
  ].join('|'),
  'g',
);

const OPENER = /[%{]/;
const DATE_FORMAT = /%-?[aAbBHImMpSyYZ](?![A-Za-z\d])/;
/** `%E2%80` and `%2F`. */
const PERCENT_ENCODED = /^%(?:\d[A-F]|[A-F][\dA-F](?![a-z]))/;
/** What a percent sign follows when it is a unit, as in `100%ig` or `%{share}%ig`. */
const AMOUNT = /[\d}]/;

export function dialectOf({ msgid, plural = '', flags, stickyFlags = [] }: Entry): Dialect {
  const source = `${msgid}\n${plural}`;
  const all = [...flags, ...stickyFlags];
  const isDisowned = all.some((flag) => /^no-(?!python-brace).+-format$/.test(flag));
  return {
    printf: formatOf(all) !== undefined || !(isDisowned || DATE_FORMAT.test(source)),
    emptyBraces: all.includes('python-brace-format'),
    icu: ICU_CHOICE.test(source),
    padded: source.includes('%{ '),
  };
}

export function mayHavePlaceholders({ msgid, plural = '', translations }: Entry): boolean {
  return OPENER.test(msgid) || OPENER.test(plural) || translations.some((text) => OPENER.test(text));
}

export function placeholdersIn(text: string, dialect: Dialect): Placeholder[] {
  const found: Placeholder[] = [];
  let unnamedCount = 0;
  for (const match of (dialect.icu ? withoutSelectors(text) : text).matchAll(PLACEHOLDER)) {
    const key = keyOf(match, dialect, unnamedCount + 1);
    if (key === undefined) continue;
    const { printfAs, position, brace } = match.groups ?? {};
    const unnamed = printfAs ? !position : brace === undefined && /^\{[:!}]/.test(match[0]);
    if (unnamed) unnamedCount++;
    found.push({ start: match.index, end: match.index + match[0].length, text: match[0], key, unnamed });
  }
  return found;
}

/** Nothing for what only looks like a placeholder. `next` is the number of the value that an unnamed one takes. */
function keyOf(match: RegExpExecArray, dialect: Dialect, next: number): string | undefined {
  const { ruby, typed, typedAs, python, pythonAs, position, printfAs, mustache, brace, icu } =
    match.groups ?? {};
  if (ruby !== undefined) return `%{${dialect.padded ? ruby.trim() : ruby}}`;
  if (typed) return `%<${typed}>${typeOf(typedAs)}`;
  if (python) return `%(${python})${typeOf(pythonAs)}`;
  if (printfAs)
    return dialect.printf && !isProse(match) ? `%${position ?? next}$${typeOf(printfAs)}` : undefined;
  if (mustache) return `{{${mustache.replace(/\s/g, '')}}}`;
  if (icu) return `{${icu}}`;
  if (brace) return `{${brace}}`;
  return dialect.emptyBraces && match[0] !== '%%' ? `{${next - 1}}` : undefined;
}

function typeOf(conversion = ''): string {
  return conversion === 'i' ? 'd' : conversion;
}

function isProse({ 0: text, index, input }: RegExpExecArray): boolean {
  const startsWord = /[a-z]/.test(input.charAt(index + text.length)) && !/^%[sd]|\$/.test(text);
  return (
    (startsWord && AMOUNT.test(input.charAt(index - 1))) ||
    PERCENT_ENCODED.test(input.slice(index, index + 4))
  );
}
