import type * as Astro from '../../../../parsers/astro';
import type * as Pug from '../../../../parsers/pug';
import type * as Svelte from '../../../../parsers/svelte';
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
  svelte: {
    ...JAVASCRIPT,
    hasScripts: true,
    extensions: ['.svelte'],
    load: () => (require('../../../../parsers/svelte') as typeof Svelte).parseSvelte,
  },
  astro: {
    ...JAVASCRIPT,
    hasScripts: true,
    extensions: ['.astro'],
    load: () => (require('../../../../parsers/astro') as typeof Astro).parseAstro,
  },
  pug: {
    ...JAVASCRIPT,
    hasScripts: true,
    extensions: ['.pug'],
    load: () => (require('../../../../parsers/pug') as typeof Pug).parsePug,
  },
  jade: {
    ...JAVASCRIPT,
    hasScripts: true,
    extensions: ['.jade'],
    load: () => (require('../../../../parsers/pug') as typeof Pug).parseJade,
  },
} satisfies Record<string, Language>;
