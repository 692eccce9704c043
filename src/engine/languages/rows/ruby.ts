import type * as Erb from '../../../../parsers/erb';
import type * as Haml from '../../../../parsers/haml';
import type * as Ruby from '../../../../parsers/ruby';
import type * as Slim from '../../../../parsers/slim';
import { RUBY } from '../families';
import type { Language } from '../language';

/** Ruby and its views. */
export const RUBIES = {
  ruby: {
    ...RUBY,
    extensions: [
      '.rb',
      '.rake',
      '.rabl',
      '.jbuilder',
      '.builder',
      '.ru',
      '.gemspec',
      '.thor',
      '.arb',
      '.prawn',
      '.axlsx',
      '.ruby',
    ],
    interpreters: ['ruby', 'jruby'],
    load: () => (require('../../../../parsers/ruby') as typeof Ruby).parseRuby,
    declaresEncoding: /^(?:#!.*\r?\n)?[ \t]*#.*?coding[ \t]*[:=][ \t]*([\w.-]+)/i,
  },
  erb: {
    ...RUBY,
    hasScripts: true,
    extensions: ['.erb', '.rhtml'],
    load: () => (require('../../../../parsers/erb') as typeof Erb).parseErb,
    loadOver: (loadInner) => (require('../../../../parsers/erb') as typeof Erb).parseErbOver(loadInner),
    declaresEncoding: /^<%#[^%\n]*?coding[ \t]*[:=][ \t]*([\w.-]*\w)/,
  },
  haml: {
    ...RUBY,
    hasScripts: true,
    extensions: ['.haml'],
    load: () => (require('../../../../parsers/haml') as typeof Haml).parseHaml,
    declaresEncoding: /^-[ \t]*#.*?coding[ \t]*[:=][ \t]*([\w.-]+)/i,
  },
  slim: {
    ...RUBY,
    hasScripts: true,
    extensions: ['.slim'],
    load: () => (require('../../../../parsers/slim') as typeof Slim).parseSlim,
  },
} satisfies Record<string, Language>;
