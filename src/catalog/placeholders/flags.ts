import { parseFormat } from './grammar';
import { FORMATS, type Format, GRAMMARS } from './grammars';

const ANY_OPENER = /[%{]/;

/** The flags of those formats in which the texts, a msgid and its plural, are format strings. */
export function guessFlags(texts: readonly string[], formats: readonly Format[]): string[] {
  if (!texts.some((text) => ANY_OPENER.test(text))) return [];
  return formats.filter((format) => isFormatString(texts, format)).map((format) => `${format}-format`);
}

function isFormatString(texts: readonly string[], format: Format): boolean {
  const parsed = texts.map((text) => parseFormat(text, GRAMMARS[format]));
  // GNU counts `%%` as a directive, but not `{{`.
  const counts = (takes: string) => format !== 'python-brace' || takes !== 'nothing';
  return (
    parsed.every(({ valid }) => valid) &&
    parsed.some(({ directives }) => directives.some(({ doubtful, takes }) => !doubtful && counts(takes)))
  );
}

/** Flags without repeats, in GNU's order. `no-x-format` is never a guess, so it overrules `x-format`. */
export function settleFlags(flags: readonly string[]): readonly string[] {
  if (flags.length < 2) return flags;
  const all = new Set(flags);
  return [...all].filter((flag) => !all.has(`no-${flag}`)).sort((a, b) => rank(a) - rank(b));
}

function rank(flag: string): number {
  if (flag === 'fuzzy') return -1;
  const format = /^(?:no-)?(.+)-format$/.exec(flag)?.[1];
  if (format === undefined) return FORMATS.length + (flag.startsWith('range:') ? 1 : 2);
  const known = FORMATS.indexOf(format as Format);
  return known === -1 ? FORMATS.length : known;
}

/** The format that governs an entry's line breaks: the first that its flags name. */
export function formatOf(flags: readonly string[]): Format | undefined {
  return flags.length === 0 ? undefined : FORMATS.find((format) => flags.includes(`${format}-format`));
}
