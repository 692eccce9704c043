import type * as AngularJs from '../../../parsers/angularjs';
import type * as Ejs from '../../../parsers/ejs';
import type * as Erb from '../../../parsers/erb';
import type * as Glade from '../../../parsers/glade';
import type * as Haml from '../../../parsers/haml';
import type * as Handlebars from '../../../parsers/handlebars';
import type * as JavaScript from '../../../parsers/javascript';
import type * as Nunjucks from '../../../parsers/nunjucks';
import type * as Python from '../../../parsers/python';
import type * as Ruby from '../../../parsers/ruby';
import type * as Swig from '../../../parsers/swig';
import type { Parse } from '../../../parsers/syntax';
import type * as Vue from '../../../parsers/vue';
import type { Format } from '../../catalog/placeholders/grammars';
import type { Family } from '../keywords/defaults';

export interface Language {
  readonly extensions: readonly string[];
  /** Whose default keywords it has, besides those of every language. */
  readonly family?: Family;
  readonly formats: readonly Format[];
  /** Called when a file first needs the parser. */
  readonly load: () => Parse;
  /** For a template that may produce another language, as in `x.js.erb`: a parser of both layers. */
  readonly loadOver?: (loadInner: () => Parse) => Parse;
  /** It prints HTML, whose scripts are its guests. */
  readonly hasScripts?: true;
  /** Finds markup that can be a message without any keyword. */
  readonly markup?: RegExp;
  /** Finds the encoding that a file declares at its top. */
  readonly declaresEncoding?: RegExp;
}

const JAVASCRIPT = { family: 'javascript', formats: ['javascript'] } as const;
const RUBY = { family: 'ruby', formats: ['ruby'] } as const;

const TABLE = {
  javascript: {
    ...JAVASCRIPT,
    extensions: ['.js', '.jsx', '.mjs', '.cjs'],
    load: () => (require('../../../parsers/javascript') as typeof JavaScript).parseJavaScript,
  },
  typescript: {
    ...JAVASCRIPT,
    extensions: ['.ts', '.tsx', '.mts', '.cts'],
    load: () => (require('../../../parsers/javascript') as typeof JavaScript).parseTypeScript,
  },
  vue: {
    ...JAVASCRIPT,
    extensions: ['.vue'],
    load: () => (require('../../../parsers/vue') as typeof Vue).parseVue,
    markup: /\b[tT]ranslate\b/,
  },
  handlebars: {
    ...JAVASCRIPT,
    hasScripts: true,
    extensions: ['.hbs', '.handlebars'],
    load: () => (require('../../../parsers/handlebars') as typeof Handlebars).parseHandlebars,
  },
  nunjucks: {
    ...JAVASCRIPT,
    hasScripts: true,
    extensions: ['.njk', '.nunjucks'],
    load: () => (require('../../../parsers/nunjucks') as typeof Nunjucks).parseNunjucks,
  },
  swig: {
    ...JAVASCRIPT,
    hasScripts: true,
    extensions: ['.swig', '.volt'],
    load: () => (require('../../../parsers/swig') as typeof Swig).parseSwig,
  },
  ejs: {
    ...JAVASCRIPT,
    hasScripts: true,
    extensions: ['.ejs'],
    load: () => (require('../../../parsers/ejs') as typeof Ejs).parseEjs,
  },
  angularjs: {
    ...JAVASCRIPT,
    hasScripts: true,
    extensions: [],
    load: () => (require('../../../parsers/angularjs') as typeof AngularJs).parseAngularJs,
    markup: /translate/i,
  },
  ruby: {
    ...RUBY,
    extensions: ['.rb', '.rake', '.rabl', '.jbuilder', '.builder'],
    load: () => (require('../../../parsers/ruby') as typeof Ruby).parseRuby,
    declaresEncoding: /^(?:#!.*\r?\n)?[ \t]*#.*?coding[ \t]*[:=][ \t]*([\w.-]+)/i,
  },
  erb: {
    ...RUBY,
    hasScripts: true,
    extensions: ['.erb', '.rhtml'],
    load: () => (require('../../../parsers/erb') as typeof Erb).parseErb,
    loadOver: (loadInner) => (require('../../../parsers/erb') as typeof Erb).parseErbOver(loadInner),
    declaresEncoding: /^<%#[^%\n]*?coding[ \t]*[:=][ \t]*([\w.-]*\w)/,
  },
  haml: {
    ...RUBY,
    hasScripts: true,
    extensions: ['.haml'],
    load: () => (require('../../../parsers/haml') as typeof Haml).parseHaml,
    declaresEncoding: /^-[ \t]*#.*?coding[ \t]*[:=][ \t]*([\w.-]+)/i,
  },
  python: {
    family: 'python',
    formats: ['python', 'python-brace'],
    extensions: ['.py'],
    load: () => (require('../../../parsers/python') as typeof Python).parsePython,
    declaresEncoding: /^(?:[ \t\f]*(?:#.*)?\r?\n)??[ \t\f]*#.*?coding[:=][ \t]*([\w.-]+)/,
  },
  glade: {
    formats: [],
    extensions: ['.ui', '.glade'],
    load: () => (require('../../../parsers/glade') as typeof Glade).parseGlade,
    markup: /translatable|GTK-Interface|atkaction/,
    declaresEncoding: /^<\?xml[^>]*?\sencoding\s*=\s*["']([\w.-]+)/,
  },
} satisfies Record<string, Language>;

export type LanguageName = keyof typeof TABLE;

export const LANGUAGES: Readonly<Record<LanguageName, Language>> = TABLE;

export const LANGUAGE_NAMES = Object.keys(TABLE) as LanguageName[];
