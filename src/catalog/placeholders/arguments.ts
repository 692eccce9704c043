/** Which values a format string takes, and as what, by the rules of GNU's msgfmt. */
import type { Span } from '../../../parsers/syntax';
import { type Directive, type Grammar, parseFormat } from './grammar';
import { GRAMMARS } from './grammars';

/** A place in a text where the program puts a value. */
export interface Placeholder extends Span {
  readonly text: string;
  /** Equal for those that take the same value in the same way, such as a first `%s` and `%1$s`. */
  readonly key: string;
  /** It takes whichever value is next, so it cannot be moved past another. */
  readonly unnamed: boolean;
  /** The formatter complains of a value that is not used, so no form of a plural can do without it. */
  readonly isRequired?: boolean;
}

interface Formatter {
  readonly grammar: Grammar;
  /** `next` is the number of the value that an unnamed directive takes. */
  keyOf(text: string, next: number): string;
  readonly requires?: Directive['takes'];
}

const NEVER = /$^/;

/** Conversions that take the same type of value have one letter here. */
function percentKey(kinds: Record<string, RegExp>): Formatter['keyOf'] {
  return (text, next) => {
    const braced = /\{(.*)\}$|<(.*)>.*s$/s.exec(text);
    if (braced) return `%{${braced[1] ?? braced[2]}}`;
    const [, name, number = next] = /^%(?:(\(.*\)|<(?!PRI).*>)|[-+ #0]*?0*(\d+)\$)?/s.exec(text) ?? [];
    const conversion = /<PRI\w+>$|.$/s.exec(text)?.[0] ?? '';
    const kind = Object.keys(kinds).find((one) => kinds[one]?.test(conversion)) ?? conversion;
    return name ? `%${name}${kind}` : `%${number}$${kind}`;
  };
}

const [INTEGER, FLOAT] = [/^[diuoxXbB]$/, /^[eEfFgGaAhH]$/];
const cKey = percentKey({ d: /^[di]$/, u: /^[uoxX]$/, f: FLOAT });

/** `%S` is `%ls`, and `%lf` is `%f`. */
function sizeOf(directive: string): string {
  const size = /[SC]$/.test(directive) ? 'l' : (/[hlLqjzZt]*(?=.$)/.exec(directive)?.[0] ?? '');
  return FLOAT.test(directive.slice(-1)) ? size.replace(/^l$/, '') : size;
}

/** In Qt's and KDE's strings, any other percent sign is text. */
const marked = (directive: RegExp): Formatter => ({
  grammar: {
    opener: new RegExp(directive.source, 'g'),
    directive: new RegExp(`(?<name>${directive.source})`, 'y'),
    escape: NEVER,
  },
  keyOf: (text) => text.replace('L', ''),
});

const FORMATTERS = {
  c: {
    grammar: GRAMMARS.c,
    keyOf: (text, next) =>
      cKey(text, next).replace(/[dufsScCn]$/, (kind) => sizeOf(text) + kind.toLowerCase()),
  },
  python: {
    grammar: GRAMMARS.python,
    keyOf: percentKey({ s: /[sr]/, d: INTEGER, f: FLOAT }),
    requires: 'next',
  },
  'python-brace': {
    grammar: GRAMMARS['python-brace'],
    keyOf: (text, next) => `{${/^\{([^:}]+)/.exec(text)?.[1] ?? next - 1}}`,
  },
  javascript: { grammar: GRAMMARS.javascript, keyOf: percentKey({ d: INTEGER }) },
  ruby: { grammar: GRAMMARS.ruby, keyOf: percentKey({ d: INTEGER, f: FLOAT }) },
  php: { grammar: GRAMMARS.php, keyOf: percentKey({ d: INTEGER, f: FLOAT }) },
  // In MessageFormat, an apostrophe starts a quotation, which hides the braces in it.
  java: {
    grammar: {
      opener: /['{]/g,
      directive: /''|'(?:[^']|'')*(?:'|$)|\{(?<name>\d+)(?:,(?:[^{}]|\{[^{}]*\})*)?\}/y,
      escape: /^'/,
    },
    keyOf: (text) => `{${Number.parseInt(text.slice(1), 10)}}`,
  },
  'java-printf': {
    grammar: {
      opener: /%/g,
      directive:
        /%(?:[1-9]\d*\$|<)?(?<flags>[-#+ 0,(]*)(?:[1-9]\d*)?(?:\.\d+)?(?:[bBhHsScCdoxXeEfgGaA%n]|[tT][A-Za-z])/y,
      escape: /^%(?:<|[^tT]*[%n]$)/,
    },
    keyOf: (text, next) =>
      percentKey({ d: /[doxX]/, f: /[eEfgGaA]/, s: /[sS]/ })(text.replace(/[tT].$/, 't'), next),
  },
  qt: { ...marked(/%L?\d\d?/), requires: 'named' },
  'qt-plural': marked(/%L?n/),
  kde: marked(/%[1-9]\d*/),
  sh: {
    grammar: { opener: /\$/g, directive: /\$(?<name>[A-Za-z_]\w*|\{[A-Za-z_]\w*\})/y, escape: NEVER },
    keyOf: (text) => `\${${text.replace(/[${}]/g, '')}}`,
  },
} satisfies Record<string, Formatter>;

export type FormatterName = keyof typeof FORMATTERS;

export function formattersOf(flags: readonly string[]): FormatterName[] {
  return flags.flatMap((flag) => {
    const name = /^(.+)-format$/.exec(flag)?.[1] ?? '';
    return Object.hasOwn(FORMATTERS, name) ? [name as FormatterName] : [];
  });
}

export interface Arguments {
  readonly placeholders: readonly Placeholder[];
  /** With escapes such as `%%`. */
  readonly directives: readonly Directive[];
  readonly valid: boolean;
}

export function argumentsIn(source: string, name: FormatterName): Arguments {
  const { grammar, keyOf, requires }: Formatter = FORMATTERS[name];
  const { directives, valid } = parseFormat(source, grammar);
  let taken = 0;
  const placeholders = directives.flatMap(({ start, end, takes }) => {
    const text = source.slice(start, end);
    if (takes === 'nothing' || text === '%m') return [];
    const unnamed = takes === 'next' && !/\d\$/.test(text);
    // A star takes the width from a value of its own.
    if (unnamed) taken += text.split('*').length;
    return [{ start, end, text, key: keyOf(text, taken), unnamed, isRequired: takes === requires }];
  });
  return { placeholders, directives, valid: valid && !(name === 'c' && skipsValue(placeholders)) };
}

/** C cannot find a value without knowing the types of those before it. */
function skipsValue(placeholders: readonly Placeholder[]): boolean {
  const numbers = new Set(placeholders.flatMap(({ text }) => text.match(/\d+(?=\$)/g) ?? []).map(Number));
  return Math.max(0, ...numbers) > numbers.size;
}

/** The flags of those formatters that these source texts are plainly meant for. */
export function impliedFlags(sources: readonly string[], names: readonly FormatterName[]): string[] {
  const isFor = (text: string, name: FormatterName) =>
    argumentsIn(text, name).directives.some(({ takes, doubtful }) => takes !== 'nothing' && !doubtful);
  return names.filter((name) => sources.some((text) => isFor(text, name))).map((name) => `${name}-format`);
}
