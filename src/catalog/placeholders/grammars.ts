import type { Grammar } from './grammar';

const PERCENT = { opener: /%/g, escape: /[%\n]$/ };

const sticky = (...parts: RegExp[]) => new RegExp(parts.map(({ source }) => source).join(''), 'y');

const BRACE_FIELD = /(?:[A-Za-z_]\w*|\d+)?(?:\.[A-Za-z_]\w*|\[\w+\])*/.source;
const BRACE_SPEC = /(?:[^{}]?[<>=^])?[-+ ]?#?\d*(?:\.\d+)?[bcdoxXneEfFgG%]?/.source;

/** The format strings that GNU gettext knows by these names, in the order in which it writes flags. */
export const GRAMMARS = {
  c: {
    ...PERCENT,
    directive: sticky(
      /%(?<number>[1-9]\d*\$)?(?<flags>[-+ #0'I]*)/,
      /(?:\*(?:\d+\$)?|[1-9]\d*)?(?:\.(?:\*(?:\d+\$)?|\d*))?/,
      /(?:[hlLqjzZt]*[%mcCsSdiuoxXeEfFgGaApn]|<PRI\w+>)/,
    ),
  },
  python: {
    ...PERCENT,
    directive: sticky(
      /%(?:\((?<name>(?:[^()]|\([^()]*\))*)\))?(?<flags>[-+ #0]*)/,
      /(?:\*|[1-9]\d*)?(?:\.(?:\*|\d*))?[hlL]?[%csriduoxXeEfgG]/,
    ),
  },
  'python-brace': {
    opener: /\{/g,
    escape: /^\{\{/,
    directive: new RegExp(
      `\\{(?:\\{|(?=(?<number>\\d)|(?<name>\\w)|)${BRACE_FIELD}(?::(?:\\{${BRACE_FIELD}\\}|${BRACE_SPEC}))?\\})`,
      'y',
    ),
    mixesNames: true,
  },
  javascript: {
    ...PERCENT,
    directive: sticky(/%(?<number>[1-9]\d*\$)?(?<flags>[-+ 0I]*)/, /(?:[1-9]\d*)?(?:\.\d*)?[%cbdoxXfjs]/),
  },
  ruby: {
    ...PERCENT,
    directive: sticky(
      /%(?<flags>[-+ #0]*)(?:(?<number>[1-9]\d*\$)[-+ #0]*)?/,
      // A name may stand before or after the width and precision. In braces, it ends the directive.
      /(?=(?:[^<{%a-zA-Z]{0,20}(?<name>[<{]))?)(?:<[^<>]*>[-+ #0]*)?/,
      /(?:\*(?:\d+\$)?|[1-9]\d*)?(?:\.(?:\*(?:\d+\$)?|\d*))?/,
      /(?:\{[^{}]*\}|(?:<[^<>]*>)?[spcdiuoxXbBfgGeEaA]|(?<=%)[%\n])/,
    ),
  },
  php: {
    ...PERCENT,
    escape: /^%%/,
    directive: sticky(
      /%(?:%|(?:0*[1-9]\d*\$)?(?<flags>(?:[- 0]|'[\s\S])*)(?:[1-9]\d*)?(?:\.\d+)?l?[bduoxXeEfFgGhHcs])/,
    ),
  },
} satisfies Record<string, Grammar>;

export type Format = keyof typeof GRAMMARS;

export const FORMATS = Object.keys(GRAMMARS) as Format[];
