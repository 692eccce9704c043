import { emptySyntax } from '../../../../parsers/syntax';
import type * as Plugins from '../../plugins/parse';
import { JAVASCRIPT, PHP, PYTHON, RUBY } from '../families';
import type { Language } from '../language';

/** Rows that stand for no one language. */
export const OTHERS = {
  /** A file with no language. It is only searched for what looks like a call of any family's keyword. */
  text: {
    keywords: [JAVASCRIPT, RUBY, PYTHON, PHP].map(({ keywords }) => keywords).join(' '),
    family: 'php',
    formats: [],
    extensions: [],
    unlisted: true,
    load: () => emptySyntax,
  },
  /** A file that a plug-in reads. Its regions are embedded code, with the keywords of their own languages. */
  plugin: {
    keywords: '',
    formats: [],
    extensions: [],
    unlisted: true,
    load: () => (require('../../plugins/parse') as typeof Plugins).parseByPlugin,
    markup: /^/,
  },
} satisfies Record<string, Language>;
