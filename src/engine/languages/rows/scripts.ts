import type * as JavaScript from '../../../../parsers/javascript';
import { isOtherFormat } from '../../../../parsers/javascript/other-formats';
import { PACKAGE_NAME } from '../../../../parsers/javascript/ttag/sign';
import { JAVASCRIPT } from '../families';
import type { Language } from '../language';

const VUE_MARKUP = /<[tT]ranslate[\s>]|\sv-translate\b/;
/** A Vue template in a string is not read, nor is ttag without its preset, but each draws a warning. */
const UNREAD = new RegExp(`${VUE_MARKUP.source}|${PACKAGE_NAME.source}`);

/** What browsers and Node run. */
export const SCRIPTS = {
  javascript: {
    ...JAVASCRIPT,
    extensions: ['.js', '.jsx', '.mjs', '.cjs'],
    isOftenMinified: true,
    interpreters: ['node', 'nodejs', 'bun', 'gjs'],
    load: () => (require('../../../../parsers/javascript') as typeof JavaScript).parseJavaScript,
    markup: UNREAD,
  },
  typescript: {
    ...JAVASCRIPT,
    extensions: ['.ts', '.tsx', '.mts', '.cts'],
    isOtherFormat,
    interpreters: ['deno', 'tsx', 'ts-node'],
    load: () => (require('../../../../parsers/javascript') as typeof JavaScript).parseTypeScript,
    markup: UNREAD,
  },
} satisfies Record<string, Language>;
