import type * as Vue from '../../../../parsers/vue';
import { JAVASCRIPT } from '../families';
import type { Language } from '../language';

/** Markup that is compiled to JavaScript. */
export const COMPONENTS = {
  vue: {
    ...JAVASCRIPT,
    extensions: ['.vue'],
    load: () => (require('../../../../parsers/vue') as typeof Vue).parseVue,
    markup: /\b[tT]ranslate\b/,
  },
} satisfies Record<string, Language>;
