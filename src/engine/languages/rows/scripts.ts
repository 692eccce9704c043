import type * as JavaScript from '../../../../parsers/javascript';
import { JAVASCRIPT } from '../families';
import type { Language } from '../language';

/** A Vue template in a string is not read, but draws a warning. */
const VUE_MARKUP = /<[tT]ranslate[\s>]|\sv-translate\b/;

/** What browsers and Node run. */
export const SCRIPTS = {
  javascript: {
    ...JAVASCRIPT,
    extensions: ['.js', '.jsx', '.mjs', '.cjs'],
    interpreters: ['node', 'nodejs', 'bun', 'gjs'],
    load: () => (require('../../../../parsers/javascript') as typeof JavaScript).parseJavaScript,
    markup: VUE_MARKUP,
  },
  typescript: {
    ...JAVASCRIPT,
    extensions: ['.ts', '.tsx', '.mts', '.cts'],
    interpreters: ['deno', 'tsx', 'ts-node'],
    load: () => (require('../../../../parsers/javascript') as typeof JavaScript).parseTypeScript,
    markup: VUE_MARKUP,
  },
} satisfies Record<string, Language>;
