import type { Span } from '../../../parsers/syntax';
import type { Entry } from '../entry';
import { argumentsIn, type FormatterName, formattersOf, type Placeholder } from './arguments';
import { ICU_CHOICE, withoutSelectors } from './icu';

/** How to read a message and its translations, as far as its source text and flags tell. */
export interface Dialect {
  /** Those that its flags name, if the source is valid for them. Their rules come first. */
  readonly formatters: readonly FormatterName[];
  /** `%s` and `%d` take values. Not so in a date format, or under `no-…-format`. */
  readonly printf: boolean;
  /** `%1` and `%n` take values. */
  readonly qt: boolean;
  /** Those of the source's placeholders that are a percent sign and a word, as in Drupal's `%name`. */
  readonly words: readonly string[];
  /** `%name%` takes a value, as in Twig and Symfony. */
  readonly enclosed: boolean;
  /** `${ name }` takes a value, as in ttag. */
  readonly dollar: boolean;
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
 * are looked for at once, and more leniently than a formatter's grammar would.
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

const QT_SOURCE = /%L?[1-9n](?![\w$%]|\.\d)/;
const QT = /%L?(?:[1-9]\d?(?![\d$])|n)/g;
/** `%dpx` and `%sth` are a directive and its suffix, and `%llu` is C's. */
const SURE_WORD = /(?<![\d%}])%(?:id\b|(?![sd]|[lhz]+[diux]\b)[a-z][a-z_]{2,})/;
const WORD = /(?<!%)%[a-z][a-z_]+/g;
/** In `%dx%d` and `%s%%`, the second percent sign starts a directive. */
const SURE_ENCLOSED = /(?<!%)%(?![sd]%)[A-Za-z_][\w.]*%(?![sd]|%(?![A-Za-z_])|\d\$)/;
const ENCLOSED = /%[A-Za-z_][\w.]*%/g;
const DOLLAR = /\$\{[^{}]*\}/g;

const OPENER = /[%{$]/;
const DATE_FORMAT = /%-?[aAbBHImMpSyYZ](?![A-Za-z\d])/;
/** `%E2%80` and `%2F`. */
const PERCENT_ENCODED = /^%(?:\d[A-F]|[A-F][\dA-F](?![a-z]))/;
/** What a percent sign follows when it is a unit, as in `100%ig` or `%{share}%ig`. */
const AMOUNT = /[\d}\uFFFC]/;
const TAKEN = '\uFFFC';

export function dialectOf({ msgid, plural, flags, stickyFlags = [] }: Entry): Dialect {
  const texts = plural === undefined ? [msgid] : [msgid, plural];
  const source = texts.join('\n');
  const all = [...flags, ...stickyFlags];
  const formatters = formattersOf(all).filter((name) => texts.every((text) => argumentsIn(text, name).valid));
  const isDisowned = all.some((flag) => /^no-(?!python-brace).+-format$/.test(flag));
  const takesPercents = !(isDisowned || DATE_FORMAT.test(source));
  const enclosed =
    formatters.length === 0 &&
    SURE_ENCLOSED.test(source) &&
    !DATE_FORMAT.test(source.replace(/%\w{2,}%/g, ''));
  return {
    formatters,
    enclosed,
    printf: takesPercents && !formatters.some((name) => /qt|kde|sh|^java$/.test(name)),
    qt: takesPercents && QT_SOURCE.test(source),
    words:
      takesPercents && !enclosed && formatters.length === 0 && SURE_WORD.test(source)
        ? (source.match(WORD) ?? [])
        : [],
    dollar: source.includes('${ '),
    icu: ICU_CHOICE.test(source),
    padded: source.includes('%{ '),
  };
}

export function mayHavePlaceholders({ msgid, plural = '', translations }: Entry): boolean {
  return OPENER.test(msgid) || OPENER.test(plural) || translations.some((text) => OPENER.test(text));
}

export function placeholdersIn(text: string, dialect: Dialect): Placeholder[] {
  const found: Placeholder[] = [];
  let rest = dialect.icu ? withoutSelectors(text) : text;
  // What one reading has taken, the next does not see.
  const take = (placeholders: readonly Placeholder[], spans: readonly Span[] = placeholders) => {
    found.push(...placeholders);
    for (const { start, end } of spans)
      rest = rest.slice(0, start) + TAKEN.repeat(end - start) + rest.slice(end);
  };
  for (const name of dialect.formatters) {
    const { placeholders, directives, valid } = argumentsIn(rest, name);
    if (valid) take(placeholders, directives);
  }
  if (dialect.enclosed) take(matchesOf(ENCLOSED, rest, String));
  // The program replaces the word wherever it stands, so a language may add an ending to it.
  const words = dialect.words.toSorted((a, b) => b.length - a.length);
  if (words.length > 0) take(matchesOf(new RegExp([...words, WORD.source].join('|'), 'g'), rest, String));
  if (dialect.qt) take(matchesOf(QT, rest, (one) => one.replace('L', '')));
  if (dialect.dollar) take(matchesOf(DOLLAR, rest, (one) => one.replace(/\s/g, '')));
  return [...found, ...usualIn(rest, dialect)].sort((a, b) => a.start - b.start);
}

function matchesOf(pattern: RegExp, source: string, keyOf: (text: string) => string): Placeholder[] {
  return [...source.matchAll(pattern)].map(({ 0: text, index }) => ({
    start: index,
    end: index + text.length,
    text,
    key: keyOf(text),
    unnamed: false,
  }));
}

function usualIn(text: string, dialect: Dialect): Placeholder[] {
  let unnamedCount = 0;
  return [...text.matchAll(PLACEHOLDER)].flatMap((match) => {
    const key = keyOf(match, dialect, unnamedCount + 1);
    if (key === undefined) return [];
    const unnamed = !!match.groups?.printfAs && !match.groups.position;
    if (unnamed) unnamedCount++;
    return [{ start: match.index, end: match.index + match[0].length, text: match[0], key, unnamed }];
  });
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
  // After a comma, i18next has the value's format, which a language may choose.
  if (mustache) return `{{${mustache.replace(/\s/g, '').replace(/^([\w.-]+),.*/, '$1')}}}`;
  if (icu) return `{${icu}}`;
  return brace && `{${brace}}`;
}

function typeOf(conversion = ''): string {
  return conversion.replace(/[iu]/, 'd').replace('r', 's');
}

function isProse({ 0: text, index, input }: RegExpExecArray): boolean {
  const startsWord = /[a-z]/.test(input.charAt(index + text.length)) && !/^%[sd]|\$/.test(text);
  return (
    (startsWord && AMOUNT.test(input.charAt(index - 1))) ||
    PERCENT_ENCODED.test(input.slice(index, index + 4))
  );
}
