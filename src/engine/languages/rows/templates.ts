import type * as AngularJs from '../../../../parsers/angularjs';
import type * as Ejs from '../../../../parsers/ejs';
import type * as Handlebars from '../../../../parsers/handlebars';
import { JAVASCRIPT } from '../families';
import type { Language } from '../language';

/** JavaScript's template engines. */
export const TEMPLATES = {
  handlebars: {
    ...JAVASCRIPT,
    hasScripts: true,
    extensions: ['.hbs', '.handlebars'],
    load: () => (require('../../../../parsers/handlebars') as typeof Handlebars).parseHandlebars,
  },
  ejs: {
    ...JAVASCRIPT,
    hasScripts: true,
    extensions: ['.ejs'],
    load: () => (require('../../../../parsers/ejs') as typeof Ejs).parseEjs,
  },
  angularjs: {
    ...JAVASCRIPT,
    hasScripts: true,
    extensions: [],
    load: () => (require('../../../../parsers/angularjs') as typeof AngularJs).parseAngularJs,
    markup: /translate/i,
  },
} satisfies Record<string, Language>;
